#pragma once

#include "core/results/figures.h"
#include "ui/common/clipboard_table.h"

#include <QTableView>

#include <functional>

class QSortFilterProxyModel;
class QStandardItemModel;

namespace thermocline::ui {

struct StudyCell {
    QString text;
    std::optional<double> number{}; ///< what it is sorted by, if not its text
};

/// An absent figure sorts last.
StudyCell figureCell(Figure figure, std::optional<double> value);
StudyCell changeCell(Figure figure, std::optional<double> change);

/// A sortable table. Rows are numbered as they were added, however they are sorted. Empty columns are hidden.
class StudyTable : public QTableView {
public:
    StudyTable();

    /// Removes the rows. The sorting stays if the columns are as many as before.
    void restart(const QStringList& headings);
    void addRow(const std::vector<StudyCell>& cells);
    [[nodiscard]] std::size_t rows() const;
    void fitColumns();
    /// With the headings and any scroll bar.
    [[nodiscard]] int heightFor_px(std::size_t rows) const;

    void markRow(std::size_t row);
    [[nodiscard]] std::optional<std::size_t> markedRow() const;
    /// In the order shown.
    [[nodiscard]] TextTable text() const;

    /// After a click on a row, or Enter.
    std::function<void(std::size_t row)> on_chosen;

private:
    QStandardItemModel* m_rows;
    QSortFilterProxyModel* m_sorted;
};

} // namespace thermocline::ui
