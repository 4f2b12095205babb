#include "app/commands/study/fit_outputs.h"

#include "app/commands/console.h"
#include "app/commands/output_files.h"
#include "app/commands/plot_arguments.h"
#include "core/sim/simulation.h"

namespace thermocline {

std::vector<Argument> FitOutputs::arguments(std::vector<Argument> others) {
    others.insert(others.end(),
                  {{"--plot", "FILE", "Draws the log beside the fit, as .png, .svg or .pdf", &m_plot},
                   {"--view", "VIEW", "What --plot shows: timeline, signature, cop, months or residuals", &m_view},
                   {"--report", "FILE", "Writes the fitted scenario's PDF report, with the fit in it", &m_report},
                   {"--units", "SYSTEM", kUnitsHelp, &m_units}});
    return others;
}

FitPlot FitOutputs::view() const {
    return static_cast<FitPlot>(
        choiceArgument("--view", m_view.value_or("timeline"), {"timeline", "signature", "cop", "months", "residuals"}));
}

void FitOutputs::check() const {
    if (m_view && !m_plot)
        throw InputError("--view needs --plot FILE");
    if (m_report == "-")
        throw InputError("--report needs a file name, since the findings are printed");
    if (m_plot)
        std::ignore = plotFormatOf(*m_plot);
    std::ignore = view();
    std::ignore = unitsArgument(m_units);
}

void FitOutputs::write(const FittedLog& fit) const {
    if (m_plot && !hasPlot(fit, view()))
        throw InputError("--view " + m_view.value() + " needs a log with " +
                         (view() == FitPlot::Cop ? "both electricity and heat on days of heating" : "electricity") +
                         "; choose timeline");
    const Units units = unitsArgument(m_units);
    OutputFiles files;
    if (m_plot)
        files.add(*m_plot, renderFitPlot(fit, view(), plotFormatOf(*m_plot), units));
    if (const Scenario& fitted = fit.calibration.scenario; m_report)
        files.add(*m_report, renderReport(simulate(fitted, InputLoader().load(fitted)), units, &fit));
    files.commit();
}

} // namespace thermocline
