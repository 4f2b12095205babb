#include "ui/compare/run_table.h"

#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/compare/changed_inputs.h"
#include "ui/compare/verdict_look.h"

#include <QHeaderView>
#include <QKeyEvent>

#include <algorithm>

namespace thermocline::ui {
namespace {

constexpr int kReasonColumn_px = 140;
constexpr int kWidestColumn_px = 220;

std::optional<Difference> differenceFromFirst(const FigureSpec& figure, const KeptRun& run, const KeptRun& first) {
    const std::optional<RunPair> pair = pairOf(run, first);
    return pair ? pair->differenceOf(figure) : std::nullopt;
}

std::optional<Caveat> caveatOf(const KeptRun& run, const KeptRun& first) {
    const std::optional<RunPair> pair = pairOf(run, first);
    return pair ? pair->caveat() : std::nullopt;
}

/// Two lines at the most, broken between words.
QStringList headingLines(const QString& name, const QFontMetrics& metrics, int width_px) {
    QStringList words = name.split(' ');
    QString first = words.takeFirst();
    const bool fits = metrics.horizontalAdvance(name) <= width_px;
    while (!words.isEmpty() &&
           (fits || (!first.endsWith(',') && metrics.horizontalAdvance(first + ' ' + words.front()) <= width_px)))
        first += ' ' + words.takeFirst();
    QStringList lines(metrics.elidedText(first, Qt::ElideRight, width_px));
    if (!words.isEmpty())
        lines << metrics.elidedText(words.join(' '), Qt::ElideRight, width_px);
    return lines;
}

/// Empty if the run lacks the figure.
QString keptFigureText(const FigureSpec& figure, const KeptRun& run) {
    const std::optional<double> value = run.summary ? (*run.summary)[figure.id] : std::nullopt;
    return value ? figureText(figure.id, value) : QString();
}

QString whyNoFigures(const KeptRun& run) {
    if (run.summary)
        return {};
    return run.isPending() ? "Running…" : "Cannot run. " + run.problem;
}

std::vector<DifferingInput> differingInputsOf(const std::vector<KeptRun>& runs) {
    std::vector<const Scenario*> scenarios;
    scenarios.reserve(runs.size());
    for (const KeptRun& run : runs)
        scenarios.push_back(&run.scenario);
    return differingInputs(scenarios);
}

} // namespace

TextTable comparisonCells(const std::vector<KeptRun>& runs) {
    TextTable table{QStringList("Figure")};
    QStringList notes("Note");
    for (const KeptRun& run : runs) {
        table[0] << run.name;
        const std::optional<Caveat> caveat = caveatOf(run, runs.front());
        notes << (caveat ? caveat->sentence() : whyNoFigures(run));
    }
    for (std::size_t index = 1; index < runs.size(); ++index)
        table[0] << runs[index].name + " minus " + runs.front().name;
    for (const FigureSpec* figure : comparedFigures(runs)) {
        QStringList row(comparedLabel(*figure, runs));
        for (const KeptRun& run : runs)
            row << keptFigureText(*figure, run);
        for (std::size_t index = 1; index < runs.size(); ++index)
            row << differenceFromFirst(*figure, runs[index], runs.front()).value_or(Difference()).number;
        table << row;
    }
    for (const DifferingInput& input : differingInputsOf(runs))
        table << QStringList(input.label) + input.values;
    if (notes.count(QString()) < std::ssize(runs))
        table << notes;
    return table;
}

RunTable::RunTable(const Comparison& comparison, const Theme& theme) : m_runs(comparison.runs()), m_theme(theme) {
    setAccessibleName("Compared runs");
    setFont(Theme::font(12));
    setShowGrid(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignTop);
    verticalHeader()->setDefaultSectionSize(25);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setHighlightSections(false);
    connect(horizontalHeader(), &QHeaderView::sectionPressed, this,
            [this](int column) { setCurrentCell(std::max(0, currentRow()), column); });
    connect(verticalHeader(), &QHeaderView::sectionPressed, this,
            [this](int row) { setCurrentCell(row, std::max(0, currentColumn())); });
}

void RunTable::setHeadings(const QStringList& row_labels) {
    clearSpans();
    setRowCount(static_cast<int>(row_labels.size()));
    setColumnCount(static_cast<int>(m_runs.size()));
    setVerticalHeaderLabels(row_labels);
    int column = 0;
    for (const KeptRun& run : m_runs) {
        constexpr int kPadding_px = 18;
        const QFontMetrics metrics(Theme::font(13, QFont::Bold));
        const std::optional<Caveat> caveat = caveatOf(run, m_runs.front());
        QStringList lines = headingLines(run.name, metrics, kWidestColumn_px - kPadding_px);
        if (caveat)
            lines << '(' + caveat->tag.toLower() + ')';
        auto* heading = new QTableWidgetItem(lines.join('\n'));
        setColumnWidth(column, metrics.size(0, heading->text()).width() + kPadding_px);
        heading->setToolTip(plainToolTip(caveat ? run.name + '\n' + caveat->sentence() : run.name));
        setHorizontalHeaderItem(column++, heading);
    }
}

QTableWidgetItem& RunTable::setCell(int row, int column, const QString& text, const QColor& colour) {
    auto* cell = new QTableWidgetItem(text);
    cell->setData(Qt::TextAlignmentRole, (Qt::AlignRight | Qt::AlignVCenter).toInt());
    cell->setForeground(colour);
    cell->setToolTip(plainToolTip(text));
    setItem(row, column, cell);
    const int wanted_px = std::min(fontMetrics().horizontalAdvance(text) + 16,
                                   rowSpan(row, column) > 1 ? kReasonColumn_px : kWidestColumn_px);
    if (columnWidth(column) < wanted_px)
        setColumnWidth(column, wanted_px);
    return *cell;
}

void RunTable::showFigures() {
    const std::vector<const FigureSpec*> rows = comparedFigures(m_runs);
    QStringList labels;
    for (const FigureSpec* figure : rows)
        labels << comparedLabel(*figure, m_runs);
    // Room for a reason even before there are figures.
    setHeadings(rows.empty() ? QStringList(6, " ") : labels);
    for (int column = 0; column < columnCount(); ++column) {
        const KeptRun& run = m_runs[static_cast<std::size_t>(column)];
        if (run.summary) {
            showFiguresOf(column, rows);
            continue;
        }
        setSpan(0, column, rowCount(), 1);
        setCell(0, column, whyNoFigures(run), run.isPending() ? m_theme.colours().muted : m_theme.colours().warning)
            .setData(Qt::TextAlignmentRole, (Qt::AlignRight | Qt::AlignTop).toInt());
    }
}

void RunTable::showFiguresOf(int column, const std::vector<const FigureSpec*>& rows) {
    const Colours& colours = m_theme.colours();
    const KeptRun& run = m_runs[static_cast<std::size_t>(column)];
    const std::optional<RunPair> pair = pairOf(run, m_runs.front());
    int row = 0;
    for (const FigureSpec* figure : rows) {
        QString text = withDigitGroups(keptFigureText(*figure, run));
        QColor colour = colours.text;
        if (const std::optional<Difference> difference = pair ? pair->differenceOf(*figure) : std::nullopt) {
            text += "   " + difference->text;
            colour = colours.*lookOf(difference->verdict).colour;
        }
        setCell(row++, column, text.isEmpty() ? "–" : text, colour);
    }
}

void RunTable::showInputs() {
    std::vector<DifferingInput> inputs = differingInputsOf(m_runs);
    if (inputs.empty())
        inputs.push_back({"No input differs", QStringList(std::ssize(m_runs), QString())});
    QStringList labels;
    for (const DifferingInput& input : inputs)
        labels << input.label;
    setHeadings(labels);
    for (int row = 0; row < rowCount(); ++row) {
        const QStringList& values = inputs[static_cast<std::size_t>(row)].values;
        for (int column = 0; column < columnCount(); ++column)
            setCell(row, column, values[column].isEmpty() ? "–" : values[column],
                    column > 0 && values[column] == values[0] ? m_theme.colours().muted : m_theme.colours().text);
    }
}

void RunTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copyToClipboard(comparisonCells(m_runs));
    else
        QTableWidget::keyPressEvent(event);
}

} // namespace thermocline::ui
