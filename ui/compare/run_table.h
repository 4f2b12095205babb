#pragma once

#include "ui/common/clipboard_table.h"
#include "ui/compare/comparison.h"

#include <QTableWidget>

namespace thermocline::ui {

/// For a spreadsheet: a column for each run, then one for each difference from the first; the inputs come last.
TextTable comparisonCells(const std::vector<KeptRun>& runs);

/// A column for each run. Filling it again keeps the user's place.
class RunTable : public QTableWidget {
public:
    RunTable(const Comparison& comparison, const Theme& theme);

    /// A row for each of comparedFigures().
    void showFigures();
    void showInputs();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setHeadings(const QStringList& row_labels);
    QTableWidgetItem& setCell(int row, int column, const QString& text, const QColor& colour);
    void showFiguresOf(int column, const std::vector<const FigureSpec*>& rows);

    const std::vector<KeptRun>& m_runs;
    const Theme& m_theme;
};

} // namespace thermocline::ui
