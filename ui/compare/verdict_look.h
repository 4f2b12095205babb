#pragma once

#include "ui/compare/differences.h"
#include "ui/theme/theme.h"

namespace thermocline::ui {

struct VerdictLook {
    const char* state; ///< for setStyleState()
    QColor Colours::*colour;
    const char* words; ///< for those who cannot see the colour
};

inline VerdictLook lookOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Better:
        return {"good", &Colours::good, ", better"};
    case Verdict::Worse:
        return {"error", &Colours::error, ", worse"};
    case Verdict::Doubtful:
        return {"advice", &Colours::warning, ", but at a price"};
    case Verdict::Neither:
        break;
    }
    return {"", &Colours::text, ""};
}

} // namespace thermocline::ui
