#include "tests/support/si_amounts.h"

#include <QRegularExpression>

namespace thermocline::testing {

std::string siAmountsIn(const std::string& text) {
    static const QRegularExpression kSiUnit(
        R"(.{0,30}(°C|ΔT50|(?<!kWh/|Sun/)m²|m³|W/m?K|K/km|[Ll]itre|kelvin|metre|(\d |\()(K|Kh|kg|L|mm|m|km|m/s)\b))");
    std::string found;
    for (const QRegularExpressionMatch& match : kSiUnit.globalMatch(QString::fromStdString(text)))
        found += match.captured().toStdString() + '\n';
    return found;
}

} // namespace thermocline::testing
