#pragma once

#include "core/parameters/parameter.h"
#include "core/specs/shown_unit.h"

/// Parameter values as people type and read them.
namespace thermocline {

/// Reads any value but a table. Throws InputError saying what is allowed; the range is left to validate().
Value parseValue(const Parameter& parameter, std::string_view text, Units units = Units::Si);
/// For display: a number with its unit, an option's label, "3 rows".
std::string describeValue(const Parameter& parameter, const Value& value, Units units = Units::Si);
/// A number that a run has worked out, to three digits or whole.
std::string automaticText(double value);
/// "6.24 kW (automatic)"
std::string describeAutomatic(const Parameter& parameter, double value, const ShownUnit& unit);
/// "a number from 1 to 1000000 kg", "one of: exact, step".
std::string describeAllowed(const Parameter& parameter, Units units = Units::Si);
std::string notAllowedMessage(const Parameter& parameter, std::string_view shown_value);
/// "1 to 1000000 kg"
std::string describeRange(Range range, Quantity quantity, Units units = Units::Si);
/// From its least to its greatest, though a reciprocal turns it round.
Range shownRange(Range stored, const ShownUnit& unit);
std::string withUnit(double number, std::string_view unit);
/// "tank.surroundings is room"; empty for a parameter that always applies.
std::string describeConditions(const Parameter& parameter);

/// Throws InputError.
double parseCell(const TableColumn& column, std::string_view text, Units units = Units::Si);
/// The text that parseCell reads back.
std::string formatCell(const TableColumn& column, double cell, Units units = Units::Si);

const std::string& labelOf(const Parameter& parameter, Units units);
std::string helpOf(const Parameter& parameter, Units units);
/// An error or advice with its amounts in `units`. Each line is about the field whose path it starts with, or else
/// about `about`. A line about no field, or about a data file, stays as it is: its units are the file's.
std::string messageInUnits(std::string_view message, Units units, const Parameter* about = nullptr);

} // namespace thermocline
