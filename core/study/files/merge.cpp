#include "core/study/files/merge.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/study/files/run_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace thermocline {
namespace {

/// "2/8, 4/8 to 7/8"
std::string listOfShards(const std::vector<std::size_t>& numbers, std::size_t count) {
    constexpr std::size_t kMostListed = 200;
    std::vector<std::string> parts;
    for (std::size_t first = 0; first < numbers.size() && parts.size() < kMostListed; ++first) {
        std::size_t last = first;
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1)
            ++last;
        constexpr std::size_t kLongStretch = 8;
        parts.push_back(Shard{numbers[first], count}.text());
        if (last - first >= kLongStretch) {
            parts.back() += " to " + Shard{numbers[last], count}.text();
            first = last;
        }
    }
    return fmt::format("{}{}", fmt::join(parts, ", "), parts.size() == kMostListed ? " and perhaps more" : "");
}

bool isCutOff(const LineReader& reader) {
    constexpr std::string_view kStart = R"({"index":)";
    const std::string_view line = reader.line().c_str(); // up to any zeros that a power cut left
    return !reader.isTerminated() && (line.starts_with(kStart) || kStart.starts_with(line)) &&
           (line.size() < reader.line().size() || !Json::accept(line));
}

} // namespace

MergedRuns::MergedRuns(std::vector<std::filesystem::path> files) : m_files(std::move(files)) {
    for (std::size_t file = 0; file < m_files.size(); ++file)
        for (LineReader reader(m_files[file]); reader.next();)
            if (!trimmed(reader.line()).empty() && !isCutOff(reader))
                add(reader, file);
    if (m_found == 0)
        throw InputError(
            fmt::format("{} no runs; give the files that \"sweep\" wrote",
                        m_files.size() == 1 ? printable(textFromPath(m_files[0])) + " holds" : "the files hold"));
}

void MergedRuns::add(const LineReader& reader, std::size_t file) {
    const std::string place = reader.place();
    Json run = parseRunLine(reader.line(), place);
    const RunLabel label = labelOfRun(run, place);
    if (m_places.empty()) {
        m_places.resize(label.runs);
        m_sweep_id = label.sweep_id;
        m_first_place = place;
    }
    if (label.sweep_id != m_sweep_id || label.runs != m_places.size())
        throw InputError(
            fmt::format("{}: it is a run of another sweep than {}; their settings, values, seeds or data differ", place,
                        m_first_place));
    m_shard_counts.insert(label.shard.count);
    std::optional<Place>& known = m_places[label.index];
    if (known) {
        run.erase("shard");
        if (run != runAt(*known))
            throw InputError(fmt::format("{}: run {} has another result in {}; leave one file out", place, label.index,
                                         printable(textFromPath(m_files[known->file]))));
        return;
    }
    known = Place{file, reader.offset()};
    ++m_found;
    m_failures += label.has_failed ? 1 : 0;
}

Json MergedRuns::runAt(Place place) {
    constexpr std::size_t kMostOpenFiles = 100;
    if (m_readers.size() == kMostOpenFiles && !m_readers.contains(place.file))
        m_readers.erase(std::prev(m_readers.end()));
    LineReader& reader = m_readers.try_emplace(place.file, m_files[place.file]).first->second;
    reader.seek(place.offset);
    reader.next();
    const std::string name = printable(textFromPath(m_files[place.file]));
    Json run = parseRunLine(reader.line(), name);
    if (labelOfRun(run, name).sweep_id != m_sweep_id)
        throw InputError(name + ": it changed while it was read");
    run.erase("shard");
    return run;
}

std::string MergedRuns::whatIsMissing() const {
    const std::size_t runs = m_places.size();
    if (m_found == runs)
        return {};
    std::string text = fmt::format("{} of {} runs are missing", runs - m_found, runs);
    const std::size_t count = *m_shard_counts.rbegin();
    if (count == 1)
        return text + "\nthe sweep is unfinished; give its command again to resume it";
    std::vector<std::size_t> lacking(count);
    for (std::size_t index = 0; index < runs; ++index)
        lacking[index % count] += m_places[index] ? 0U : 1U;
    std::vector<std::size_t> absent;
    std::vector<std::size_t> unfinished;
    for (std::size_t number = 1; number <= count; ++number)
        if (lacking[number - 1] > 0)
            (lacking[number - 1] == Shard{number, count}.sizeIn(runs) ? absent : unfinished).push_back(number);
    if (!absent.empty())
        text += "\nmissing shards: " + listOfShards(absent, count);
    if (!unfinished.empty())
        text += "\nunfinished shards, which resume when run again: " + listOfShards(unfinished, count);
    return text;
}

void MergedRuns::write(RunFormat format, const std::function<void(std::string_view)>& output) {
    std::optional<RunTable> table;
    for (const std::optional<Place>& place : m_places) {
        if (!place)
            continue;
        const Json run = runAt(*place);
        if (format == RunFormat::Csv && !table)
            output(table.emplace(run).header());
        output(table ? table->row(run) : compactJsonText(run) + '\n');
    }
}

} // namespace thermocline
