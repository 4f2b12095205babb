#include "ui/home/home_studies.h"

#include "ui/common/field_text.h"
#include "ui/document/workspace.h"

namespace thermocline::ui {
namespace {

template <class Study>
auto findingOf(Study study) {
    HomeFinding<decltype(study())> finding;
    finding.is_current = true;
    try {
        finding.found = study();
    } catch (const InputError& error) {
        finding.error = inFieldLabels(error.what());
    }
    return finding;
}

} // namespace

HomeStudies::HomeStudies(std::function<void()> changed, std::function<void()> progressed)
    : m_changed(std::move(changed)), m_progressed(std::move(progressed)) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(250);
    QObject::connect(&m_delay, &QTimer::timeout, [this] { start(m_scenario.value_or(Scenario())); });
}

void HomeStudies::follow(const Scenario& scenario) {
    if (m_scenario && runAlike(*m_scenario, scenario))
        return;
    m_scenario = scenario;
    m_sizing.is_current = m_options.is_current = false;
    restart();
}

void HomeStudies::restart() {
    m_job.reset();
    m_progress = 0;
    m_delay.start();
    m_progressed();
}

void HomeStudies::stop() {
    m_job.reset();
    m_delay.stop();
    m_progressed();
}

void HomeStudies::start(const Scenario& scenario) {
    const auto work = [this, scenario](const Job::Link& link) {
        const Execution execution{availableCores(), link.stop};
        const auto showFrom = [this, &link](double first_share) {
            return [this, &link, first_share](double share) {
                link.post([this, done = first_share + share / 2] {
                    m_progress = done;
                    m_progressed();
                });
            };
        };
        link.post([this, sizing = findingOf([&] { return sizeHome(scenario, showFrom(0), execution); })] {
            m_sizing = sizing;
            m_changed();
        });
        HomeFinding<HomeOptions> options;
        options.is_current = true;
        if (isCosted(scenario))
            options = findingOf([&] { return weighOptions(scenario, showFrom(0.5), execution); });
        link.post([this, options] {
            m_options = options;
            m_changed();
            stop();
        });
    };
    m_job.emplace(work, [this](const QString& message, const std::string& /*field_path*/) {
        m_options = {{}, inFieldLabels(message), true};
        if (!m_sizing.is_current)
            m_sizing = {{}, inFieldLabels(message), true};
        m_changed();
        stop();
    });
}

} // namespace thermocline::ui
