#include "ui/figures/figures_model.h"

#include "core/table/word_search.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/compare/verdict_look.h"

#include <cmath>

namespace thermocline::ui {

void FiguresModel::show(const Result* result, const std::optional<RunPair>& against_baseline, const QString& filter) {
    Outcome outcome = result != nullptr ? result->outcome : Outcome();
    if (outcome.monthly.size() < 2)
        outcome.monthly.clear();
    m_scenario = result != nullptr ? result->scenario : Scenario();
    m_differences.clear();
    std::vector<Row> rows;
    for (const FigureSpec& figure : figures()) {
        const QString words = groupLabelOf(figure) + ' ' + qtText(figure.label) + ' ' + qtText(figure.key);
        if (!isWorthARow(figure, m_scenario, outcome.summary) ||
            !hasAllWords(words.toStdString(), filter.toStdString()))
            continue;
        if (rows.empty() || rows.back().figure->group != figure.group)
            rows.push_back({&figure, true});
        rows.push_back({&figure, false});
        if (const auto difference = against_baseline ? against_baseline->differenceOf(figure) : std::nullopt)
            m_differences[figure.id] = *difference;
    }
    const bool has_baseline = against_baseline && against_baseline->areComparable();
    // Keeping the same cells keeps the user's selection and place.
    const bool keeps_cells = !rows.empty() && rows == m_rows && outcome.monthly.size() == m_outcome.monthly.size() &&
                             has_baseline == m_has_baseline;
    if (!keeps_cells)
        beginResetModel();
    m_rows = std::move(rows);
    m_outcome = std::move(outcome);
    m_has_baseline = has_baseline;
    if (!keeps_cells) {
        endResetModel();
        return;
    }
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    emit headerDataChanged(Qt::Vertical, 0, rowCount({}) - 1);
}

int FiguresModel::columnCount(const QModelIndex& /*parent*/) const {
    return firstMonthColumn() + static_cast<int>(m_outcome.monthly.size());
}

const MonthSummary& FiguresModel::monthAt(int column) const {
    return m_outcome.monthly.at(static_cast<std::size_t>(column - firstMonthColumn()));
}

QVariant FiguresModel::differenceData(Figure figure, int role) const {
    const auto found = m_differences.find(figure);
    if (found == m_differences.end())
        return {};
    if (role == Qt::ForegroundRole)
        return m_theme.colours().*lookOf(found->second.verdict).colour;
    return role == Qt::EditRole ? found->second.number : found->second.text;
}

QVariant FiguresModel::data(const QModelIndex& cell, int role) const {
    if (isHeading(cell.row()))
        return role == Qt::BackgroundRole ? m_theme.colours().window : QVariant();
    if (role == Qt::TextAlignmentRole)
        return {Qt::AlignRight | Qt::AlignVCenter};
    if (role == Qt::FontRole)
        return Theme::font(12, cell.column() == 0 ? QFont::DemiBold : QFont::Normal);
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ForegroundRole)
        return {};
    const FigureSpec& figure = *rowAt(cell.row()).figure;
    if (cell.column() > 0 && cell.column() < firstMonthColumn())
        return differenceData(figure.id, role);
    const std::optional<double> value =
        (cell.column() == 0 ? m_outcome.summary : monthAt(cell.column()).summary)[figure.id];
    QString text = value ? figureText(figure.id, value) : QString();
    if (role == Qt::EditRole)
        return text;
    // The months of a large total need no decimals.
    if (value && cell.column() > 0 && std::abs(shownValue(figure.id, m_outcome.summary[figure.id]).value_or(0)) >= 200)
        text = QString::number(std::llround(shownValue(figure.id, value).value_or(0)));
    const bool is_nothing = text.toDouble() == 0;
    if (role == Qt::ForegroundRole)
        return is_nothing ? m_theme.colours().muted : m_theme.colours().text;
    return !value ? "–" : is_nothing ? "0" : withDigitGroups(text);
}

QVariant FiguresModel::rowHeading(const Row& row, int role) const {
    if (role == Qt::FontRole)
        return Theme::font(row.is_heading ? 13 : 12, row.is_heading ? QFont::Bold : QFont::Normal);
    if (row.is_heading)
        return role == Qt::DisplayRole ? groupLabelOf(*row.figure) : QVariant();
    if (role == Qt::ToolTipRole)
        return plainToolTip(qtText(row.figure->help));
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    return QString(role == Qt::DisplayRole ? "   " : "") + figureHeading(row.figure->id, m_scenario);
}

QVariant FiguresModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return section < rowCount({}) ? rowHeading(rowAt(section), role) : QVariant();
    if (role == Qt::FontRole)
        return Theme::font(12);
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (section == 0)
        return m_outcome.is_partial ? "So far" : "Whole run";
    if (section < firstMonthColumn())
        return "From baseline";
    const bool needs_year = role == Qt::EditRole || m_outcome.monthly.size() > 12;
    return timeText(midnightOf({monthAt(section).year, monthAt(section).month, 1}), needs_year ? "MMM yyyy" : "MMM");
}

} // namespace thermocline::ui
