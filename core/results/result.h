#pragma once

#include "core/base/errors.h"
#include "core/results/channels.h"
#include "core/results/decision.h"
#include "core/results/figures.h"
#include "core/results/packed_values.h"
#include "core/results/plan.h"
#include "core/scenario/scenario.h"

#include <string>
#include <vector>

namespace thermocline {

/// A unit as shown: money is in the scenario's currency.
std::string unitOf(Quantity quantity, const Scenario& scenario, Units units);

struct Column {
    Channel channel;
    int layer = 0;       ///< from 1 at the bottom, for Channel::TankLayer
    PackedValues values; ///< NaN where undefined, such as the COP of a heat pump at rest

    [[nodiscard]] std::string key() const;
    [[nodiscard]] std::string label() const;
};

/// Columnar time series. Row i covers the interval that ends at time_s[i]; the first starts at 0.
/// A run has only the columns that its components give.
struct Series {
    std::vector<double> time_s;
    std::vector<Column> columns;
    std::vector<Decision> decisions; ///< in order of time, whatever the rows
    std::vector<Plan> plans;         ///< likewise

    [[nodiscard]] const Column* find(Channel channel, int layer = 0) const;
    /// The decision in force at a time; null before the first.
    [[nodiscard]] const Decision* decisionAt(double at_s) const;
    /// The plan in force at a time; null if there is none.
    [[nodiscard]] const Plan* planAt(double at_s) const;
    /// Adds later rows of the same run.
    void append(Series later);
    /// Room for so many rows, which costs nothing until it is written, and spares them being copied as they grow.
    void reserve(std::size_t rows);
};

struct MonthSummary {
    int year = 0;
    int month = 0;
    Summary summary;
};

/// What a run found, up to the time it has reached.
struct Outcome {
    Summary summary;
    std::vector<MonthSummary> monthly;
    std::vector<FieldMessage> warnings; ///< advice, and notes on the inputs
    bool is_partial = false;            ///< stopped before its end
    std::string controller;             ///< the name of one that gave orders from outside the scenario; else empty
    FileChecksums checksums;
    std::map<std::string, double> automatic; ///< by path, the numbers that the run took where the scenario has none
};

struct Result {
    Scenario scenario;
    Outcome outcome;
    Series series;
};

} // namespace thermocline
