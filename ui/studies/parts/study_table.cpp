#include "ui/studies/parts/study_table.h"

#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>

#include <limits>

namespace thermocline::ui {

StudyCell figureCell(Figure figure, std::optional<double> value) {
    return {figureText(figure, value), value.value_or(std::numeric_limits<double>::max())};
}

StudyCell changeCell(Figure figure, std::optional<double> change) {
    return {changeText(figure, change), figureCell(figure, change).number};
}

StudyTable::StudyTable() : m_rows(new QStandardItemModel(this)), m_sorted(new QSortFilterProxyModel(this)) {
    m_sorted->setSourceModel(m_rows);
    m_sorted->setSortRole(Qt::UserRole);
    QTableView::setModel(m_sorted);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(22);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    const auto choose = [this](const QModelIndex& index) {
        if (on_chosen && index.isValid())
            on_chosen(static_cast<std::size_t>(m_sorted->mapToSource(index).row()));
    };
    connect(this, &QTableView::clicked, this, choose);
    connect(this, &QTableView::activated, this, choose);
}

void StudyTable::restart(const QStringList& headings) {
    m_rows->setRowCount(0);
    if (headings.size() != m_rows->columnCount())
        sortByColumn(-1, Qt::AscendingOrder);
    m_rows->setColumnCount(static_cast<int>(headings.size()));
    // A unit goes on a line of its own, so that more columns fit.
    m_rows->setHorizontalHeaderLabels(QStringList(headings).replaceInStrings(" (", "\n("));
    for (int column = 0; column < m_rows->columnCount(); ++column)
        hideColumn(column);
}

void StudyTable::addRow(const std::vector<StudyCell>& cells) {
    QList<QStandardItem*> items;
    for (const StudyCell& cell : cells) {
        auto* item = new QStandardItem(cell.text);
        item->setData(cell.number ? QVariant(*cell.number) : QVariant(cell.text), Qt::UserRole);
        if (cell.number)
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        else
            item->setToolTip(plainToolTip(cell.text));
        if (!cell.text.isEmpty())
            showColumn(static_cast<int>(items.size()));
        items << item;
    }
    m_rows->appendRow(items);
}

std::size_t StudyTable::rows() const {
    return static_cast<std::size_t>(m_rows->rowCount());
}

void StudyTable::fitColumns() {
    constexpr int kWidestInnerColumn_px = 200; // a long note must not push the figures out of sight
    resizeColumnsToContents();
    for (int column = 1; column + 1 < m_rows->columnCount(); ++column)
        if (columnWidth(column) > kWidestInnerColumn_px)
            setColumnWidth(column, std::max(kWidestInnerColumn_px, horizontalHeader()->sectionSizeHint(column)));
}

int StudyTable::heightFor_px(std::size_t rows) const {
    return horizontalHeader()->sizeHint().height() + static_cast<int>(rows) * verticalHeader()->defaultSectionSize() +
           horizontalScrollBar()->sizeHint().height();
}

void StudyTable::markRow(std::size_t row) {
    setCurrentIndex(m_sorted->mapFromSource(m_rows->index(static_cast<int>(row), 0)));
}

std::optional<std::size_t> StudyTable::markedRow() const {
    const QModelIndexList marked = selectionModel()->selectedRows();
    if (marked.isEmpty())
        return std::nullopt;
    return static_cast<std::size_t>(m_sorted->mapToSource(marked.front()).row());
}

TextTable StudyTable::text() const {
    TextTable table(m_sorted->rowCount() + 1);
    for (int column = 0; column < m_sorted->columnCount(); ++column) {
        table[0] << m_rows->headerData(column, Qt::Horizontal).toString().replace('\n', ' ');
        for (int row = 0; row < m_sorted->rowCount(); ++row) {
            const QString cell = m_sorted->index(row, column).data().toString();
            table[row + 1] << (cell == "-" ? QString() : cell);
        }
    }
    return table;
}

} // namespace thermocline::ui
