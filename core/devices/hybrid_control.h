#pragma once

#include "core/devices/device.h"
#include "core/model/boiler.h"
#include "core/scenario/scenario.h"

namespace thermocline {

enum class HybridRule { Cost, Co2, Outdoor, Plan };
enum class HybridMode { Parallel, Alternative };

struct HybridParams {
    BoilerFuel fuel = BoilerFuel::Gas;
    bool condenses = true;
    HybridRule rule = HybridRule::Cost;
    HybridMode mode = HybridMode::Parallel;
    double switch_c = 0;
    double heating_below_k = 1;
    double hot_water_below_k = 8;
    double delay_s = 900;
    double highest_flow_c = 75;

    bool operator==(const HybridParams&) const = default;
};

/// The boiler in the heat pump's circuit.
class BoilerInCircuit {
public:
    explicit BoilerInCircuit(const Scenario& scenario);

    /// The most that it can give to water at `water_c`.
    [[nodiscard]] double most_w(Zone zone, double water_c) const;
    [[nodiscard]] double efficiency(Zone zone, double water_c, double heat_w) const;

private:
    BoilerCurve m_curve;
    double m_rated_w;
    double m_highest_flow_c;
    PerZone<double> m_coupling_w_k;
    double m_flow_w_k;
};

/// Decides what the boiler does. It takes over the heat pump's calls where the rule prefers it, and has a thermostat of
/// its own for when the heat pump cannot run or falls behind.
class HybridControl {
public:
    /// The scenario must outlive it.
    explicit HybridControl(const Scenario& scenario);

    struct LastStep {
        double load_w = 0; ///< what the heating took
        std::optional<Zone> flat_out_for;
    };

    /// What the boiler is to do, if anything.
    std::optional<Drive> steer(const Observation& now, const PlannedShare* planned, const LastStep& last,
                               Command& command);
    [[nodiscard]] HeatOffer offer(const PlanTerms& terms, Zone zone, double water_c) const;

private:
    struct Help {
        bool is_on = false;
        bool needs_both = false; ///< the boiler alone was not enough
        double cold_since_local_s = kNever_s;
    };

    /// The water's temperatures at which help starts and stops, and which it holds.
    struct Need {
        double start_c = 0;
        double stop_c = 0;
        double hold_c = 0;
    };

    [[nodiscard]] Need needOf(Zone zone, const Observation& now, Thresholds thresholds, bool is_barred) const;
    [[nodiscard]] bool isAllowed(const Conditions& conditions) const;
    /// The share of a call that goes to the boiler, and why.
    [[nodiscard]] std::pair<double, Reason> shareOf(const Drive& call, const Observation& now,
                                                    const PlannedShare* planned, double load_w) const;
    [[nodiscard]] std::pair<double, Reason> shareByCop(const Drive& call, const Observation& now, double load_w) const;
    std::optional<Drive> takeOver(const Observation& now, const PlannedShare* planned, double load_w,
                                  Command& command) const;
    std::optional<Drive> help(Zone zone, const Observation& now, Command& command);
    void goBeforeBackup(std::optional<Zone> served, double local_s, Command& command);

    const Scenario* m_scenario;
    HybridParams m_params;
    BoilerInCircuit m_boiler;
    PerZone<Help> m_help;
    double m_alone_until_local_s = -kNever_s; ///< after the heat pump has fallen behind, in alternative mode
    PerZone<double> m_backup_called_local_s{kNever_s, kNever_s};
};

} // namespace thermocline
