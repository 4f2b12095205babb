#pragma once

#include "core/base/units.h"
#include "core/scenario/weekly_span.h"
#include "core/series/data_file.h"

#include <optional>
#include <string>
#include <vector>

namespace thermocline {

enum class TariffModel { Flat, TimeOfUse, File };

struct TariffParams {
    TariffModel model = TariffModel::Flat;
    std::string currency = "EUR";
    double price_per_kwh = 0.3;
    std::vector<TimedValue> periods;
    DataFile file;
    double adder_per_kwh = 0;
    double scale = 1;
    std::optional<double> mean_per_kwh;
    double feed_in_per_kwh = 0.08;
    double standing_per_day = 0;
    std::optional<double> export_limit_kw;
    std::optional<double> import_limit_kw;
    double co2_kg_kwh = 0.38;
    double primary_energy_factor = 1.8;

    [[nodiscard]] double exportLimit_w() const { return 1000 * export_limit_kw.value_or(kNever_s); }
    [[nodiscard]] double importLimit_w() const { return 1000 * import_limit_kw.value_or(kNever_s); }

    bool operator==(const TariffParams&) const = default;
};

/// The yardstick, and with a power above zero a second source of heat too.
struct BoilerParams {
    double power_kw = 0;
    double efficiency = 0.9;
    double price_per_kwh = 0.11;
    double standing_per_day = 0;
    double co2_kg_kwh = 0.2;
    double primary_energy_factor = 1.1;

    [[nodiscard]] bool isKept() const { return power_kw > 0; }

    bool operator==(const BoilerParams&) const = default;
};

} // namespace thermocline
