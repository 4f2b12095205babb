#pragma once

#include "app/commands/output_files.h"
#include "app/commands/plot_arguments.h"
#include "app/system/interruption.h"
#include "core/io/result/csv_writer.h"
#include "core/io/result/result_writer.h"
#include "core/sim/simulation.h"

#include <exception>

namespace thermocline {

/// What `run` is asked to write.
struct OutputArguments {
    std::optional<std::string> out;
    std::optional<std::string> csv;
    std::optional<std::string> report;
    std::optional<std::string> units;
    PlotArguments plot;
    bool summary_only = false;

    [[nodiscard]] bool hasJsonSeries() const { return out && !summary_only; }
    [[nodiscard]] bool takesStandardOutput() const { return out == "-" || csv == "-"; }
    /// Only a picture needs the whole series in memory.
    [[nodiscard]] Recording recording() const;
};

/// Writes those outputs, the series as it arrives. A failure on the way waits for finish(), so that the run can end
/// and give its summary.
class RunOutputs {
public:
    RunOutputs(const OutputArguments& arguments, const Scenario& scenario);

    void add(Series rows);
    /// Throws what went wrong, and then replaces no file.
    void finish(const Outcome& outcome);

private:
    const OutputArguments& m_arguments;
    Result m_result; ///< with a series only for pictures
    std::optional<DeferredInterruption> m_interruption;
    OutputFiles m_files;
    std::optional<CsvWriter> m_csv;
    ResultWriter m_json;
    std::exception_ptr m_failure;
};

} // namespace thermocline
