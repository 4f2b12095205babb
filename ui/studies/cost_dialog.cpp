#include "ui/studies/cost_dialog.h"

#include "core/base/errors.h"
#include "ui/common/field_text.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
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

QTableWidget* tableOfCurve(const CostCurve& curve, const QString& currency) {
    const std::string_view per = curve.per == kTankSurface ? "m²"
                                 : curve.per.empty()       ? ""
                                                           : parameterAt(curve.per).unit();
    const Parameter& parameter = parameterAt(curve.path);
    auto* table = new QTableWidget(static_cast<int>(curve.points.size()) + 1, 2);
    table->setObjectName("cost of " + qtText(curve.path));
    table->setHorizontalHeaderLabels({labelWithUnit(parameter.label, parameter.unit()),
                                      "Cost (" + currency + (per.empty() ? "" : " per " + qtText(per)) + ')'});
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->setAccessibleName("Points of the curve");
    table->setTabKeyNavigation(false);
    int row = 0;
    for (const CostPoint& point : curve.points) {
        table->setItem(row, 0, new QTableWidgetItem(QString::number(point.value, 'g', 12)));
        table->setItem(row++, 1, new QTableWidgetItem(QString::number(point.cost, 'g', 12)));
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
    curve.points.clear();
    for (int row = 0; row < table.rowCount(); ++row) {
        const QString value = table.model()->index(row, 0).data().toString().trimmed();
        const QString cost = table.model()->index(row, 1).data().toString().trimmed();
        if (!value.isEmpty() || !cost.isEmpty())
            curve.points.push_back({typedNumber(value, name), typedNumber(cost, name)});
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
    m_note->setText("Straight lines join the points. The defaults are round guesses: put in your own quotations, "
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
