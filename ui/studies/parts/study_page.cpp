#include "ui/studies/parts/study_page.h"

#include "core/sim/validation.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/studies/parts/study_panes.h"

#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {

StudyPage::StudyPage(Workspace& workspace, const QString& name, QString purpose)
    : m_workspace(workspace), m_form(new QFormLayout), m_foot(new QHBoxLayout),
      m_chart(new StudyChart(workspace.theme)), m_table(new StudyTable), m_purpose(std::move(purpose)),
      m_start(new QPushButton("Start")), m_stop(new QPushButton("Stop")), m_progress(new QProgressBar),
      m_status(plainLabel({}, "note")),
      m_stale_note(plainLabel("The scenario has changed since this study, so these figures are not its own. Start it "
                              "again to bring them up to date.",
                              "note")) {
    setObjectName(name);
    m_start->setObjectName("startStudy");
    m_stop->setObjectName("stopStudy");
    m_status->setObjectName("studyStatus");
    m_stale_note->setObjectName("studyStale");
    m_chart->setObjectName("studyChart");
    m_table->setObjectName("studyTable");
    m_table->setAccessibleName(name + " results");
    m_status->setWordWrap(true);
    m_stale_note->setWordWrap(true);
    setStyleState(*m_stale_note, "advice");
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(120);

    auto* settings = new QWidget;
    settings->setLayout(m_form);
    m_form->setContentsMargins(0, 4, 8, 0);
    m_form->setVerticalSpacing(4);
    m_panes = new StudyPanes(name, settings, m_chart, m_table);
    m_foot->addWidget(m_start);
    m_foot->addWidget(m_stop);
    m_foot->addWidget(m_progress);
    m_foot->addWidget(m_status, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 4, 8, 6);
    layout->addWidget(m_stale_note);
    layout->addWidget(m_panes, 1);
    layout->addLayout(m_foot);

    m_chart->on_chosen = m_table->on_chosen = [this](std::size_t row) {
        if (m_table->markedRow() != row)
            m_table->markRow(row);
        choose(row);
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { m_chart->setChosenRow(m_table->markedRow()); });
    m_redraw_timer.setSingleShot(true);
    m_redraw_timer.setInterval(250);
    connect(&m_redraw_timer, &QTimer::timeout, this, &StudyPage::redraw);
    connect(m_start, &QPushButton::clicked, this, &StudyPage::start);
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_was_stopped = true;
        if (m_job)
            m_job->requestStop();
        showStatus();
    });
    connect(&workspace.theme, &Theme::changed, this, &StudyPage::redraw);
    followUnits(this, [this] {
        m_table->restart({});
        redraw();
    });
    connect(&workspace.document, &Document::changed, this, &StudyPage::showStatus);
    m_chart->begin(shownSentence(m_purpose.toStdString()));
    m_panes->arrange(true);
    showStatus();
}

void StudyPage::start() {
    const Scenario& scenario = m_workspace.document.scenario();
    Job::Work work;
    try {
        requireValid(scenario);
        work = prepare(scenario);
    } catch (const InputError& error) {
        m_error = error.what();
        showStatus();
        return;
    }
    m_covered = {scenario};
    m_error.clear();
    m_was_stopped = false;
    m_clock.start();
    m_table->restart({});
    m_job.emplace(
        [this, work](const Job::Link& link) {
            work(link);
            link.post([this] { finish({}); });
        },
        [this](const QString& message, const std::string& /*field_path*/) { finish(message); });
    redraw();
}

void StudyPage::finish(const QString& error) {
    m_job.reset();
    m_error = error;
    redraw();
}

void StudyPage::setProgress(std::size_t done, std::size_t total) {
    m_done = done;
    m_total = total;
    if (!m_redraw_timer.isActive())
        m_redraw_timer.start();
}

