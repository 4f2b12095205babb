#pragma once

#include "core/results/result.h"

#include <QString>

namespace thermocline::ui {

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
