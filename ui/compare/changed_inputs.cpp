#include "ui/compare/changed_inputs.h"

#include "ui/common/field_text.h"

#include <algorithm>
#include <array>

namespace thermocline::ui {
namespace {

bool isAnInput(const Parameter& parameter) {
    return parameter.path != "name" && parameter.path != "description";
}

QString valueOrNone(const Parameter& parameter, const Scenario& scenario) {
    const QString text = fieldValueText(parameter, scenario);
    return text.isEmpty() ? "none" : text;
}

std::optional<DifferingInput> inputIfDiffering(const Parameter& parameter,
                                               const std::vector<const Scenario*>& scenarios) {
    QStringList texts;
    std::vector<Value> distinct;
    for (const Scenario* scenario : scenarios) {
        if (!applies(parameter, *scenario)) {
            texts << QString();
            continue;
        }
        const Value value = parameter.get(*scenario);
        const auto kind = std::ranges::find(distinct, value) - distinct.begin();
        if (kind == std::ssize(distinct))
            distinct.push_back(value);
        // Two tables may both be "3 rows".
        texts << (parameter.kind == ValueKind::Table ? QString("Table %1, ").arg(kind + 1) : QString()) +
                     valueOrNone(parameter, *scenario);
    }
    return distinct.size() > 1 ? std::optional(DifferingInput{fieldName(parameter), texts}) : std::nullopt;
}

QString describeEdit(const Parameter& field, const Scenario& scenario) {
    constexpr std::array kSelfEvident{"control.strategy", "building.type", "heat_pump.unit", "weather.site"};
    if (std::ranges::count(kSelfEvident, field.path) > 0)
        return valueOrNone(field, scenario);
    const bool is_number = field.kind == ValueKind::Number || field.kind == ValueKind::Integer;
    return fieldPhrase(field) + (is_number ? " " : ": ") + valueOrNone(field, scenario);
}

} // namespace

std::vector<DifferingInput> differingInputs(const std::vector<const Scenario*>& scenarios) {
    std::vector<DifferingInput> inputs;
    for (const Parameter& parameter : parameters())
        if (auto input = isAnInput(parameter) ? inputIfDiffering(parameter, scenarios) : std::nullopt)
            inputs.push_back(std::move(*input));
    return inputs;
}

// Greedy: each edit is the one that leaves the fewest fields different. Of equals, a plain field beats a preset.
std::vector<const Parameter*> editsBetween(const Scenario& from, const Scenario& to) {
    std::vector<std::pair<const Parameter*, Value>> left;
    for (const Parameter& field : parameters())
        if (Value value = field.get(to); isAnInput(field) && value != field.get(from) && applies(field, to))
            left.emplace_back(&field, std::move(value));
    std::stable_partition(left.begin(), left.end(), [](const auto& wanted) { return !wanted.first->is_preset; });
    const auto is_met_in = [](const Scenario& scenario) {
        return [&scenario](const auto& wanted) { return wanted.first->get(scenario) == wanted.second; };
    };
    std::vector<const Parameter*> edits;
    for (Scenario edited = from; !left.empty(); std::erase_if(left, is_met_in(edited))) {
        const Parameter* best = nullptr;
        Scenario after_best;
        std::ptrdiff_t most_met = 0;
        for (const auto& [field, value] : left) {
            Scenario tried = edited;
            field->set(tried, value);
            if (const auto met = std::ranges::count_if(left, is_met_in(tried)); met > most_met) {
                best = field;
                after_best = std::move(tried);
                most_met = met;
            }
        }
        if (most_met <= 1) { // no edit stands for another
            for (const auto& [field, value] : left)
                if (!field->is_preset)
                    edits.push_back(field);
            break;
        }
        edits.push_back(best);
        edited = std::move(after_best);
    }
    std::ranges::sort(edits); // into the editors' order
    return edits;
}

QString describeEdits(const std::vector<const Parameter*>& edits, const Scenario& scenario, std::size_t most) {
    QStringList parts;
    for (std::size_t index = 0; index < std::min(most, edits.size()); ++index)
        parts << describeEdit(*edits[index], scenario);
    return parts.join(", ") + (edits.size() > most ? QString(" and %1 more").arg(edits.size() - most) : QString());
}

} // namespace thermocline::ui