void StudyPage::redraw() {
    m_redraw_timer.stop();
    m_chart->begin(shownSentence(m_purpose.toStdString()));
    if (!m_covered.empty())
        m_finding = draw();
    m_table->fitColumns();
    m_panes->arrange(!m_job);
    showStatus();
}

void StudyPage::openDesign(std::span<const Setting> settings, const QString& action) {
    const Scenario& current = m_workspace.document.scenario();
    const bool is_stale = isStale();
    Scenario design = is_stale ? current : studied();
    design.name = current.name;
    design.description = current.description;
    applySettings(design, settings, ".");
    if (!is_stale && std::ranges::count(m_covered, design) == 0)
        m_covered.push_back(design);
    m_workspace.document.edit(std::move(design), action);
    emit m_workspace.announced(is_stale ? "Set those values, and kept your other changes"
                                        : "Opened the design. Undo goes back.");
}

QWidget* StudyPage::barControls() const {
    return m_panes->paneSwitch();
}

bool StudyPage::isStale() const {
    const auto is_current = [this](const Scenario& covered) {
        return runAlike(covered, m_workspace.document.scenario());
    };
    return !m_covered.empty() && std::ranges::none_of(m_covered, is_current);
}

QString StudyPage::caveat() const {
    if (isStale())
        return "Out of date: the scenario has changed since this study.";
    return m_job || m_was_stopped ? "Unfinished: some runs of this study are missing." : "";
}

std::optional<Picture> StudyPage::picture() const {
    Picture chart = pictureOf({m_chart});
    if (caveat().isEmpty())
        return chart;
    constexpr int kLine_px = 26;
    const auto paint = [this, size = chart.size, text = caveat()](QPaintDevice& device) {
        const Colours& colours = m_workspace.theme.colours();
        QPainter painter(&device);
        const QRect line(0, 0, size.width(), kLine_px);
        painter.fillRect(line, colours.surface);
        painter.setFont(Theme::font(13, QFont::DemiBold));
        painter.setPen(colours.warning);
        painter.drawText(line, Qt::AlignCenter, text);
        painter.setRenderHint(QPainter::Antialiasing);
        m_chart->render(&painter, QRect(QPoint(0, kLine_px), size), m_chart->rect());
    };
    return Picture{chart.size + QSize(0, kLine_px), paint};
}

TextTable StudyPage::table() const {
    TextTable rows = m_table->text();
    if (!caveat().isEmpty())
        rows.prepend({caveat()});
    return rows;
}

QString StudyPage::progressText() const {
    if (m_was_stopped)
        return "Stopping…";
    if (m_done == 0)
        return "Running…";
    const double left_s = static_cast<double>(m_clock.elapsed()) / 1000 *
                          static_cast<double>(m_total - std::min(m_done, m_total)) / static_cast<double>(m_done);
    const QString left =
        left_s < 90 ? QString("%1 s").arg(std::ceil(left_s)) : QString("%1 min").arg(std::round(left_s / 60));
    return QString("%1 of %2 runs, about %3 left").arg(m_done).arg(m_total).arg(left);
}

void StudyPage::showStatus() {
    const bool is_running = m_job.has_value();
    QPushButton* offered = is_running ? m_stop : m_start;
    QPushButton* withdrawn = is_running ? m_start : m_stop;
    offered->setEnabled(true);
    if (withdrawn->hasFocus())
        offered->setFocus();
    withdrawn->setEnabled(false);
    m_progress->setVisible(is_running);
    m_progress->setRange(0, m_done == 0 ? 0 : static_cast<int>(m_total));
    m_progress->setValue(static_cast<int>(std::min(m_done, m_total)));
    m_stale_note->setVisible(isStale());
    setStyleState(*m_status, m_error.isEmpty() ? "" : "error");
    if (is_running)
        m_status->setText(progressText());
    else if (!m_error.isEmpty())
        m_status->setText(inFieldLabels(m_error).simplified());
    else
        m_status->setText(m_was_stopped ? "Stopped early. " + m_finding : m_finding);
}

} // namespace thermocline::ui
