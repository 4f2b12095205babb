#include "tests/report/report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace thermocline::validation {

MarkdownTable::MarkdownTable(const std::vector<std::string>& headings) {
    add(headings);
    add(std::vector<std::string>(headings.size(), "---"));
}

void MarkdownTable::add(const std::vector<std::string>& cells) {
    m_text += fmt::format("| {} |\n", fmt::join(cells, " | "));
}

std::string fixed(double value, int decimals) {
    return std::isnan(value) ? "-" : fmt::format("{:.{}f}", value, decimals);
}

std::string percent(double share, int decimals) {
    return std::isnan(share) ? "-" : fixed(100 * share, decimals) + " %";
}

std::string signedPercent(double share) {
    return (share >= 0 ? "+" : "") + percent(share);
}

} // namespace thermocline::validation
