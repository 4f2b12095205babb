#pragma once

#include "core/specs/quantity.h"
#include "core/study/gallery/example_runs.h"

#include <functional>
#include <span>

/// The built-in examples, each with the figures that answer its question. Only the papers' figures are stored.
namespace thermocline {

enum class Verdict { Within, Missed, NoAim };

/// A paper's figure, or its range.
struct Published {
    double low = 0;
    double high = 0;
    std::optional<double> tolerance; ///< the aim of docs/validation.md, in the figure's unit

    /// From the nearer end of the range; zero inside it.
    [[nodiscard]] double differenceOf(double ours) const;
    [[nodiscard]] Verdict verdictOn(double ours) const;
};

struct GalleryFigure {
    std::string label;
    std::string unit; ///< with "%", values run to 100
    int decimals = 0;
    std::function<double(ExampleRuns&)> measure;
    std::optional<Published> paper;
    Quantity quantity = Quantity::Unitless; ///< of a summary figure
};

struct GalleryEntry {
    std::string name; ///< as in "example:NAME"
    std::string topic;
    std::string title;
    std::string question;
    std::string description;
    std::string source; ///< of the paper's figures; empty if there are none
    std::string note;   ///< what to know before comparing
    std::string page;   ///< where the manual says more, such as "validation.md#classic-model"
    std::vector<GalleryFigure> figures;
};

/// By topic, in the order in which to read them.
std::span<const GalleryEntry> gallery();
/// Throws InputError, suggesting the nearest name.
const GalleryEntry& galleryEntry(std::string_view name);

/// Runs the example and its variants, and delivers each figure in turn, until all are known or a stop is requested.
void measureExample(const GalleryEntry& entry, const std::stop_token& stop,
                    const std::function<void(std::size_t figure, double value)>& deliver);

} // namespace thermocline
