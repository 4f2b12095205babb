#include "ui/common/field_text.h"

#include "core/parameters/value_text.h"
#include "core/results/result.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace thermocline::ui {
namespace {

std::string_view rootOf(const Parameter& field) {
    return std::string_view(field.path).substr(0, field.path.find('.'));
}

bool hasNamesake(const Parameter& field, bool in_section) {
    return std::ranges::any_of(parameters(), [&](const Parameter& other) {
        return &other != &field && other.label == field.label && (!in_section || other.section == field.section);
    });
}

/// The tab if that is named after the part, as Tank is and Solar is not; else the field's heading.
QString partOf(const Parameter& field) {
    static const QRegularExpression kAside("[,:].*");
    const std::string_view tab = sectionLabel(field.section);
    const bool tab_is_part = std::ranges::find(parameters(), rootOf(field), rootOf)->group == tab;
    return field.group.empty() || (tab_is_part && !hasNamesake(field, true)) ? qtText(tab)
                                                                             : qtText(field.group).remove(kAside);
}

QString inCurlyQuotes(const QString& label) {
    return "“" + label + "”";
}

const Option* optionWithKey(const Parameter& field, const std::string& key) {
    for (const TableColumn& column : field.columns)
        if (const auto found = std::ranges::find(column.options, key, &Option::key); found != column.options.end())
            return &*found;
    const auto found = std::ranges::find(field.options, key, &Option::key);
    return found == field.options.end() ? nullptr : &*found;
}

/// Takes a message's words in order, and remembers the field last spoken of, whose options and columns may follow.
class Labeller {
public:
    explicit Labeller(const Parameter* about) : m_about(about), m_field(about) {}

    QString labelOf(const QString& word, const QString& before, bool heads_a_line) {
        const std::string key = word.toStdString();
        const bool is_key = word.contains('_');
        const bool follows_option = std::exchange(m_is_in_options, false);
        if (const Parameter* field = word.contains('.') ? findParameter(key) : nullptr) {
            m_field = field;
            if (heads_a_line)
                return fieldName(*(m_about = field));
            return inCurlyQuotes(hasNamesake(*field, false) ? fieldName(*field) : fieldLabel(*field));
        }
        if (m_about != nullptr && (is_key || before.endsWith("allowed for ")))
            for (const TableColumn& column : m_about->columns)
                if (column.key == key)
                    return inCurlyQuotes(qtText(column.label));
        // Every data file has the reading options of the weather's. Some of their keys are ordinary words.
        if (const Parameter* option = is_key || before.endsWith("set ") ? findParameter("weather." + key) : nullptr)
            return inCurlyQuotes(qtText((m_field = option)->label));
        static const QRegularExpression kBeforeOption("(” (is|is not|to)|one of:) $");
        const bool may_be_option = is_key || before.right(12).contains(kBeforeOption) ||
                                   (follows_option && (before.endsWith(", ") || before.endsWith(" or ")));
        if (const Option* option = may_be_option && m_field != nullptr ? optionWithKey(*m_field, key) : nullptr) {
            m_is_in_options = true;
            return inCurlyQuotes(qtText(option->label));
        }
        m_is_in_options = follows_option && word == "or";
        return word;
    }

private:
    const Parameter* m_about;
    const Parameter* m_field;
    bool m_is_in_options = false;
};

} // namespace

QString fieldLabel(const Parameter& field) {
    return qtText(labelOf(field, shownUnits()));
}

QString fieldName(const Parameter& field) {
    return partOf(field) + ": " + fieldLabel(field);
}

QString fieldPhrase(const Parameter& field) {
    const QString part = partOf(field);
    QString label = fieldLabel(field);
    if (label.startsWith(part))
        return label;
    if (label.size() > 1 && label[1].isLower()) // not "U-value" or "COP factor"
        label[0] = label[0].toLower();
    return part + ' ' + label;
}

QString fieldValueText(const Parameter& field, const Scenario& scenario) {
    const Value value = field.get(scenario);
    if (const auto* number = std::get_if<double>(&value))
        return qtText(unitFor(field.quantity).text(*number, field.kind == ValueKind::Integer ? 16 : 7) + ' ' +
                      unitNameOf(field.quantity, scenario))
            .trimmed();
    QString text = qtText(describeValue(field, value));
    if (field.kind == ValueKind::DateTime)
        return text.replace('T', ' ');
    return field.kind == ValueKind::File ? QFileInfo(text).fileName() : text;
}

static QString withLabels(const QString& message, const Parameter* about) {
    // Quotations and file paths are taken whole, so that no word in them is looked up.
    static const QRegularExpression kWord(R"("[^"\n]*"|`[^`\n]*`|[\w.~-]*[/\\][^\s"]*|\w+(?:[.-]\w+)*)",
                                          QRegularExpression::UseUnicodePropertiesOption);
    Labeller labeller(about);
    QString text;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& word : kWord.globalMatch(message)) {
        text += message.mid(end, word.capturedStart() - end);
        end = word.capturedEnd();
        const bool heads_a_line = (text.isEmpty() || text.endsWith('\n')) && message.mid(end, 2) == ": ";
        text += labeller.labelOf(word.captured(), text, heads_a_line);
    }
    text += message.mid(end);
    static const QRegularExpression kOptionOfCommand(R"( \(\w+: --[\w-]+\))");
    static const QRegularExpression kStamp(R"((\d{4}-\d\d-\d\d)T(\d\d:\d\d))");
    return text.replace(", or null for ", ", or leave it empty for ")
        .remove(kOptionOfCommand)
        .replace(kStamp, "\\1 \\2");
}

QString fieldHelp(const Parameter& field) {
    std::string help = helpOf(field, shownUnits());
    if (field.kind == ValueKind::Number || field.kind == ValueKind::Integer)
        help += " Allowed: " + describeAllowed(field, shownUnits()) + '.';
    return withLabels(qtText(help), &field);
}

QString inFieldLabels(const QString& message, const Parameter* about) {
    return withLabels(qtText(messageInUnits(message.toStdString(), shownUnits(), about)), about);
}

} // namespace thermocline::ui
