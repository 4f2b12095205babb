#include "ui/figures/figures_view.h"

#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/compare/comparison.h"
#include "ui/figures/figures_model.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QVBoxLayout>

namespace thermocline::ui {

FiguresView::FiguresView(Workspace& workspace)
    : View({"figures", "Figures", "window.md#views"}, Follows::Outcome, workspace), m_table(new QTableView),
      m_model(new FiguresModel(workspace.theme, this)), m_filter(createFilterField("Filter the figures")),
      m_note(plainLabel({}, "muted")) {
    m_table->setModel(m_model);
    m_table->setAccessibleName("Summary figures by month");
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_table->horizontalHeader()->setResizeContentsPrecision(-1);
    m_table->verticalHeader()->setDefaultSectionSize(23);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->verticalHeader()->setHighlightSections(false);
    m_table->installEventFilter(this);
    m_filter->setFixedWidth(210);
    m_note->setObjectName("figuresNote");
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* bar = layOut(m_table);
    bar->addWidget(m_filter);
    bar->addWidget(m_note, 1);
    connect(m_filter, &QLineEdit::textChanged, this, &FiguresView::invalidate);
    connect(&Comparison::of(workspace), &Comparison::baselineChanged, this, &FiguresView::invalidate);
}

void FiguresView::refresh() {
    const std::shared_ptr<const Result> result = m_workspace.run.result();
    m_model->show(result.get(), Comparison::of(m_workspace).runAgainstBaseline(), m_filter->text());
    const bool finds_none = result && m_model->rowCount({}) == 0;
    m_note->setText(finds_none ? "No figure of this run matches."
                               : "Figures of parts that the scenario lacks, and most that are zero, are left out.");
    setStyleState(*m_filter, finds_none ? "error" : "");
    // The months of a longer run are too many to measure.
    constexpr int kMostMeasuredColumns = 15;
    constexpr int kUsualColumn_px = 74;
    for (int column = 0; column < m_model->columnCount({}); ++column) {
        if (column < kMostMeasuredColumns)
            m_table->resizeColumnToContents(column);
        else
            m_table->setColumnWidth(column, std::max(kUsualColumn_px, m_table->columnWidth(kMostMeasuredColumns - 1)));
    }
}

TextTable FiguresView::cells(bool only_selected) const {
    const QItemSelectionModel& selection = *m_table->selectionModel();
    std::vector<int> columns;
    TextTable table{{"Figure"}};
    for (int column = 0; column < m_model->columnCount({}); ++column) {
        if (only_selected && !selection.columnIntersectsSelection(column))
            continue;
        columns.push_back(column);
        table[0] << m_model->headerData(column, Qt::Horizontal, Qt::EditRole).toString();
    }
    for (int row = 0; row < m_model->rowCount({}); ++row) {
        if (m_model->isHeading(row) || (only_selected && !selection.rowIntersectsSelection(row)))
            continue;
        table.append({m_model->headerData(row, Qt::Vertical, Qt::EditRole).toString()});
        for (const int column : columns)
            table.back() << m_model->index(row, column).data(Qt::EditRole).toString();
    }
    return table;
}

std::optional<TextTable> FiguresView::table() const {
    return cells(false);
}

bool FiguresView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy))
        return false;
    copyToClipboard(cells(m_table->selectionModel()->hasSelection()));
    return true;
}

} // namespace thermocline::ui
