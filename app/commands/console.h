#pragma once

#include "core/specs/shown_unit.h"
#include <chrono>
#include <string>
#include <string_view>
#include <vector>

namespace thermocline {

/// To standard output. Throws OutputError.
void printOutput(std::string_view text);

/// To standard error, each line as "kind: line".
void printMessage(std::string_view kind, std::string_view text);

/// Reads the value of a flag such as "--soc". Throws InputError naming the flag and the range.
double numberArgument(std::string_view flag, std::string_view text, double min, double max);

/// Which of `choices` a flag's value is. Throws InputError naming the flag and the choices.
std::size_t choiceArgument(std::string_view flag, std::string_view text, const std::vector<std::string_view>& choices);

/// --units, which SI stands for where it is absent.
Units unitsArgument(const std::optional<std::string>& text);
inline constexpr const char* kUnitsHelp =
    "si, or us for °F, ft² and BTU/h in text, plots and reports. JSON and CSV stay in SI";

/// A progress bar with the time left, on standard error. It appears only once work has taken a while: on a
/// terminal as one line that is redrawn, in a log as a line now and then.
class ProgressBar {
public:
    ProgressBar() = default;
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    void show(double share_done, std::string_view detail = {});

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point m_started = Clock::now();
    Clock::time_point m_last_shown = m_started + std::chrono::seconds(1);
    double m_first_share = -1;
    bool m_line_is_open = false;
};

} // namespace thermocline
