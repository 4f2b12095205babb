#include "core/study/figure_names.h"

#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"

#include <fmt/format.h>

namespace thermocline {
namespace {

template <class Spec>
auto idOfKey(std::span<const Spec> specs, std::string_view key, std::string_view kind) {
    std::vector<std::string_view> keys;
    for (const Spec& spec : specs) {
        if (spec.key == key)
            return spec.id;
        keys.push_back(spec.key);
    }
    throw InputError(fmt::format("unknown {} {}; {}", kind, inQuotes(key), nearOrAllChoices(key, keys)));
}

} // namespace

Figure parseFigure(std::string_view key) {
    return idOfKey(figures(), key, "figure");
}

Channel parseChannel(std::string_view key) {
    return idOfKey(channels(), key, "series");
}

} // namespace thermocline
