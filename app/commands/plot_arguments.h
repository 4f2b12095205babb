#pragma once

#include "ui/report/batch_drawing.h"

namespace thermocline {

/// By the name's ending. Throws InputError naming --plot.
ImageFormat plotFormatOf(const std::string& file);

/// --plot and the options that say what it shows.
struct PlotArguments {
    std::optional<std::string> file;
    std::optional<std::string> view;
    std::optional<std::string> at;
    std::optional<std::string> month;
    std::optional<std::string> channel;

    /// Throws InputError for all that can be refused before the run.
    void check(const Scenario& scenario) const;
    /// The bytes of the file. Throws InputError if the run has no such channel.
    [[nodiscard]] std::string render(const Result& result, Units units) const;

private:
    [[nodiscard]] PlotRequest request(const Scenario& scenario) const;
};

} // namespace thermocline
