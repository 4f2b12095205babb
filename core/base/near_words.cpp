#include "core/base/near_words.h"

#include "core/base/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

namespace thermocline {
namespace {

/// From the likeliest slip down.
enum class Slip { Spelling, EndLeftOff, OneTypo, Typos, Part, OtherEnd, TypoInPart, TooFar };

/// In lower case, with "_" between its words, and without the dashes of a flag.
std::string plainSpelling(std::string_view word) {
    constexpr std::size_t kLongest = 200;
    std::string plain = lowerCase(trimmed(word).substr(0, kLongest));
    std::ranges::replace_if(
        plain, [](char letter) { return letter == '-' || letter == ' ' || letter == '.' || letter == '/'; }, '_');
    return plain.erase(0, plain.find_first_not_of('_'));
}

/// Letters added, dropped, changed, or swapped with a neighbour: the optimal string alignment distance.
std::size_t typosBetween(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> two_above = row;
    for (std::size_t i = 1; i <= from.size(); ++i) {
        two_above.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({above[j - 1] + (from[i - 1] == to[j - 1] ? 0U : 1U), above[j] + 1, row[j - 1] + 1});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], two_above[j - 2] + 1);
        }
    }
    return row.back();
}

/// Both are plainly spelt.
Slip slipBetween(const std::string& word, const std::string& choice) {
    if (word == choice)
        return Slip::Spelling;
    if (choice.starts_with(word + '_'))
        return Slip::EndLeftOff;
    const std::size_t typos = typosBetween(word, choice);
    if (typos == 1 && word.size() > 1)
        return Slip::OneTypo;
    if (typos <= std::min<std::size_t>((word.size() - 1) / 5 + 1, 3) && word.size() > 5)
        return Slip::Typos;
    if (word.size() >= 3 && ('_' + choice).find('_' + word) != std::string::npos)
        return Slip::Part;
    const auto without_end = [](const std::string& words) { return words.substr(0, words.rfind('_')); };
    if ((word.find('_') != std::string::npos && without_end(word) == without_end(choice)) ||
        (choice.size() >= 3 && word.starts_with(choice)))
        return Slip::OtherEnd;
    for (std::size_t end = choice.find('_'); end != std::string::npos; end = choice.find('_', end + 1))
        if (word.size() >= 5 && typosBetween(word, choice.substr(0, end)) == 1)
            return Slip::TypoInPart;
    return Slip::TooFar;
}

} // namespace

std::vector<std::string_view> nearWords(std::string_view word, const std::vector<std::string_view>& choices) {
    constexpr std::size_t kMostSuggested = 6;
    const std::string plain = plainSpelling(word);
    std::vector<std::string_view> nearest;
    if (plain.empty())
        return nearest;
    Slip likeliest = Slip::TooFar;
    for (const std::string_view choice : choices) {
        const Slip slip = slipBetween(plain, plainSpelling(choice));
        if (slip < likeliest) {
            likeliest = slip;
            nearest.clear();
        }
        if (slip == likeliest && slip != Slip::TooFar && std::ranges::count(nearest, choice) == 0)
            nearest.push_back(choice);
    }
    if (nearest.size() > kMostSuggested)
        nearest.clear();
    return nearest;
}

std::string didYouMean(const std::vector<std::string_view>& words) {
    std::string text = "did you mean ";
    for (std::size_t i = 0; i < words.size(); ++i)
        text += (i == 0 ? "" : (i + 1 == words.size() ? " or " : ", ")) + inQuotes(words[i]);
    return text + '?';
}

std::string nearOrAllChoices(std::string_view word, const std::vector<std::string_view>& choices) {
    const std::vector<std::string_view> nearest = nearWords(word, choices);
    return nearest.empty() ? fmt::format("give one of: {}", fmt::join(choices, ", ")) : didYouMean(nearest);
}

} // namespace thermocline
