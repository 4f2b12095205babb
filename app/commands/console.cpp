#include "app/commands/console.h"

#include "app/system/terminal.h"
#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/base/typed_amount.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <system_error>

namespace thermocline {
namespace {

void printToError(const std::string& text) {
    std::fputs(text.c_str(), stderr);
}

/// As a key does, a flag ends in its unit, if it has one: "--step-s".
Quantity quantityOfFlag(std::string_view flag) {
    using enum Quantity;
    for (const auto& [ending, quantity] : {std::pair{"-s", Time_s},
                                           {"-h", Time_h},
                                           {"-kw", Heat_kw},
                                           {"-kwh", Energy_kwh},
                                           {"-m2", Area_m2},
                                           {"-c", Temperature_c}})
        if (flag.ends_with(ending))
            return quantity;
    return Unitless;
}

} // namespace

void printOutput(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw OutputError("cannot write to standard output: " + std::generic_category().message(errno));
}

void printMessage(std::string_view kind, std::string_view text) {
    for (const std::string_view line : split(text, '\n'))
        printToError(fmt::format("{}: {}\n", kind, printable(line)));
}

double numberArgument(std::string_view flag, std::string_view text, double min, double max) {
    const Quantity quantity = quantityOfFlag(flag);
    const std::optional<double> number = parseAmount(text, quantity, Units::Si);
    const std::string unit = shownUnitOf(quantity, Units::Us).converts() ? ' ' + std::string(symbolOf(quantity)) : "";
    if (!number || *number < min || *number > max)
        throw InputError(fmt::format("{}: {} is not allowed{}; give a number from {} to {}{}", flag, inQuotes(text),
                                     number ? "" : otherUnitNote(text, symbolOf(quantity)), min, max, unit));
    return *number;
}

std::size_t choiceArgument(std::string_view flag, std::string_view text, const std::vector<std::string_view>& choices) {
    std::string word = lowerCase(trimmed(text));
    std::ranges::replace(word, '-', '_');
    const auto found = std::ranges::find(choices, word);
    if (found == choices.end())
        throw InputError(
            fmt::format("{}: {} is not allowed; {}", flag, inQuotes(text), nearOrAllChoices(text, choices)));
    return static_cast<std::size_t>(found - choices.begin());
}

Units unitsArgument(const std::optional<std::string>& text) {
    return choiceArgument("--units", text.value_or("si"), {"si", "us"}) == 0 ? Units::Si : Units::Us;
}

ProgressBar::~ProgressBar() {
    if (m_line_is_open)
        printToError("\r\x1b[K");
}

void ProgressBar::show(double share_done, std::string_view detail) {
    using namespace std::chrono_literals;
    if (m_first_share < 0) { // resumed work starts part-way
        m_first_share = share_done;
        m_started = Clock::now();
    }
    const bool is_terminal = errorsGoToTerminal();
    const Clock::time_point now = Clock::now();
    if (now - m_last_shown < (is_terminal ? 100ms : 4000ms) || share_done <= m_first_share)
        return;
    m_last_shown = now;
    constexpr int kWidth = 24;
    const double left_s =
        std::chrono::duration<double>(now - m_started).count() * (1 - share_done) / (share_done - m_first_share);
    const std::string bar(static_cast<std::size_t>(share_done * kWidth), '#');
    const std::string line =
        fmt::format("[{:<{}}] {:3.0f} %  {:.0f} s left  {}", bar, kWidth, 100 * share_done, left_s, detail);
    printToError(is_terminal ? "\r\x1b[K" + line : line + '\n');
    m_line_is_open = is_terminal;
}

} // namespace thermocline
