#include "ui/calibration/calibration_page.h"

#include "core/import/measured/log_description.h"
#include "ui/calibration/fit_panes.h"
#include "ui/calibration/fit_session.h"
#include "ui/calibration/log_form.h"
#include "ui/charts/choice_buttons.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

class CalibrationPage : public ExportablePage {
public:
    CalibrationPage(Workspace& workspace, std::function<void()> on_pane_changed)
        : m_workspace(workspace), m_session(FitSession::of(workspace)), m_on_pane_changed(std::move(on_pane_changed)),
          m_form(new LogForm(workspace.document)), m_panes(createFitPanes(workspace.theme)),
          m_stack(new QStackedWidget), m_start(new QPushButton("Fit")), m_stop(new QPushButton("Stop")),
          m_apply(new QPushButton("Use the fitted values")), m_progress(new QProgressBar),
          m_status(plainLabel({}, "note")) {
        setObjectName(kCalibrationPageName);
        m_start->setObjectName("startFit");
        m_stop->setObjectName("stopFit");
        m_apply->setObjectName("applyFit");
        m_status->setObjectName("fitStatus");
        m_status->setWordWrap(true);
        m_status->setMinimumWidth(1);
        m_progress->setTextVisible(false);
        m_progress->setFixedWidth(120);
        layOut();
        connect(m_start, &QPushButton::clicked, this, &CalibrationPage::start);
        connect(m_stop, &QPushButton::clicked, this, [this] { finish("Stopped. Nothing was changed.", ""); });
        connect(m_apply, &QPushButton::clicked, this, [this] {
            m_session.apply();
            emit m_workspace.announced("The scenario has the fitted values. Undo goes back.");
        });
        const auto follow_edit = [this] {
            m_message.clear();
            showStatus();
        };
        connect(m_form, &LogForm::edited, this, follow_edit);
        connect(&workspace.document, &Document::changed, this, follow_edit);
        showStatus();
    }

    [[nodiscard]] std::optional<Picture> picture() const override {
        return pane() != nullptr ? pane()->picture() : std::nullopt;
    }
    [[nodiscard]] TextTable table() const override { return pane()->table(); }
    [[nodiscard]] bool hasTable() const override { return pane() != nullptr; }

private:
    /// Null while the log's form is in sight.
    [[nodiscard]] const FitPane* pane() const {
        return m_stack->currentIndex() > 0 ? m_panes.at(static_cast<std::size_t>(m_stack->currentIndex() - 1))
                                           : nullptr;
    }

    void layOut() {
        QStringList titles{"Log"};
        m_stack->addWidget(m_form);
        for (FitPane* each : m_panes) {
            titles << each->objectName();
            m_stack->addWidget(each);
        }
        auto* bar = new QHBoxLayout;
        m_choices = addChoiceButtons(*bar, titles, [this](int index) {
            m_stack->setCurrentIndex(index);
            m_on_pane_changed();
        });
        bar->addStretch();
        for (QAbstractButton* button : m_choices->buttons())
            button->setEnabled(m_choices->id(button) == 0);
        const QSignalBlocker while_unfinished(m_choices);
        m_choices->button(0)->setChecked(true);
        auto* foot = new QHBoxLayout;
        foot->addWidget(m_start);
        foot->addWidget(m_stop);
        foot->addWidget(m_progress);
        foot->addWidget(m_status, 1);
        foot->addWidget(m_apply);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(14, 0, 8, 6);
        layout->addLayout(bar);
        layout->addWidget(m_stack, 1);
        layout->addLayout(foot);
    }

