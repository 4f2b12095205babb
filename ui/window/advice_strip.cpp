#include "ui/window/advice_strip.h"

#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/editors/section_form.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>
#include <utility>

namespace thermocline::ui {
namespace {

/// Wraps its text within whatever room it gets. A QLabel would lay it out at several widths whenever anything in the
/// window moves, to tell what it would like.
class WrappedNote : public QLabel {
public:
    WrappedNote() {
        setTextFormat(Qt::PlainText);
        setProperty("role", "note");
        setWordWrap(true);
    }
    [[nodiscard]] QSize sizeHint() const override { return {0, 0}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, 0}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }
};

QString runStateText(const RunController& run) {
    const int percent = static_cast<int>(100 * run.progress());
    const std::optional<double> elapsed_s = run.elapsed_s();
    if (run.isRunning())
        return QString("Running, %1 %").arg(percent);
    if (!run.isCurrent())
        return "Not run";
    if (!elapsed_s)
        return run.result()->outcome.is_partial ? "Saved result, stopped early" : "Saved result";
    if (run.result()->outcome.is_partial)
        return QString("Stopped at %1 %").arg(percent);
    return *elapsed_s < 1 ? QString("Ran in %1 ms").arg(std::max(1, qRound(1000 * *elapsed_s)))
                          : QString("Ran in %1 s").arg(*elapsed_s, 0, 'f', 1);
}

} // namespace

AdviceStrip::AdviceStrip(Workspace& workspace)
    : m_workspace(workspace), m_kind(plainLabel({}, "title")), m_text(new WrappedNote), m_show(new QPushButton("Show")),
      m_next(new QPushButton), m_progress(new QProgressBar), m_status(plainLabel({}, "muted")),
      m_balance(plainLabel({}, "note")) {
    setObjectName("adviceStrip");
    setFixedHeight(40);
    m_text->setObjectName("advice");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_show->setObjectName("showField");
    m_show->setToolTip("Go to the field (F8)");
    m_show->setShortcut(Qt::Key_F8);
    m_next->setObjectName("nextMessage");
    m_next->setToolTip("Show the next message (Shift+F8)");
    m_next->setAccessibleName("Next message");
    m_progress->setAccessibleName("Progress of the run");
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(124);
    m_balance->setFixedWidth(124);
    m_balance->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_status->setObjectName("status");
    m_status->setMinimumWidth(96);
    m_status->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 1, 14, 0);
    row->setSpacing(10);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_kind, m_text, m_show, m_next, m_status, m_progress, m_balance})
        row->addWidget(part, part == m_text ? 1 : 0);

    m_announcement.setSingleShot(true);
    connect(&m_announcement, &QTimer::timeout, this, &AdviceStrip::showRunState);
    connect(&workspace, &Workspace::announced, this, [this](const QString& text) {
        m_status->setText(m_status->fontMetrics().elidedText(text, Qt::ElideMiddle, 280));
        m_announcement.start(4000);
    });
    connect(&workspace.run, &RunController::stateChanged, this, [this] {
        m_announcement.stop();
        gatherMessages();
        showRunState();
    });
    connect(m_show, &QPushButton::clicked, this, [this] {
        const std::string path = m_messages.at(m_index).path; // Moving the focus may commit an edit.
        emit m_workspace.fieldRequested(path);
    });
    connect(m_next, &QPushButton::clicked, this, [this] {
        ++m_index;
        showMessage();
    });
    followUnits(this, [this] { gatherMessages(); });
    gatherMessages();
    showRunState();
}

void AdviceStrip::gatherMessages() {
    const RunController& run = m_workspace.run;
    const bool keeps_advice = run.isRunning() && !run.hasOutcome() && run.result() && !m_are_errors;
    m_text->setEnabled(!keeps_advice); // faded, like the figures, until the run gives its own
    if (keeps_advice)
        return;
    const std::vector<FieldMessage> before = std::exchange(m_messages, m_workspace.errors());
    m_are_errors = !m_messages.empty();
    if (!m_are_errors)
        m_messages = m_workspace.advice();
    // The first matters most, so new advice must not hide behind the place that was read last.
    if (!std::ranges::equal(before, m_messages, {}, &FieldMessage::path, &FieldMessage::path))
        m_index = 0;
    showMessage();
}

void AdviceStrip::showMessage() {
    if (m_index >= m_messages.size())
        m_index = 0;
    const FieldMessage message = m_messages.empty() ? FieldMessage() : m_messages[m_index];
    const Parameter* field = fieldAt(message.path);
    const QString name = field != nullptr && m_are_errors ? fieldName(*field) + ": " : QString();
    const bool is_clear = m_messages.empty() && m_workspace.run.hasOutcome() && !m_workspace.run.isRunning();
    m_kind->setText(m_are_errors ? "Error" : "Advice");
    m_kind->setVisible(!m_messages.empty());
    setStyleState(*m_kind, m_are_errors ? "error" : "advice");
    m_text->setText(is_clear ? "No advice for this run." : name + qtText(message.text));
    m_text->setToolTip(plainToolTip(qtText(message.text)));
    m_show->setVisible(field != nullptr);
    m_next->setVisible(m_messages.size() > 1);
    m_next->setText(QString("%1 of %2  ›").arg(m_index + 1).arg(m_messages.size()));
    m_next->setShortcut(Qt::SHIFT | Qt::Key_F8);
}

void AdviceStrip::showRunState() {
    const RunController& run = m_workspace.run;
    m_status->setText(runStateText(run));
    // setValue() would repaint the window at once, ahead of the frame that is to come.
    m_progress->setUpdatesEnabled(false);
    m_progress->setValue(static_cast<int>(100 * run.progress()));
    m_progress->setUpdatesEnabled(true);
    m_progress->setVisible(run.isRunning());
    m_balance->setVisible(!run.isRunning());
    const bool closes = run.hasOutcome() && balanceCloses(run.result()->outcome.summary);
    m_balance->setText(!run.hasOutcome() ? "" : closes ? "Heat balance closed" : "Heat balance open");
    setStyleState(*m_balance, closes ? "good" : "error");
}

} // namespace thermocline::ui
