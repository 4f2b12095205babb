#include "ui/new_home/new_home_dialog.h"

#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/scroll_pane.h"
#include "ui/common/shown_units.h"
#include "ui/home/answer_lines.h"
#include "ui/new_home/home_form.h"
#include "ui/theme/theme.h"

#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

constexpr auto kNoPlace = "It appears once you have chosen a place.";

QString paragraphs(std::span<const std::string> texts) {
    QStringList lines;
    std::ranges::transform(texts, std::back_inserter(lines), shownSentence);
    return inFieldLabels(lines.join("\n\n"));
}

} // namespace

NewHomeDialog::NewHomeDialog(std::function<bool(const NewHome&)> take, QWidget* parent)
    : QDialog(parent), m_take(std::move(take)), m_form(new HomeForm([this] { followEdit(); })),
      m_title(plainLabel({}, "answer")), m_back(new QPushButton("&Back")), m_next(new QPushButton),
      m_lines(new AnswerLines(AnswerLines::Detail::InToolTip)), m_notes(plainLabel({}, "muted")),
      m_warnings(plainLabel({}, "note")), m_progress(new QProgressBar) {
    setObjectName("newHomeDialog");
    setWindowTitle("New home");
    auto* cancel = new QPushButton("Cancel");
    m_back->setObjectName("back");
    m_next->setObjectName("next");
    m_back->setAutoDefault(false);
    cancel->setAutoDefault(false);
    m_next->setDefault(true);
    auto* questions = new QVBoxLayout;
    questions->addWidget(m_title);
    questions->addWidget(m_form, 1);
    auto* body = new QHBoxLayout;
    body->setSpacing(18);
    body->addLayout(questions, 1);
    body->addWidget(makeEstimate());
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(cancel);
    buttons->addStretch(1);
    buttons->addWidget(m_back);
    buttons->addWidget(m_next);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 14, 18, 14);
    layout->addLayout(body, 1);
    layout->addLayout(buttons);
    resize(880, 540);

    m_delay.setSingleShot(true);
    m_delay.setInterval(400);
    connect(&m_delay, &QTimer::timeout, this, &NewHomeDialog::estimate);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_back, &QPushButton::clicked, this, [this] { showPage(m_form->currentIndex() - 1); });
    connect(m_next, &QPushButton::clicked, this, &NewHomeDialog::goOn);
    connect(this, &QDialog::finished, this, [this] {
        m_delay.stop();
        m_job.reset();
    });
    showPage(0);
}

QWidget* NewHomeDialog::makeEstimate() {
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(14, 10, 14, 10);
    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel("Estimate", "title"), 1);
    heading->addWidget(m_progress);
    layout->addLayout(heading);
    layout->addWidget(m_lines);
    layout->addWidget(m_warnings);
    layout->addWidget(m_notes);
    layout->addStretch(1);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(120);
    m_progress->hide();
    m_notes->setObjectName("estimateNotes");
    m_notes->setText(kNoPlace);
    m_warnings->setObjectName("estimateWarnings");
    m_notes->setWordWrap(true);
    m_warnings->setWordWrap(true);
    auto* scroll = new ScrollPane(content);
    scroll->setObjectName("estimate");
    scroll->setFrameShape(QFrame::StyledPanel);
    scroll->setFixedWidth(330);
    return scroll;
}

void NewHomeDialog::showPage(int page) {
    m_is_awaited = false;
    m_form->setCurrentIndex(page);
    m_title->setText(QString("%1 (%2 of %3)").arg(m_form->pageTitle()).arg(page + 1).arg(m_form->count()));
    m_back->setEnabled(page > 0);
    m_next->setText(page + 1 < m_form->count() ? "&Next" : "&Create");
    for (QWidget* control : m_form->currentWidget()->findChildren<QWidget*>()) {
        if ((control->focusPolicy() & Qt::TabFocus) != 0) {
            control->setFocus(Qt::TabFocusReason);
            break;
        }
    }
}

void NewHomeDialog::goOn() {
    const int page = m_form->currentIndex();
    if (page == 0 && !m_form->commitPlace())
        return;
    try {
        std::ignore = m_form->description();
    } catch (const InputError& error) {
        if (const int faulty = m_form->showError(error.fieldPath(), error.what()); faulty <= page) {
            if (faulty >= 0 && faulty != page)
                showPage(faulty);
            return;
        }
    }
    if (page + 1 < m_form->count()) {
        showPage(page + 1);
    } else if (!m_made) {
        m_is_awaited = true;
        if (!m_job)
            estimate();
    } else if (m_take(*m_made)) {
        accept();
    }
}

void NewHomeDialog::followEdit() {
    m_made.reset();
    m_job.reset();
    m_is_awaited = false;
    m_form->clearErrors();
    m_lines->setEnabled(false);
    m_progress->hide();
    m_delay.start();
}

void NewHomeDialog::estimate() {
    m_delay.stop();
    HomeDescription home;
    try {
        home = m_form->description();
    } catch (const InputError& error) {
        if (error.fieldPath() != "weather.site")
            showFailure(error.what(), error.fieldPath());
        return;
    }
    if (m_notes->text() == kNoPlace)
        m_notes->clear();
    m_progress->setValue(0);
    m_progress->show();
    const auto work = [this, home](const Job::Link& link) {
        const Execution execution{availableCores(), link.stop};
        const auto show = [this, &link](double share) {
            link.post([this, share] { m_progress->setValue(static_cast<int>(100 * share)); });
        };
        NewHome made = makeNewHome(home, show, execution);
        made.scenario.description = shownSentence(made.scenario.description).toStdString();
        link.post([this, made,
                   answer = answerOf(made.scenario, YearRuns(execution, {}, 1).run(made.scenario), shownUnits())] {
            m_made = made;
            m_progress->hide();
            m_lines->setEnabled(true);
            m_lines->showLines(answer.lines);
            m_warnings->setText(paragraphs(made.warnings));
            m_warnings->setVisible(!made.warnings.empty());
            setStyleState(*m_warnings, "advice");
            m_notes->setText(paragraphs(made.notes));
            if (std::exchange(m_is_awaited, false))
                goOn();
        });
    };
    m_job.emplace(work, [this](const QString& message, const std::string& path) {
        showFailure(shownSentence(message.toStdString()), path);
    });
}

void NewHomeDialog::showFailure(const QString& message, const std::string& path) {
    m_progress->hide();
    m_lines->showLines({});
    m_notes->clear();
    const int page = m_form->showError(path, message);
    if (std::exchange(m_is_awaited, false) && page >= 0)
        showPage(page);
    m_warnings->setText(page == m_form->currentIndex() ? "There is none until the marked answer is mended."
                                                       : inFieldLabels(message));
    m_warnings->show();
    setStyleState(*m_warnings, "error");
    m_job.reset();
}

} // namespace thermocline::ui
