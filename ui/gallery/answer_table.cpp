#include "ui/gallery/answer_table.h"

#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QHeaderView>

namespace thermocline::ui {
namespace {

/// Gives the figure the label and the unit that are shown.
ShownUnit convertRow(GalleryFigure& figure) {
    const ShownUnit unit = unitFor(figure.quantity);
    figure.label = shownSentence(figure.label).toStdString();
    figure.unit = unit.converts() ? unit.name : figure.unit;
    return unit;
}

QStringList answerCells(const GalleryFigure& figure, std::optional<double> ours) {
    QStringList cells{labelWithUnit(figure.label, figure.unit),
                      ours ? QString::number(*ours, 'f', figure.decimals) : "…"};
    if (!figure.paper)
        return cells;
    const Published& paper = *figure.paper;
    cells << QString::number(paper.low) + (paper.high > paper.low ? " to " + QString::number(paper.high) : "");
    if (!ours)
        return cells;
    const QString difference = QString::asprintf("%+.*f", figure.decimals, paper.differenceOf(*ours));
    cells << (difference.toDouble() == 0 ? difference.mid(1) : difference);
    if (!paper.tolerance)
        return cells << "None set";
    return cells << (paper.verdictOn(*ours) == Verdict::Within ? "Within ± " : "Misses ± ") +
                        QString::number(*paper.tolerance, 'f', figure.decimals);
}

} // namespace

AnswerTable::AnswerTable(const Theme& theme) : m_theme(theme) {
    setObjectName("answers");
    setAccessibleName("Figures of the example");
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    horizontalHeader()->setHighlightSections(false);
}

void AnswerTable::showFigures(const GalleryEntry& entry, const std::vector<double>& values) {
    m_text = {{"Figure", "Thermocline"}};
    if (!entry.source.empty())
        m_text.front() << "Paper"
                       << "Difference"
                       << "Aim";
    clear();
    setColumnCount(static_cast<int>(m_text.front().size()));
    setRowCount(static_cast<int>(entry.figures.size()));
    setHorizontalHeaderLabels(m_text.front());
    const auto alignment = [](int column) { return Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight); };
    for (int column = 0; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(alignment(column));
        horizontalHeader()->setSectionResizeMode(column,
                                                 column == 0 ? QHeaderView::Stretch : QHeaderView::ResizeToContents);
    }
    for (std::size_t i = 0; i < entry.figures.size(); ++i) {
        GalleryFigure figure = entry.figures[i];
        const ShownUnit unit = entry.source.empty() ? convertRow(figure) : ShownUnit(); // A paper's stay as printed.
        const int row = static_cast<int>(i);
        const QStringList cells =
            answerCells(figure, i < values.size() ? std::optional(unit.shown(values[i])) : std::nullopt);
        m_text << cells;
        for (int column = 0; column < cells.size(); ++column) {
            setItem(row, column, new QTableWidgetItem(column == 0 ? cells[column] : withDigitGroups(cells[column])));
            item(row, column)->setTextAlignment(alignment(column));
        }
        if (i < values.size() && figure.paper && figure.paper->tolerance)
            item(row, columnCount() - 1)
                ->setForeground(figure.paper->verdictOn(values[i]) == Verdict::Within ? m_theme.colours().good
                                                                                      : m_theme.colours().error);
    }
    setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth());
}

} // namespace thermocline::ui
