#include "core/devices/devices.h"

#include "core/model/weekly_timer.h"

#include <stdexcept>

namespace thermocline {

#define DEVICE(declare) DeviceSpec declare(NewIds& ids);
#include "core/devices/device_list.inc"
#undef DEVICE

double InputInterval::held(const Signal& signal) const {
    const Signal::Piece piece = signal.pieceAt(m_conditions.start_local_s);
    m_conditions.end_local_s = std::min(m_conditions.end_local_s, piece.end_local_s);
    return piece.value;
}

std::optional<double> InputInterval::timed(const std::vector<TimedValue>& timer) const {
    const auto state = timerAt(timer, m_conditions.start_local_s, m_conditions.wall_ahead_s);
    m_conditions.end_local_s = std::min(m_conditions.end_local_s, state.until_local_s);
    return state.active ? std::optional(state.active->value) : std::nullopt;
}

Flow NewIds::flow() {
    return m_flows < kMostFlows ? static_cast<Flow>(m_flows++) : throw std::length_error("raise kMostFlows");
}

Channel NewIds::channel() {
    return m_channels < kMostChannels ? static_cast<Channel>(m_channels++)
                                      : throw std::length_error("raise kMostChannels");
}

std::span<const DeviceSpec> devices() {
    static const std::vector<DeviceSpec> all = [] {
        NewIds ids;
        std::vector<DeviceSpec> specs;
        const auto add = [&](DeviceSpec spec) {
            spec.flows_end = ids.flowsSoFar();
            specs.push_back(std::move(spec));
        };
#define DEVICE(declare) add(declare(ids));
#include "core/devices/device_list.inc"
#undef DEVICE
        if (specs.size() > kMostDevices)
            throw std::length_error("raise kMostDevices");
        for (DeviceSpec& spec : specs)
            for (ChannelSpec& channel : spec.channels)
                channel.is_recorded = spec.is_present;
        return specs;
    }();
    return all;
}

Devices devicesOf(const Scenario& scenario, const Inputs& inputs) {
    Devices present;
    for (const DeviceSpec& device : devices())
        if (device.is_present(scenario))
            present.push_back(device.make(scenario, inputs));
    std::ranges::stable_sort(present, {}, [](const Copied<Device>& device) { return device->turn(); });
    return present;
}

std::vector<Flow> deviceFlows(const Scenario& scenario, Place from, Place to) {
    std::vector<Flow> flows;
    for (const DeviceSpec& device : devices())
        if (const FigureSpec* figure = device.flow(from, to); figure != nullptr && device.is_present(scenario))
            flows.push_back(figure->route.value().flow);
    return flows;
}

std::size_t flowsInUse(const Scenario& scenario) {
    std::size_t count = 0;
    for (const DeviceSpec& device : devices())
        if (device.is_present(scenario))
            count = device.flows_end;
    return count;
}

std::vector<Flow> watchedFlows(const Scenario& scenario) {
    std::vector<Flow> flows;
    for (const DeviceSpec& device : devices())
        for (const FigureSpec& figure : device.figures)
            if (figure.tally && figure.tally->isExtreme() && device.is_present(scenario))
                flows.push_back(figure.tally->flow);
    return flows;
}

double DeviceFindings::operator[](std::string_view key) const {
    const auto figure = std::ranges::find(device.figures, key, &FigureSpec::key);
    if (figure == device.figures.end())
        throw std::logic_error("no such figure: " + std::string(key));
    return figure->valueIn(books);
}

bool sharesTheMeter(const Scenario& scenario) {
    using enum Place;
    return !deviceFlows(scenario, Outside, Bus).empty() || !deviceFlows(scenario, Bus, Outside).empty() ||
           !deviceFlows(scenario, Bus, Store).empty();
}

} // namespace thermocline
