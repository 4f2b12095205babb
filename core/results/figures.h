#pragma once

#include "core/results/channels.h"
#include "core/specs/figure_spec.h"
#include "core/specs/shown_unit.h"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

/// The table of summary figures.
namespace thermocline {

/// By group.
std::span<const FigureSpec> figures();
const FigureSpec& specOf(Figure figure);
/// A flow's power from the value of its channel, which it may share with the flow the other way.
double powerOf_w(const Route& route, double channel_value_w);

/// The figures of a span of time. A ratio with no denominator is absent.
class Summary {
public:
    [[nodiscard]] std::optional<double> operator[](Figure figure) const;
    /// A value that is not finite leaves the figure absent.
    void set(Figure figure, double value);

    bool operator==(const Summary&) const = default;

private:
    std::map<Figure, double> m_values;
};

/// The number alone, to the figure's decimals: "48.98" for a share of 0.4898, "-" if absent.
std::string formatFigure(Figure figure, std::optional<double> value, Units units);
/// The same for the difference of two of its values, which a temperature scale's zero does not shift.
std::string formatChange(Figure figure, std::optional<double> change, Units units);
/// As shownUnitOf(), but a share is in per cent.
ShownUnit figureUnitOf(Quantity quantity, Units units);

/// Whether the heat balance closes to 1e-9 of the heat that moved. One that is not a number does not.
bool balanceCloses(const Summary& summary);

} // namespace thermocline
