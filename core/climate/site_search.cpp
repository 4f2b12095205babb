#include "core/base/errors.h"
#include "core/base/near_words.h"
#include "core/base/text.h"
#include "core/climate/nearest_sites.h"
#include "core/table/word_search.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace thermocline {
namespace {

/// A number with its optional degree sign and hemisphere, which is one of the two letters of `hemispheres`.
std::optional<double> parseDegrees(std::string_view text, std::string_view hemispheres) {
    text = trimmed(text);
    const std::size_t hemisphere = text.empty() ? std::string_view::npos : hemispheres.find(text.back());
    if (hemisphere != std::string_view::npos)
        text = trimmed(text.substr(0, text.size() - 1));
    if (constexpr std::string_view kDegree = "°"; text.ends_with(kDegree))
        text = trimmed(text.substr(0, text.size() - kDegree.size()));
    std::string digits(text);
    std::ranges::replace(digits, ',', '.');
    const std::optional<double> number = parseTypedNumber(digits);
    return number && hemisphere == 1 ? -std::abs(*number) : number;
}

std::string keysOf(const std::vector<const ClimateSite*>& sites) {
    std::vector<std::string_view> keys;
    keys.reserve(sites.size());
    for (const ClimateSite* site : sites)
        keys.emplace_back(site->key);
    return fmt::format("{}", fmt::join(keys, ", "));
}

const ClimateSite& siteNear(Location location, std::string_view typed) {
    constexpr double kFarthest_km = 1000;
    const ClimateSite& site = nearestSite(location.latitude_deg, location.longitude_deg);
    if (const double away_km = distance_km(location, site.climate.location); away_km > kFarthest_km)
        throw InputError(fmt::format("no built-in site lies within {} km of {}; the nearest is {}, {:.0f} km away. "
                                     "The latitude comes first, and south and west are negative",
                                     kFarthest_km, inQuotes(typed), site.key, away_km));
    return site;
}

} // namespace

std::optional<Location> parseCoordinates(std::string_view text) {
    constexpr std::size_t kLongest = 100;
    const std::string lower = lowerCase(trimmed(text));
    if (lower.size() > kLongest)
        return std::nullopt;
    // A comma may be a decimal one, so it is the last to be tried as what parts the two.
    for (const char separator : {';', ' ', '\t', ','}) {
        for (std::size_t at = lower.find(separator); at != std::string::npos; at = lower.find(separator, at + 1)) {
            std::string_view first = trimmed(std::string_view(lower).substr(0, at));
            first.remove_suffix(first.ends_with(',') ? 1 : 0);
            const std::optional<double> latitude_deg = parseDegrees(first, "ns");
            const std::optional<double> longitude_deg = parseDegrees(std::string_view(lower).substr(at + 1), "ew");
            if (!latitude_deg || !longitude_deg)
                continue;
            if (std::abs(*latitude_deg) > 90 || std::abs(*longitude_deg) > 180)
                throw InputError(inQuotes(text) + " is not on the earth; give a latitude from -90 to 90, then a "
                                                  "longitude from -180 to 180",
                                 "place");
            return Location{*latitude_deg, *longitude_deg};
        }
    }
    return std::nullopt;
}

double distance_km(Location from, Location to) {
    constexpr double kDegree_rad = std::numbers::pi / 180;
    constexpr double kEarthRadius_km = 6371;
    const double from_rad = from.latitude_deg * kDegree_rad;
    const double to_rad = to.latitude_deg * kDegree_rad;
    const double cosine =
        std::sin(from_rad) * std::sin(to_rad) +
        std::cos(from_rad) * std::cos(to_rad) * std::cos((to.longitude_deg - from.longitude_deg) * kDegree_rad);
    return kEarthRadius_km * std::acos(std::clamp(cosine, -1.0, 1.0));
}

const ClimateSite& nearestSite(double latitude_deg, double longitude_deg) {
    return *std::ranges::min_element(climateSites(), {}, [&](const ClimateSite& site) {
        return distance_km({latitude_deg, longitude_deg}, site.climate.location);
    });
}

std::vector<const ClimateSite*> nearestAmong(std::vector<const ClimateSite*> sites, Location location) {
    constexpr std::size_t kOffered = 5;
    std::ranges::sort(sites, {},
                      [&](const ClimateSite* site) { return distance_km(location, site->climate.location); });
    sites.resize(std::min(sites.size(), kOffered));
    return sites;
}

std::vector<const ClimateSite*> searchSites(std::string_view words) {
    std::vector<const ClimateSite*> found;
    for (const ClimateSite& site : climateSites())
        if (hasAllWords(fmt::format("{} {} {} {}", site.key, site.name, site.country, site.other_names), words))
            found.push_back(&site);
    std::ranges::stable_sort(found, {}, [&](const ClimateSite* site) { return !hasAllWords(site->name, words); });
    return found;
}

const ClimateSite& siteNamed(std::string_view key_name_or_coordinates) {
    const std::string_view typed = trimmed(key_name_or_coordinates);
    if (const std::optional<Location> location = parseCoordinates(typed))
        return siteNear(*location, typed);
    const std::string wanted = searchWords(typed);
    const std::vector<const ClimateSite*> found = searchSites(typed);
    for (const ClimateSite* site : found)
        if (found.size() == 1 || wanted == searchWords(site->key) || wanted == searchWords(site->name))
            return *site;
    if (!found.empty() && !wanted.empty())
        throw InputError(fmt::format("{} fits several sites; choose one of {}", inQuotes(typed), keysOf(found)));
    std::vector<std::string_view> keys;
    std::ranges::transform(climateSites(), std::back_inserter(keys), &ClimateSite::key);
    if (const std::vector<std::string_view> nearest = nearWords(wanted, keys); !nearest.empty())
        throw InputError(
            fmt::format("{} is not a built-in site; {} Coordinates such as \"53.4, -2.2\" give the nearest",
                        inQuotes(typed), didYouMean(nearest)));
    throw InputError(fmt::format("{} is not a built-in site; give coordinates such as \"53.4, -2.2\" for the nearest, "
                                 "or one of {}",
                                 inQuotes(typed), keysOf(searchSites(""))));
}

} // namespace thermocline
