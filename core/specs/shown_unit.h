#pragma once

#include "core/specs/quantity.h"

#include <optional>
#include <string>

/// The units that people read and type. Scenarios, results and files are in SI whichever is chosen.
namespace thermocline {

enum class Units { Si, Us };

struct ShownUnit {
    std::string name;
    double scale = 1;
    double offset = 0;
    bool is_reciprocal = false; ///< the shown number is `scale` over the stored one

    [[nodiscard]] bool converts() const { return scale != 1; }
    [[nodiscard]] double shown(double stored) const { return is_reciprocal ? scale / stored : scale * stored + offset; }
    /// To ten digits, so that a file holds 20 for 68 °F.
    [[nodiscard]] double stored(double shown) const;
    /// An input's number. A converted one has four digits, or as many as were typed; any other has up to `digits`.
    [[nodiscard]] std::string text(double stored, int digits = 12) const;
    /// "45 °C", "30°"
    [[nodiscard]] std::string after(std::string_view number) const;
};

ShownUnit shownUnitOf(Quantity quantity, Units units);

/// An input with its unit, for a sentence: "130 m²" or "1399 ft²".
std::string inputText(double stored, Quantity quantity, Units units);
/// A result likewise. `decimals` are those in SI; a converted one is about as fine: "6.2 kW" or "21 200 BTU/h".
std::string resultText(double stored, Quantity quantity, Units units, int decimals);
/// Sets apart the thousands of a printed number of five digits or more.
std::string withThousandsApart(std::string number);

/// The stored value of what was typed. A bare number is in `units`; one with its unit may be in either system.
std::optional<double> parseAmount(std::string_view text, Quantity quantity, Units units);

} // namespace thermocline
