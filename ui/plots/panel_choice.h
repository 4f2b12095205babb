#pragma once

#include "core/results/result.h"

#include <QString>

#include <map>

/// Which of a run's panels the timeline shows, and in what units.
namespace thermocline::ui {

/// The panels that the user has turned on or off.
using PanelChoices = std::map<Panel, bool>;

/// Those that the series has columns for, top to bottom.
std::vector<PanelSpec> panelsOf(const Series& series);

/// The `room` panels that tell most, with those that the user has turned on and without those turned off.
std::vector<PanelSpec> panelsToShow(const Result& result, const PanelChoices& choices, int room);

/// Watts are shown in thousands, shares as percentages, and prices in the scenario's currency. Where a value
/// stands for an hour or a day, as `span_s` says, draws are those of an hour or a day.
ShownUnit shownUnitOf(Panel panel, const Scenario& scenario, double span_s = 0);

/// A column's name. Where a value stands for a day or more, it says what the value is if that is no plain mean.
QString shownLabelOf(const Column& column, double span_s);

/// A decision's reason. That of a controller from outside is its author's text, and keeps its units.
QString reasonTextOf(const Decision& decision, const Result& result);
/// A value to three figures or so.
QString readOutText(double value);

} // namespace thermocline::ui
