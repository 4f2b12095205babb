#include "core/study/made_up_log/example_log.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/import/measured/log_cleaning.h"
#include "core/import/measured/log_quantities.h"
#include "core/io/scenario/examples.h"
#include "core/study/made_up_log/simulated_log.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace thermocline {
namespace {

constexpr double kMadeUpLossShare = 0.8;
constexpr double kMadeUpCopFactor = 0.88;
constexpr double kMadeUpRoom_c = 21;
constexpr double kMadeUpLitresPerPerson = 35;

bool namesAnExample(const DataFile& file) {
    return file.path.starts_with("example:");
}

/// The part of the log that was asked for.
MeasuredLog partOf(const MeasuredLog& whole, const LogRequest& request) {
    const auto row_at = [&whole](double local_s) {
        return static_cast<std::ptrdiff_t>(std::clamp(std::ceil((local_s - whole.start_local_s) / whole.step_s), 0.0,
                                                      static_cast<double>(whole.rows())));
    };
    const std::ptrdiff_t first = row_at(request.from_local_s.value_or(-kNever_s));
    const std::ptrdiff_t end = row_at(request.to_local_s.value_or(kNever_s));
    if (end <= first)
        throw InputError(
            fmt::format("The made-up log runs from {} to {}, and has no rows between the dates that were asked for",
                        formatDate(whole.start_local_s), formatDate(whole.period().end_local_s - 1)),
            "from");
    MeasuredLog part = whole;
    part.start_local_s = whole.rowStart_local_s(static_cast<std::size_t>(first));
    part.left_out.clear();
    part.assignRows(static_cast<std::size_t>(end - first));
    for (const LoggedSpec& spec : kLoggedSeries) {
        if (!whole.has(spec.quantity) || assignmentOf(request.columns, spec.quantity).isDeclined())
            continue;
        std::vector<double>& series = part.series(spec.quantity);
        series.assign(whole.series(spec.quantity).begin() + first, whole.series(spec.quantity).begin() + end);
        countLeftOut(part, LeftOut::Reason::Gap, spec.quantity,
                     [&series](std::size_t row) { return std::isnan(series[row]); });
    }
    return part;
}

} // namespace

Scenario madeUpHome() {
    Scenario home = exampleScenario("family-home");
    home.simulation.seed += 1; // other baths than the example's own
    BuildingParams& building = home.building;
    for (double* loss : {&building.wall_u_w_m2k, &building.roof_u_w_m2k, &building.window_u_w_m2k,
                         &building.floor_u_w_m2k, &building.bridges_w_m2k, &building.air_changes_per_h})
        *loss *= kMadeUpLossShare;
    building.setpoint_c = kMadeUpRoom_c;
    home.heat_pump.cop_factor = kMadeUpCopFactor;
    home.hot_water.litres_per_person = kMadeUpLitresPerPerson;
    return home;
}

MeasuredLog loadMeasuredLog(const LogRequest& request) {
    const auto example = std::ranges::find_if(request.files, namesAnExample);
    if (example == request.files.end())
        return readMeasuredLog(request);
    if (example->path != kMadeUpLog)
        throw InputError(
            fmt::format("{} is not a log; the one example of a log is {}", inQuotes(example->path), kMadeUpLog),
            "path");
    if (request.files.size() > 1)
        throw InputError("The made-up log cannot be joined with measured files", "path");
    for (const ColumnAssignment& assignment : request.columns)
        if (!assignment.isDeclined() && assignment != ColumnAssignment{assignment.quantity})
            throw InputError("The made-up log has no columns to assign; a quantity can only be left out, with none",
                             assignmentPath(assignment.quantity));
    MeasuredLog log = partOf(simulatedLog(madeUpHome()), request);
    log.notes.push_back(fmt::format(
        "This log is made up. It is a simulated year of the example family-home, with noise and gaps, but with {:.0f} "
        "% less heat loss, "
        "a COP {:.0f} % below the certificate's, rooms set to {:g} °C and {:g} L of hot water a person.",
        100 * (1 - kMadeUpLossShare), 100 * (1 - kMadeUpCopFactor), kMadeUpRoom_c, kMadeUpLitresPerPerson));
    return log;
}

} // namespace thermocline
