#pragma once

#include "app/commands/command.h"
#include "ui/calibration/fitted_log.h"

namespace thermocline {

/// The pictures and the report that `calibrate` can write.
class FitOutputs {
public:
    /// `others`, followed by --plot, --view, --report and --units.
    std::vector<Argument> arguments(std::vector<Argument> others);
    [[nodiscard]] std::vector<std::optional<std::string>> names() const { return {m_plot, m_report}; }
    /// Throws InputError for all that can be refused before the fit.
    void check() const;
    /// The report runs the fitted scenario. Throws InputError if the log cannot give the view.
    void write(const FittedLog& fit) const;

private:
    [[nodiscard]] FitPlot view() const;

    std::optional<std::string> m_plot;
    std::optional<std::string> m_view;
    std::optional<std::string> m_report;
    std::optional<std::string> m_units;
};

} // namespace thermocline
