#include "ui/gallery/gallery_dialog.h"

#include "core/study/gallery/gallery.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/gallery/answer_table.h"
#include "ui/help/help_window.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace thermocline::ui {
namespace {

constexpr int kNameRole = Qt::UserRole;
constexpr int kQuestionRole = Qt::AccessibleDescriptionRole;

/// An example's title above its question. A row with no question is a topic's heading.
class ExampleRow : public QStyledItemDelegate {
public:
    ExampleRow(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), m_theme(theme) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {0, index.data(kQuestionRole).isNull() ? 30 : 42};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Colours& colours = m_theme.colours();
        const QRect room = option.rect.adjusted(12, 4, -6, -4);
        const auto write = [&](const QString& text, const QFont& font, const QColor& colour, int alignment) {
            painter->setFont(font);
            painter->setPen(colour);
            painter->drawText(room, alignment, painter->fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
        };
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, mixed(colours.surface, colours.accent, 0.18));
        if (index.data(kQuestionRole).isNull()) {
            write(index.data().toString(), Theme::font(12, QFont::DemiBold), colours.accent, Qt::AlignBottom);
        } else {
            write(index.data().toString(), Theme::font(13, QFont::Medium), colours.text, Qt::AlignTop);
            write(index.data(kQuestionRole).toString(), Theme::font(12), colours.muted, Qt::AlignBottom);
        }
        painter->restore();
    }

private:
    const Theme& m_theme;
};

QLabel* galleryParagraph(const char* name, const char* role) {
    QLabel* label = plainLabel({}, role);
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    return label;
}

} // namespace

GalleryDialog::GalleryDialog(const Theme& theme, std::function<void(const QString&)> open_source, QWidget* parent)
    : QDialog(parent), m_open_source(std::move(open_source)), m_list(new QListWidget),
      m_question(galleryParagraph("question", "figure")), m_description(galleryParagraph("description", "")),
      m_table(new AnswerTable(theme)), m_status(galleryParagraph("galleryStatus", "muted")),
      m_note(galleryParagraph("note", "")), m_source(galleryParagraph("source", "muted")),
      m_command(galleryParagraph("command", "muted")) {
    setWindowTitle("Examples");
    setObjectName("gallery");
    m_list->setItemDelegate(new ExampleRow(theme, this));
    fillList();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Open)->setDefault(true);
    QPushButton* copy = buttons->addButton("Copy &table", QDialogButtonBox::HelpRole);
    addHelpButton(*buttons, [this] { return qtText(chosen().page); });
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(20);
    QLineEdit* filter = createFilterField("Filter the examples", *m_list, kQuestionRole);
    filter->setFixedWidth(m_list->width());
    layout->addWidget(filter, 0, 0);
    layout->addWidget(m_list, 1, 0);
    layout->addWidget(createDetails(), 0, 1, 2, 1);
    layout->addWidget(buttons, 2, 0, 1, 2);
    setTabOrder(filter, m_list);
    m_list->setFocus();
    resize(1120, 620);

    connect(filter, &QLineEdit::textChanged, this, [this] {
        const auto can_be_chosen = [this](int row) { return !m_list->isRowHidden(row) && m_list->item(row)->flags(); };
        for (int row = 0; row < m_list->count() && !can_be_chosen(m_list->currentRow()); ++row)
            if (can_be_chosen(row))
                m_list->setCurrentRow(row);
    });
    connect(copy, &QPushButton::clicked, this, [this] { copyToClipboard(m_table->text()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &GalleryDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &GalleryDialog::reject);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &GalleryDialog::accept);
    connect(m_list, &QListWidget::currentRowChanged, this, &GalleryDialog::followChoice);
    connect(&theme, &Theme::changed, this, &GalleryDialog::showAnswers);
    followUnits(this, [this] { showAnswers(); });
}

void GalleryDialog::fillList() {
    m_list->setObjectName("exampleList");
    m_list->setAccessibleName("Examples");
    m_list->setFixedWidth(380);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    std::string topic;
    for (const GalleryEntry& entry : gallery()) {
        if (std::exchange(topic, entry.topic) != entry.topic)
            (new QListWidgetItem(qtText(topic), m_list))->setFlags(Qt::NoItemFlags);
        auto* item = new QListWidgetItem(qtText(entry.title), m_list);
        item->setData(kNameRole, qtText(entry.name));
        item->setData(kQuestionRole, qtText(entry.question));
    }
    m_list->setCurrentRow(1);
}

QWidget* GalleryDialog::createDetails() {
    auto* details = new QWidget;
    auto* layout = new QVBoxLayout(details);
    layout->setContentsMargins(0, 6, 6, 6);
    layout->setSpacing(12);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_question, m_description, m_table, m_status, m_note, m_source})
        layout->addWidget(part);
    layout->addStretch();
    layout->addWidget(m_command);
    return details;
}

const GalleryEntry& GalleryDialog::chosen() const {
    const QListWidgetItem* item = m_list->currentItem();
    const QString name = item == nullptr ? QString() : item->data(kNameRole).toString();
    return name.isEmpty() ? gallery().front() : galleryEntry(name.toStdString());
}

void GalleryDialog::followChoice() {
    const GalleryEntry& entry = chosen();
    m_question->setText(qtText(entry.question));

    m_note->setText(qtText(entry.note));
    m_source->setText(entry.source.empty() ? QString() : "Paper: " + qtText(entry.source) + '.');
    m_command->setText("On the command line: thermocline examples " + qtText(entry.name) + " --gallery");
    m_job.reset();
    if (m_values[entry.name].size() < entry.figures.size()) {
        m_values[entry.name].clear();
        m_job.emplace(
            [this, &entry](const Job::Link& link) {
                measureExample(entry, link.stop, [&](std::size_t /*figure*/, double value) {
                    link.post([this, &entry, value] {
                        m_values[entry.name].push_back(value);
                        showAnswers();
                    });
                });
            },
            [this](const QString& message, const std::string& /*field_path*/) {
                m_status->setText(message);
                setStyleState(*m_status, "error");
            });
    }
    showAnswers();
}

void GalleryDialog::showAnswers() {
    const GalleryEntry& entry = chosen();
    const std::vector<double>& values = m_values[entry.name];
    m_description->setText(entry.source.empty() ? shownSentence(entry.description) : qtText(entry.description));
    m_table->showFigures(entry, values);
    m_status->setText(values.size() < entry.figures.size()
                          ? "Running the example…"
                          : "Thermocline's figures come from running the example here.");
    setStyleState(*m_status, "");
}

void GalleryDialog::accept() {
    QDialog::accept();
    m_open_source("example:" + qtText(chosen().name));
}

void GalleryDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    m_list->setFocus();
    followChoice();
}

void GalleryDialog::hideEvent(QHideEvent* event) {
    QDialog::hideEvent(event);
    m_job.reset();
}

} // namespace thermocline::ui
