#include "ui/calibration/column_grid.h"

#include "core/import/measured/log_quantities.h"
#include "core/import/measured/log_statistics.h"
#include "core/import/values/units.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/theme/theme.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

#include <QAbstractItemView>
#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

bool isEverydayQuantity(Logged quantity) {
    return quantity <= Logged::Heat || (quantity >= Logged::Flow && quantity <= Logged::Outdoor);
}

/// "7 491 kWh, 98 % known"
QString seriesInBrief(const MeasuredLog& log, const LoggedSpec& spec) {
    if (spec.quantity > Logged::DiffuseSun || !log.has(spec.quantity))
        return {};
    const std::vector<double>& values = log.series(spec.quantity);
    const auto known =
        static_cast<double>(std::ranges::count_if(values, [](double value) { return !std::isnan(value); }));
    const double mean = knownMean(values);
    const QString total = withDigitGroups(QString::number(mean * known * log.step_s / kKilowattHour_j, 'f', 0));
    QString figure = QString("on %1 %").arg(100 * mean, 0, 'f', 0);
    if (spec.measurand)
        figure = spec.isTemperature() ? "mean " + shownResult(mean, Quantity::Temperature_c, 1)
                                      : total + (spec.isMeter() ? " kWh" : " kWh/m²");
    return QString("%1, %2 % known").arg(figure).arg(std::floor(100 * known / static_cast<double>(log.rows())));
}

QComboBox* gridCombo(const QString& name, const QString& accessible_name) {
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->setAccessibleName(accessible_name);
    combo->setMaxVisibleItems(16);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return combo;
}

/// Keeps what is being typed.
void offerHeadings(QComboBox& combo, const std::vector<std::string>& headings) {
    QStringList items{{}, "none"};
    for (const std::string& heading : headings)
        items << qtText(heading);
    const QString typed = combo.currentText();
    const int cursor = combo.lineEdit()->cursorPosition();
    combo.clear();
    combo.addItems(items);
    combo.view()->setMinimumWidth(std::min(500, combo.view()->sizeHintForColumn(0) + 30)); // headings can be long
    combo.setCurrentIndex(combo.findText(typed));
    combo.setEditText(typed);
    combo.lineEdit()->setCursorPosition(cursor);
}

} // namespace

ColumnGrid::ColumnGrid() {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    int place = 0;
    for (const char* title : {"", "Column", "Unit", "Values", "Read"})
        grid->addWidget(plainLabel(title, "muted"), 0, place++);
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(4, 160);
    for (const LoggedSpec& spec : kLoggedSpecs) {
        QString label = qtText(spec.label).remove(" temperature");
        label[0] = label[0].toUpper();
        const QString key = qtText(spec.key);
        const Row& row =
            m_rows.emplace_back(Row{spec.quantity, plainLabel(label), gridCombo(key + " column", label + ": column"),
                                    gridCombo(key + " unit", label + ": unit"),
                                    gridCombo(key + " values", label + ": values"), plainLabel({}, "note")});
        row.found->setObjectName(key + " found");
        row.column->setEditable(true);
        row.column->setInsertPolicy(QComboBox::NoInsert);
        row.column->setCompleter(nullptr);
        row.unit->addItem("Detect");
        for (const std::string& unit : spec.measurand ? unitLabels(*spec.measurand) : std::vector<std::string>())
            row.unit->addItem(qtText(unit));
        row.unit->setFixedWidth(84);
        row.values->addItems({"Detect", "Per row", "Counter", "Held"}); // in the order of ValueMeaning
        row.values->setToolTip(
            plainToolTip("Whether a number is its own row's, a counter's running reading, or holds until the next."));
        row.values->setFixedWidth(92);
        place = 0;
        for (QWidget* part : std::initializer_list<QWidget*>{row.name, row.column, row.unit, row.values, row.found})
            grid->addWidget(part, static_cast<int>(m_rows.size()), place++);
        connect(row.column->lineEdit(), &QLineEdit::textEdited, this, &ColumnGrid::edited);
        for (QComboBox* combo : {row.column, row.unit, row.values})
            connect(combo, &QComboBox::activated, this, &ColumnGrid::edited);
    }
    showFound({}, nullptr, {});
}

ColumnAssignment ColumnGrid::assignmentIn(const Row& row) {
    return {row.quantity, row.column->currentText().trimmed().toStdString(),
            row.unit->currentIndex() > 0 ? row.unit->currentText().toStdString() : "",
            static_cast<ValueMeaning>(row.values->currentIndex())};
}

std::vector<ColumnAssignment> ColumnGrid::assignments() const {
    std::vector<ColumnAssignment> given;
    for (const Row& row : m_rows)
        if (ColumnAssignment assignment = assignmentIn(row); assignment != ColumnAssignment{row.quantity})
            given.push_back(std::move(assignment));
    return given;
}

void ColumnGrid::forgetAssignments() {
    for (const Row& row : m_rows) {
        row.column->clearEditText();
        row.unit->setCurrentIndex(0);
        row.values->setCurrentIndex(0);
    }
}

bool ColumnGrid::showReading(const Row& row, const MeasuredLog* log) {
    QStringList columns;
    QStringList sources;
    QString unit;
    for (const LoggedColumn& column : log != nullptr ? log->columns : std::vector<LoggedColumn>())
        if (column.quantity == row.quantity) {
            columns << qtText(column.heading);
            sources << qtText(column.heading + " in " + column.file);
            unit = qtText(column.unit);
        }
    columns.removeDuplicates();
    const QString found = log != nullptr ? seriesInBrief(*log, specOf(row.quantity)) : QString();
    const QString unnamed =
        log == nullptr || found.isEmpty() ? "Not found" : (log->is_made_up ? "Made up" : "From other columns");
    row.column->lineEdit()->setPlaceholderText(log == nullptr ? "Detect"
                                                              : (columns.isEmpty() ? unnamed : columns.join(", ")));
    row.column->setToolTip(
        plainToolTip(sources.isEmpty() ? "A heading, a sum such as A + B, or none." : sources.join('\n')));
    row.unit->setItemText(0, unit.isEmpty() || row.unit->currentIndex() > 0 ? "Detect" : '(' + unit + ')');
    const bool has_columns = log == nullptr || !log->is_made_up;
    row.unit->setEnabled(has_columns && specOf(row.quantity).measurand.has_value());
    row.values->setEnabled(has_columns);
    row.found->setText(found);
    return !columns.isEmpty() || !found.isEmpty();
}

void ColumnGrid::showFound(const std::vector<std::string>& headings, const MeasuredLog* log,
                           const std::string& faulty_path) {
    for (Row& row : m_rows) {
        offerHeadings(*row.column, headings);
        const bool was_read = showReading(row, log);
        const bool is_faulty = faulty_path == assignmentPath(row.quantity);
        setStyleState(*row.column, is_faulty ? "error" : "");
        // A row must not go while its fault is being mended.
        row.is_in_use = was_read || is_faulty || (row.is_in_use && log == nullptr && !headings.empty()) ||
                        assignmentIn(row) != ColumnAssignment{row.quantity};
    }
    showRows();
}

void ColumnGrid::setShowsAll(bool shows_all) {
    m_shows_all = shows_all;
    showRows();
}

void ColumnGrid::showRows() {
    for (const Row& row : m_rows)
        for (QWidget* part : std::initializer_list<QWidget*>{row.name, row.column, row.unit, row.values, row.found})
            part->setVisible(m_shows_all || row.is_in_use || isEverydayQuantity(row.quantity));
}

} // namespace thermocline::ui
