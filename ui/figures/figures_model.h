#pragma once

#include "ui/compare/kept_run.h"
#include "ui/theme/theme.h"

#include <QAbstractTableModel>

namespace thermocline::ui {

/// A run's figures under the headings of their groups. The columns are the whole run, its difference from a baseline
/// if there is one, and the months. The edit role gives headings and cells in full, for copying.
class FiguresModel : public QAbstractTableModel {
public:
    FiguresModel(const Theme& theme, QObject* parent) : QAbstractTableModel(parent), m_theme(theme) {}

    /// Only the figures that have the words of `filter` in their label or their group's. `result` may be null.
    void show(const Result* result, const std::optional<RunPair>& against_baseline, const QString& filter);
    [[nodiscard]] bool isHeading(int row) const { return rowAt(row).is_heading; }
    [[nodiscard]] int firstMonthColumn() const { return m_has_baseline ? 2 : 1; }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_rows.size()); }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        const FigureSpec* figure; ///< for a heading, the first of its group
        bool is_heading = false;

        bool operator==(const Row&) const = default;
    };
    [[nodiscard]] const Row& rowAt(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }
    [[nodiscard]] const MonthSummary& monthAt(int column) const;
    [[nodiscard]] QVariant differenceData(Figure figure, int role) const;
    [[nodiscard]] QVariant rowHeading(const Row& row, int role) const;

    const Theme& m_theme;
    Scenario m_scenario;
    Outcome m_outcome;
    std::vector<Row> m_rows;
    bool m_has_baseline = false;
    std::map<Figure, Difference> m_differences;
};

} // namespace thermocline::ui
