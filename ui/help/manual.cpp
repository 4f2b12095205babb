#include "ui/help/manual.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace thermocline::ui {
namespace {

std::vector<ManualSection> sectionsOfPage(const QString& file, const QString& markdown) {
    static const QRegularExpression kHeading("^(#{1,6}) +(.*)");
    static const QRegularExpression kNotInAnchors("[^\\p{L}\\p{N} _-]");
    std::vector<ManualSection> sections;
    QHash<QString, int> uses;
    bool is_code = false;
    for (const QString& line : markdown.split('\n')) {
        is_code = is_code != line.trimmed().startsWith("```");
        const QRegularExpressionMatch match = kHeading.match(line);
        if (is_code || !match.hasMatch()) {
            if (!sections.empty())
                sections.back().text += line + ' ';
            continue;
        }
        const QString heading = match.captured(2).remove('`').trimmed();
        QString anchor = heading.toLower().remove(kNotInAnchors).replace(' ', '-');
        if (const int before = uses[anchor]++; before > 0)
            anchor += '-' + QString::number(before);
        sections.push_back({static_cast<int>(match.capturedLength(1)), heading, file + '#' + anchor, {}});
    }
    return sections;
}

std::vector<ManualPage> readManual() {
    static const QRegularExpression kComment("<!--.*?-->", QRegularExpression::DotMatchesEverythingOption);
    const QDir folder(":/docs");
    QStringList files{"tutorial.md",     "window.md",  "units.md",        "install.md",     "my-home.md",
                      "advice.md",       "hybrid.md",  "pipes.md",        "borehole.md",    "cooling.md",
                      "car.md",          "weather.md", "data-files.md",   "calibration.md", "measured-logs.md",
                      "classroom.md",    "models.md",  "heat-pumps.md",   "control.md",     "studies.md",
                      "command-line.md", "python.md",  "library.md",      "validation.md",  "performance.md",
                      "parameters.md",   "formats.md", "architecture.md", "extending.md"};
    files += folder.entryList({"*.md"});
    files.removeDuplicates();
    std::vector<ManualPage> pages;
    for (const QString& name : files) {
        QFile file(folder.filePath(name));
        const QString markdown =
            file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()).remove(kComment) : "";
        if (std::vector<ManualSection> sections = sectionsOfPage(name, markdown); !sections.empty())
            pages.push_back({name, markdown, std::move(sections)});
    }
    return pages;
}

} // namespace

const std::vector<ManualPage>& manualPages() {
    static const std::vector<ManualPage> pages = readManual();
    return pages;
}

ManualPlace findInManual(const QString& link) {
    const auto page = std::ranges::find(manualPages(), link.section('#', 0, 0), &ManualPage::file);
    if (page == manualPages().end())
        return {};
    const auto section =
        link.contains('#') ? std::ranges::find(page->sections, link, &ManualSection::link) : page->sections.begin();
    if (section == page->sections.end())
        return {};
    return {&*page, static_cast<std::size_t>(section - page->sections.begin())};
}

std::vector<ManualPlace> searchManual(const QStringList& words) {
    const auto has_all = [&words](const QString& text) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<ManualPlace> places;
    for (const ManualPage& page : manualPages())
        for (std::size_t i = 0; i < page.sections.size(); ++i)
            if (has_all(page.sections[i].heading + ' ' + page.sections[i].text))
                places.push_back({&page, i});
    std::stable_partition(
        places.begin(), places.end(), // Clang 14 cannot read the ranges form
        [&](const ManualPlace& place) { return has_all(place.page->sections[place.section].heading); });
    return places;
}

} // namespace thermocline::ui
