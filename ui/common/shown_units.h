#pragma once

#include "core/specs/shown_unit.h"

#include <QString>

#include <functional>

class QObject;

/// The units of everything that the program shows. Like its language, there is one choice for all of it.
namespace thermocline::ui {

Units shownUnits();
/// On the GUI thread.
void setShownUnits(Units units);
/// Calls `follow` after each change, as long as `owner` lives.
void followUnits(QObject* owner, const std::function<void()>& follow);

/// Holds this thread to `units` while it lives, so that one document is never drawn in two systems.
class UnitsPin {
public:
    explicit UnitsPin(Units units);
    ~UnitsPin();
    UnitsPin(const UnitsPin&) = delete;
    UnitsPin& operator=(const UnitsPin&) = delete;

private:
    std::optional<Units> m_before;
};

ShownUnit unitFor(Quantity quantity);
/// For plots of watts: kW, or kBTU/h for heat.
ShownUnit plottedPowerUnit(Quantity quantity);
/// "Outdoor (°C)"
QString labelFor(std::string_view label, Quantity quantity);

/// inputText(), resultText() and inUnits() in the units that are shown.
QString shownInput(double stored, Quantity quantity);
QString shownResult(double stored, Quantity quantity, int decimals);
QString shownSentence(std::string_view sentence);

} // namespace thermocline::ui
