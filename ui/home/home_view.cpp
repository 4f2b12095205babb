#include "ui/home/home_view.h"

#include "ui/charts/choice_buttons.h"
#include "ui/common/qt_text.h"
#include "ui/common/scroll_pane.h"
#include "ui/common/shown_units.h"
#include "ui/home/answer_lines.h"
#include "ui/home/size_page.h"
#include "ui/home/worth_page.h"

#include <QProgressBar>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace thermocline::ui {

HomeView::HomeView(Workspace& workspace)
    : View({kKey, "My home", "my-home.md"}, Follows::Outcome, workspace), m_pages(new QStackedWidget),
      m_bar(layOut(m_pages)), m_studies([this] { showFindings(); }, [this] { showProgress(); }) {}

bool HomeView::appliesTo(const Scenario& scenario) const {
    return scenario.weather.source != WeatherSource::Constant;
}

void HomeView::build() {
    auto* answer = new QWidget;
    auto* layout = new QVBoxLayout(answer);
    layout->setContentsMargins(20, 0, 20, 6);
    layout->addWidget(m_answer = new AnswerLines(AnswerLines::Detail::Shown));
    layout->addSpacing(10);
    layout->addWidget(m_trust = plainLabel({}, "muted"));
    layout->addStretch(1);
    m_trust->setObjectName("trust");
    m_trust->setWordWrap(true);
    m_pages->addWidget(new ScrollPane(answer));
    m_pages->addWidget(new ScrollPane(m_size = new SizePage(m_workspace)));
    m_pages->addWidget(new ScrollPane(m_worth = new WorthPage(m_workspace)));

    addChoiceButtons(*m_bar, {"Answer", "Size", "Worth it?"},
                     [this](int page) {
                         m_pages->setCurrentIndex(page);
                         emit offerChanged();
                     })
        ->button(0)
        ->setChecked(true);
    m_bar->addStretch(1);
    m_bar->addWidget(m_status = plainLabel({}, "muted"));
    m_bar->addWidget(m_progress = new QProgressBar);
    m_bar->addWidget(m_stop = new QToolButton);
    m_status->setObjectName("homeStatus");
    m_progress->setObjectName("homeProgress");
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(120);
    m_stop->setObjectName("stopHome");
    m_stop->setProperty("role", "link");
    connect(m_stop, &QToolButton::clicked, this,
            [this] { m_studies.isRunning() ? m_studies.stop() : m_studies.restart(); });
    showProgress();
}

void HomeView::refresh() {
    if (m_answer == nullptr)
        build();
    const RunController& run = m_workspace.run;
    if (!run.hasOutcome() || run.isRunning())
        return;
    const Result& result = *run.result();
    HomeAnswer answer;
    if (result.outcome.is_partial)
        answer.trust = "The run was stopped early. Press Run (F5) for its answer.";
    else
        answer = answerOf(result.scenario, result.outcome.summary, shownUnits());
    m_lines = std::move(answer.lines);
    m_trust->setText(qtText(answer.trust));
    m_worth->showResult(result);
    m_studies.follow(result.scenario);
    showFindings();
}

void HomeView::showFindings() {
    const HomeFinding<HomeOptions>& options = m_studies.options();
    std::vector<AnswerLine> lines = m_lines;
    if (options.is_current && options.found && !lines.empty())
        lines.push_back(answerOnOptions(*options.found, options.found->scenario.tariff.currency));
    m_answer->showLines(lines);
    m_size->showSizing(m_studies.sizing());
    m_worth->showOptions(options);
    emit offerChanged();
}

void HomeView::showProgress() {
    if (m_status == nullptr)
        return;
    const bool is_running = m_studies.isRunning();
    const QString work = m_studies.sizing().is_current ? "Weighing the options…" : "Sizing…";
    m_status->setText(is_running ? work : m_studies.isUnfinished() ? "Stopped" : "");
    m_progress->setVisible(is_running);
    m_progress->setValue(static_cast<int>(100 * m_studies.progress()));
    m_stop->setVisible(is_running || m_studies.isUnfinished());
    m_stop->setText(is_running ? "Stop" : "Start again");
}

// Out of sight, the studies would only take the processor from the runs that are in sight.
void HomeView::hideEvent(QHideEvent* /*event*/) {
    m_was_interrupted = m_was_interrupted || m_studies.isRunning();
    m_studies.stop();
}

void HomeView::showEvent(QShowEvent* event) {
    if (std::exchange(m_was_interrupted, false))
        m_studies.restart();
    View::showEvent(event);
}

std::optional<Picture> HomeView::picture() {
    return m_worth != nullptr && m_worth->isVisible() ? m_worth->picture() : std::nullopt;
}

std::optional<TextTable> HomeView::table() const {
    if (m_answer == nullptr)
        return std::nullopt;
    if (m_size->isVisible())
        return m_studies.sizing().is_current ? std::optional(m_size->table()) : std::nullopt;
    if (m_worth->isVisible())
        return m_worth->table();
    TextTable table{{"Topic", "Answer", "Detail"}};
    for (const AnswerLine& line : m_lines)
        table.append({qtText(line.topic), qtText(line.headline), qtText(line.detail)});
    return table;
}

} // namespace thermocline::ui
