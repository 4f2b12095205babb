#pragma once

#include "tests/measurements/comparison.h"

#include <filesystem>
#include <string_view>

/// Runs of the dynamic building, its heating and its cooling as cases 600 and 900 of ASHRAE 140 (BESTEST).
namespace thermocline::validation {

enum class BestestCase { Light = 600, Heavy = 900 };
enum class BestestPlant { Fitted, None };
/// The test prescribes warm air and a thermostat that reads the air. A home has radiators and the operative
/// temperature.
enum class BestestHeating { AsPrescribed, AsInAHome };

struct BestestYear {
    double heating_mwh = 0;
    double cooling_mwh = 0;
    double peak_heating_kw = 0; ///< of hourly means, as are the temperatures
    double peak_cooling_kw = 0;
    double max_c = -1000;
    double min_c = 1000;
    double mean_c = 0;
    Trace february_load_kw; ///< 1 February, over the hour's end; cooling is negative
    Trace february_c;
};

/// `reference` is the folder with the Denver weather and the programs' results.
BestestYear runBestest(const std::filesystem::path& reference, BestestCase which, BestestPlant plant,
                       BestestHeating heating = BestestHeating::AsPrescribed);

struct BestestRange {
    double programs_low = 0;
    double programs_high = 0;
    double accepted_low = 0; ///< NaN where the standard has none
    double accepted_high = 0;
};

/// For a name such as "600FF" and a quantity such as "heating_mwh".
BestestRange bestestRange(const std::filesystem::path& reference, std::string_view name, std::string_view quantity);
/// The hours of 1 February, a trace for each reference program.
std::vector<Trace> bestestFebruary(const std::filesystem::path& reference, std::string_view name);

} // namespace thermocline::validation
