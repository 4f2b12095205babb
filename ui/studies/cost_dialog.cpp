#include "ui/studies/cost_dialog.h"

#include "core/base/errors.h"
#include "core/parameters/value_text.h"
#include "ui/common/field_text.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/help/help_window.h"
#include "ui/studies/kept_costs.h"
#include "ui/studies/parts/study_text.h"
#include "ui/theme/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace thermocline::ui {
namespace {

/// Of its two columns: the parameter, and the cost for each unit of what it is `per`.
std::array<ShownUnit, 2> unitsOfCurve(const CostCurve& curve, const QString& currency) {
    const ShownUnit per = unitFor(curve.per == kTankSurface ? Quantity::Area_m2
                                  : curve.per.empty()       ? Quantity::Unitless
                                                            : parameterAt(curve.per).quantity);
    return {unitFor(parameterAt(curve.path).quantity),
            {currency.toStdString() + (per.name.empty() ? "" : " per " + per.name), 1 / per.scale}};
}

/// It remembers the stored number, which stays unless the text is changed.
QTableWidgetItem* costCell(double stored, const ShownUnit& unit) {
    auto* cell = new QTableWidgetItem(qtText(unit.text(stored)));
    cell->setData(Qt::UserRole, stored);
    return cell;
}

double storedIn(const QModelIndex& cell, const ShownUnit& unit, const QString& name) {
    const QString text = cell.data().toString().trimmed();
    const QVariant before = cell.data(Qt::UserRole);
    return before.isValid() && text == qtText(unit.text(before.toDouble())) ? before.toDouble()
                                                                            : unit.stored(typedNumber(text, name));
}

QTableWidget* tableOfCurve(const CostCurve& curve, const QString& currency) {
    const auto [value_unit, cost_unit] = unitsOfCurve(curve, currency);
    const Parameter& parameter = parameterAt(curve.path);
    auto* table = new QTableWidget(static_cast<int>(curve.points.size()) + 1, 2);
    table->setObjectName("cost of " + qtText(curve.path));
    table->setHorizontalHeaderLabels(
        {labelWithUnit(labelOf(parameter, shownUnits()), value_unit.name), labelWithUnit("Cost", cost_unit.name)});
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->setAccessibleName("Points of the curve");
    table->setTabKeyNavigation(false);
    int row = 0;
    for (const CostPoint& point : curve.points) {
        table->setItem(row, 0, costCell(point.value, value_unit));
        table->setItem(row++, 1, costCell(point.cost, cost_unit));
    }
    QObject::connect(table, &QTableWidget::cellChanged, table, [table](int changed_row) {
        if (changed_row + 1 == table->rowCount())
            table->insertRow(table->rowCount());
    });
    return table;
}

/// Throws InputError.
void readCurve(CostCurve& curve, const QTableWidget& table) {
    const QString name = fieldName(parameterAt(curve.path));
    const auto [value_unit, cost_unit] = unitsOfCurve(curve, {});
    curve.points.clear();
    for (int row = 0; row < table.rowCount(); ++row) {
        const QModelIndex value = table.model()->index(row, 0);
        const QModelIndex cost = table.model()->index(row, 1);
        if (!(value.data().toString() + cost.data().toString()).trimmed().isEmpty())
            curve.points.push_back({storedIn(value, value_unit, name), storedIn(cost, cost_unit, name)});
    }
    std::ranges::sort(curve.points, {}, &CostPoint::value);
    requireValid(curve);
}

} // namespace

CostDialog::CostDialog(QString currency, QWidget* parent)
    : QDialog(parent), m_currency(std::move(currency)), m_choice(new QComboBox), m_stack(new QStackedWidget),
      m_note(plainLabel({}, "note")) {
    setWindowTitle("Cost curves");
    setObjectName("costDialog");
    m_choice->setAccessibleName("Curve");
    m_choice->setMaxVisibleItems(16);
    addListFilter(*m_choice);
    m_note->setWordWrap(true);
    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    addHelpButton(*buttons, [] { return "studies.md#cost-curves"; });
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_choice);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_note);
    layout->addWidget(buttons);
    resize(460, 560);
    connect(m_choice, &QComboBox::currentIndexChanged, m_stack, &QStackedWidget::setCurrentIndex);
    connect(buttons, &QDialogButtonBox::rejected, this, &CostDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &CostDialog::accept);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { showCurves(defaultCostCurves()); });
    try {
        showCurves(keptCosts());
    } catch (const InputError& error) {
        showCurves(defaultCostCurves());
        showError(qtText(error.what()) + "\nThese are the defaults. OK replaces that file.");
    }
}

void CostDialog::showCurves(CostCurves curves) {
    for (const auto& [curve, table] : std::exchange(m_tables, {}))
        delete table;
    m_choice->clear();
    m_curves = std::move(curves);
    QWidget* before = m_choice;
    for (auto* group : {&m_curves.insulation, &m_curves.equipment}) {
        for (CostCurve& curve : *group) {
            QTableWidget* table = m_tables.emplace_back(&curve, tableOfCurve(curve, m_currency)).second;
            m_stack->addWidget(table);
            setTabOrder(std::exchange(before, table), table);
            m_choice->addItem(fieldName(parameterAt(curve.path)) +
                              (group == &m_curves.insulation ? " (insulation)" : " (equipment)"));
        }
    }
    m_note->setText(QString(shownUnits() == Units::Us ? "Lines join the points, straight over 1/R for an R-value. "
                                                      : "Straight lines join the points. ") +
                    "The defaults are round guesses: put in your own quotations, "
                    "which are kept for all scenarios. A costed scenario's own prices stand in for the defaults. Type "
                    "in the last row to add a point; empty a row to remove it.");
    setStyleState(*m_note, "");
}

void CostDialog::showError(const QString& message) {
    m_note->setText(message);
    setStyleState(*m_note, "error");
}

void CostDialog::accept() {
    m_choice->setFocus(); // commits a cell that is being typed in
    const int chosen = m_choice->currentIndex();
    try {
        for (const auto& [curve, table] : m_tables) {
            m_choice->setCurrentIndex(m_stack->indexOf(table)); // so that one at fault is left in sight
            readCurve(*curve, *table);
        }
        m_choice->setCurrentIndex(chosen);
        keepCosts(m_curves);
        QDialog::accept();
    } catch (const std::runtime_error& error) {
        showError(inFieldLabels(error.what()));
    }
}

} // namespace thermocline::ui
