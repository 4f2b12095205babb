#pragma once

#include "core/devices/device.h"
#include "core/scenario/inputs.h"
#include "core/specs/cost_item.h"
#include "core/specs/figure_spec.h"
#include "core/specs/table_builder.h"

namespace thermocline {

struct DeviceSpec;

/// How the schematic shows a device. Where it stands follows from its flows.
struct DeviceLook {
    std::string_view name;
    const char* field = "";         ///< the parameter that a click opens, and whose value is the caption
    std::string_view glyph;         ///< an SVG path about the origin, within 20 units each way
    std::string_view caption;       ///< in place of that value
    std::optional<Channel> charge;  ///< a state of charge, drawn as a bar in the glyph
    std::optional<Channel> reading; ///< a temperature, shown in the caption
    bool is_source = false;         ///< it is where the heat pump takes its heat from
};

/// A run so far, for a device to look over.
struct DeviceFindings {
    const Scenario& scenario;
    const Inputs& inputs;
    const Books& books;
    const DeviceSpec& device;

    /// One of the device's own figures; not a number if it has no value.
    [[nodiscard]] double operator[](std::string_view key) const;
    [[nodiscard]] double days() const { return books.duration_s / kDay_s; }
};

/// All that is said of a device, once.
struct DeviceSpec {
    DeviceLook look;
    void (*add_parameters)(TableBuilder&) = nullptr;
    bool (*is_present)(const Scenario&) = nullptr;
    /// The scenario and the inputs outlive what it makes.
    std::function<Copied<Device>(const Scenario&, const Inputs&)> make;
    std::vector<ChannelSpec> channels;
    std::vector<FigureSpec> figures; ///< each with a route or a tally
    std::vector<CostItem> costs;
    /// Where it is present: why the scenario cannot run, given that each value lies in its range.
    void (*check)(const Scenario&, std::vector<FieldMessage>& problems) = nullptr;
    /// Likewise: what an engineer would say after a run.
    void (*advise)(const DeviceFindings&, std::vector<FieldMessage>& advice) = nullptr;
    std::size_t flows_end = 0; ///< one more than its highest flow; the list sets it

    /// Null if it has none between those places.
    [[nodiscard]] const FigureSpec* flow(Place from, Place to) const {
        const auto found = std::ranges::find_if(figures, [=](const FigureSpec& each) { return each.runs(from, to); });
        return found == figures.end() ? nullptr : &*found;
    }
};

/// Hands out numbers that no other part has.
class NewIds {
public:
    Flow flow();
    Channel channel();
    [[nodiscard]] std::size_t flowsSoFar() const { return m_flows; }
    Figure figure() { return static_cast<Figure>(m_figures++); }

private:
    std::size_t m_flows = static_cast<std::size_t>(Flow::FirstAdded);
    std::size_t m_channels = static_cast<std::size_t>(Channel::FirstAdded);
    std::size_t m_figures = static_cast<std::size_t>(Figure::FirstAdded);
};

/// For DeviceSpec::make: builds a `Made` from the scenario, the inputs and the numbers of its flows and channels.
template <class Made>
auto maker(auto... ids) {
    return [=](const Scenario& scenario, const Inputs& inputs) {
        Copied<Device> device(std::in_place_type<Made>, scenario, inputs, ids...);
        device->overrides = {!std::is_same_v<decltype(&Made::steer), decltype(&Device::steer)>,
                             !std::is_same_v<decltype(&Made::prepare), decltype(&Device::prepare)>,
                             !std::is_same_v<decltype(&Made::respond), decltype(&Device::respond)>};
        return device;
    };
}

std::span<const DeviceSpec> devices();
/// In the order in which they act.
Devices devicesOf(const Scenario& scenario, const Inputs& inputs);
/// The flows between two places of the devices that a scenario has.
std::vector<Flow> deviceFlows(const Scenario& scenario, Place from, Place to);
/// One more than the highest flow that the scenario moves.
std::size_t flowsInUse(const Scenario& scenario);
/// Those whose lowest or highest value is a figure.
std::vector<Flow> watchedFlows(const Scenario& scenario);
/// Whether the meter sees more than the making of heat.
bool sharesTheMeter(const Scenario& scenario);

} // namespace thermocline