    void start() {
        LogRequest request;
        try {
            request = m_form->request();
        } catch (const InputError& error) {
            return finish(error.what(), "error");
        }
        m_job.emplace(
            [this, request, prior = m_session.prior(), shown = m_workspace.document.scenario()](const Job::Link& link) {
                const auto fit = std::make_shared<FittedLog>(FittedLog{loadLogFor(prior, request), {}});
                const auto tell = [&](double share_done, std::string_view stage) {
                    link.post([this, share_done, text = qtText(stage)] { showProgress(share_done, text); });
                };
                std::optional<Calibration> found = calibrate(prior, fit->log, tell, {.stop = link.stop});
                if (!found)
                    return;
                fit->calibration = std::move(*found);
                link.post([=, this] {
                    m_session.adopt(fit, prior, shown);
                    m_fitted_request = request;
                    showFit();
                });
            },
            [this](const QString& message, const std::string& /*field_path*/) {
                finish(message.simplified(), "error");
            });
        showStatus();
        showProgress(0, "Reading the log");
    }

    void showProgress(double share_done, const QString& stage) {
        m_progress->setRange(0, share_done > 0 ? 100 : 0);
        m_progress->setValue(qRound(100 * share_done));
        setStyleState(*m_status, "");
        m_status->setText(stage + "…");
    }

    void showFit() {
        m_choices->button(0)->setChecked(true); // no pane is in sight while they change
        int index = 0;
        for (FitPane* each : m_panes) {
            const bool applies = each->appliesTo(*m_session.fit());
            m_choices->button(++index)->setEnabled(applies);
            each->setFit(applies ? m_session.fit() : nullptr);
        }
        m_choices->button(1)->setChecked(true);
        finish({}, "");
    }

    /// A job that is dropped stops by itself, and is heard no more.
    void finish(const QString& message, const char* state) {
        m_job.reset();
        m_message = inFieldLabels(message);
        m_message_state = state;
        showStatus();
    }

    [[nodiscard]] bool isOfAnotherLog() const {
        try {
            return m_form->request() != m_fitted_request;
        } catch (const InputError&) {
            return true;
        }
    }

    [[nodiscard]] std::pair<QString, const char*> standingInWords() const {
        using enum FitSession::Standing;
        if (m_session.standing() == None)
            return {m_form->hasFiles()
                        ? "Check the columns, and that the scenario has the home's own site and heat pump."
                        : "",
                    ""};
        const MeasuredLog& log = m_session.fit()->log;
        const QString fitted = "Fitted to " + qtText(logInWords(log)) + ". ";
        if (m_session.standing() == Stale)
            return {fitted + "The scenario has changed since, so the report leaves this fit out.", "advice"};
        if (isOfAnotherLog())
            return {fitted + "The log's files or settings have changed since.", "advice"};
        return {fitted + (m_session.standing() == Applied
                              ? "The scenario has these values, and its report shows the fit."
                              : "The scenario is not changed yet."),
                log.is_made_up ? "advice" : ""};
    }

    void showStatus() {
        const bool is_running = m_job.has_value();
        QPushButton* offered = is_running ? m_stop : m_start;
        QPushButton* withdrawn = is_running ? m_start : m_stop;
        offered->setEnabled(is_running || m_form->hasFiles());
        if (withdrawn->hasFocus())
            offered->setFocus();
        withdrawn->setEnabled(false);
        m_apply->setEnabled(!is_running && m_session.standing() == FitSession::Standing::Offered && !isOfAnotherLog());
        m_progress->setVisible(is_running);
        if (is_running)
            return;
        const auto [text, state] = m_message.isEmpty() ? standingInWords() : std::pair(m_message, m_message_state);
        m_status->setText(text);
        setStyleState(*m_status, state);
    }

    Workspace& m_workspace;
    FitSession& m_session;
    std::function<void()> m_on_pane_changed;
    LogForm* m_form;
    std::vector<FitPane*> m_panes;
    QStackedWidget* m_stack;
    QButtonGroup* m_choices = nullptr;
    QPushButton* m_start;
    QPushButton* m_stop;
    QPushButton* m_apply;
    QProgressBar* m_progress;
    QLabel* m_status;
    QString m_message; ///< of the last attempt, until something is edited
    const char* m_message_state = "";
    LogRequest m_fitted_request;
    std::optional<Job> m_job;
};

} // namespace

ExportablePage* createCalibrationPage(Workspace& workspace, std::function<void()> on_pane_changed) {
    return new CalibrationPage(workspace, std::move(on_pane_changed));
}

} // namespace thermocline::ui
