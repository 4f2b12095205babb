#pragma once

#include "core/results/result.h"

#include <QString>

namespace thermocline::ui {

/// unitOf(), formatFigure() and formatChange() in the units that are shown.
std::string unitNameOf(Quantity quantity, const Scenario& scenario);
QString figureText(Figure figure, std::optional<double> value);
QString changeText(Figure figure, std::optional<double> change);
/// With the name that unitNameOf() gives.
ShownUnit unitFor(Quantity quantity, const Scenario& scenario);
/// In the unit of its heading.
std::optional<double> shownValue(Figure figure, std::optional<double> value);

/// To be read at a glance: zero and large figures have no decimals, and an absent one is a dash.
QString glanceText(Figure figure, std::optional<double> value);
/// "Cost (EUR)"
QString figureHeading(Figure figure, const Scenario& scenario);

/// The heading of the figure's group.
QString groupLabelOf(const FigureSpec& figure);
/// Whether a table of the run's figures has a row for it. One that is zero has none, unless it is of a part that the
/// scenario has, where zero is an answer: a backup heater that never ran, or no unmet heat.
bool isWorthARow(const FigureSpec& figure, const Scenario& scenario, const Summary& summary);

} // namespace thermocline::ui
