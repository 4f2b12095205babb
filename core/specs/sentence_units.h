#pragma once

#include "core/specs/shown_unit.h"

namespace thermocline {

/// A sentence of ours, which is written and saved in SI, with its amounts in `units`. An amount is a number, a range or
/// a list, then a space and a quantity's symbol: "0 to 2 °C". Text in double quotes is the user's, and stays.
///
/// `about` settles a symbol that several quantities share. Otherwise kg is a mass unless it is "of water", and watts
/// are heat unless the sentence speaks of something electric. Either reading gives a true amount.
std::string inUnits(std::string_view sentence, Units units, Quantity about = Quantity::Unitless);

} // namespace thermocline
