#include "app/commands/plot_arguments.h"

#include "app/commands/console.h"
#include "core/base/text.h"
#include "core/economics/cash_flow.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

/// NaN for what is no date.
double localTimeOf_s(const std::string& text) {
    try {
        return parseDateTime(text);
    } catch (const InputError&) {
        return kMissing;
    }
}

double plotTime_s(const std::string& text, const Period& period) {
    const double local_s = localTimeOf_s(text);
    if (local_s >= period.start_local_s && local_s <= period.end_local_s)
        return local_s - period.start_local_s;
    throw InputError(fmt::format("--at: {} is not allowed; give a time from {} to {}", inQuotes(text),
                                 formatDateTime(period.start_local_s), formatDateTime(period.end_local_s)));
}

std::size_t plotMonth(const std::string& text, const Period& period) {
    std::vector<std::string> months;
    double local_s = period.start_local_s;
    for (; local_s < period.end_local_s; local_s = startOfNextMonth(local_s))
        if (months.emplace_back(formatDate(local_s).substr(0, 7)) == text)
            return months.size() - 1;
    throw InputError(fmt::format("--month: {} is not allowed; give a month from {} to {}", inQuotes(text),
                                 months.front(), months.back()));
}

const Column& plotColumn(const std::string& key, const Series& series) {
    std::vector<std::string> keys;
    for (const Column& column : series.columns)
        keys.push_back(column.key());
    return series.columns[choiceArgument("--channel", key, {keys.begin(), keys.end()})];
}

} // namespace

ImageFormat plotFormatOf(const std::string& file) {
    if (const std::optional<ImageFormat> format = imageFormatOf(pathFromText(file)))
        return *format;
    throw InputError(fmt::format("--plot: {} is not allowed; end the name in .png, .svg or .pdf", inQuotes(file)));
}

PlotRequest PlotArguments::request(const Scenario& scenario) const {
    const std::vector<std::string_view> names{"timeline", "system", "sankey", "duration",
                                              "cop",      "energy", "carpet", "cash"}; // in the order of PlotView
    PlotRequest request{static_cast<PlotView>(choiceArgument("--view", view.value_or("timeline"), names))};
    const auto require = [&](const std::optional<std::string>& option, std::string_view flag, PlotView needed) {
        if (option && request.view != needed)
            throw InputError(
                fmt::format("{} needs --plot and --view {}", flag, names[static_cast<std::size_t>(needed)]));
    };
    require(at, "--at", PlotView::System);
    require(month, "--month", PlotView::Sankey);
    require(channel, "--channel", PlotView::Carpet);
    if (request.view == PlotView::Carpet && scenario.simulation.duration_h * kHour_s <= kDay_s)
        throw InputError("--view carpet needs a run of more than a day; raise simulation.duration_h");
    if (request.view == PlotView::Cash && !(isCosted(scenario) && wholeYearsOf(scenario.simulation.duration_h)))
        throw InputError(
            "--view cash needs a costed run of whole years; set economics.years and simulation.duration_h");
    if (at)
        request.time_s = plotTime_s(*at, scenario.simulation.period());
    if (month)
        request.month = plotMonth(*month, scenario.simulation.period());
    return request;
}

void PlotArguments::check(const Scenario& scenario) const {
    if (view && !file)
        throw InputError("--view needs --plot FILE");
    if (file)
        std::ignore = plotFormatOf(*file);
    std::ignore = request(scenario);
}

std::string PlotArguments::render(const Result& result, Units units) const {
    PlotRequest wanted = request(result.scenario);
    wanted.column = &plotColumn(channel.value_or("heat_pump_electricity_w"), result.series);
    return renderPlot(result, wanted, plotFormatOf(file.value()), units);
}

} // namespace thermocline
