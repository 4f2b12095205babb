#include "app/commands/run_outputs.h"

#include "app/commands/console.h"
#include "core/base/text.h"
#include "core/sim/series_size.h"

namespace thermocline {

Recording OutputArguments::recording() const {
    if (plot.file || report)
        return Recording::Series;
    return csv || hasJsonSeries() ? Recording::Streamed : Recording::SummaryOnly;
}

RunOutputs::RunOutputs(const OutputArguments& arguments, const Scenario& scenario)
    : m_arguments(arguments), m_result{scenario}, m_json(m_result.scenario) {
    if (!arguments.csv)
        return;
    // A pipe leaves nothing to remove, and may keep a write waiting for ever.
    std::error_code ignored;
    if (arguments.csv != "-" && !std::filesystem::is_other(pathFromText(*arguments.csv), ignored))
        m_interruption.emplace();
    m_csv.emplace(scenario, m_files.open(*arguments.csv));
}

void RunOutputs::add(Series rows) {
    DeferredInterruption::check();
    if (m_failure)
        return;
    try {
        if (m_csv)
            m_csv->add(rows);
        if (m_arguments.hasJsonSeries())
            m_json.add(rows);
        if (m_arguments.recording() == Recording::Series)
            gatherRows(m_result.series, std::move(rows), m_result.scenario.simulation);
    } catch (const std::exception&) {
        m_failure = std::current_exception();
    }
}

void RunOutputs::finish(const Outcome& outcome) {
    if (m_failure)
        std::rethrow_exception(m_failure);
    m_result.outcome = outcome;
    m_files.finish();
    if (m_arguments.plot.file)
        m_files.add(*m_arguments.plot.file, m_arguments.plot.render(m_result, unitsArgument(m_arguments.units)));
    if (m_arguments.report)
        m_files.add(*m_arguments.report, renderReport(m_result, unitsArgument(m_arguments.units)));
    if (m_arguments.out)
        m_json.write(outcome, m_files.open(*m_arguments.out));
    DeferredInterruption::check();
    m_files.commit();
}

} // namespace thermocline
