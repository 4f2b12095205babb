#include "ui/home/worth_page.h"

#include "core/study/home/answer.h"
#include "core/study/home/plain_numbers.h"
#include "ui/charts/chart_widget.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/home/cash_chart.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>
#include <cmath>

namespace thermocline::ui {
namespace {

QString amountText(double value) {
    return qtText(roundText(value));
}

QString priceText(const Purchase& purchase) {
    return purchase.is_quoted ? qtText(roundText(purchase.price, 12)) : "about " + qtText(roundText(purchase.price, 2));
}

} // namespace

WorthPage::WorthPage(Workspace& workspace)
    : m_workspace(workspace), m_invitation(new QWidget), m_reason(plainLabel()),
      m_cost(new QPushButton("Cost this home")), m_costed(new QWidget), m_chart(new ChartWidget(workspace.theme)),
      m_purchases(new LineGrid), m_options(new LineGrid), m_notes(plainLabel({}, "muted")) {
    m_cost->setObjectName("costHome");
    m_notes->setObjectName("optionNotes");
    m_notes->setWordWrap(true);
    auto* invitation = new QVBoxLayout(m_invitation);
    invitation->setAlignment(Qt::AlignCenter);
    invitation->addWidget(m_reason, 0, Qt::AlignCenter);
    invitation->addWidget(m_cost, 0, Qt::AlignCenter);
    auto* top = new QHBoxLayout;
    top->addWidget(m_chart, 1);
    top->addWidget(m_purchases);
    auto* body = new QVBoxLayout(m_costed);
    body->setContentsMargins({});
    body->addLayout(top, 1);
    body->addWidget(m_options);
    body->addWidget(m_notes);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 4, 16, 6);
    layout->addWidget(m_invitation);
    layout->addWidget(m_costed);
    connect(m_cost, &QPushButton::clicked, this, [this] {
        m_workspace.document.edit(costed(m_workspace.document.scenario()), "Cost this home");
        emit m_workspace.fieldRequested("economics.grant");
    });
}

void WorthPage::showResult(const Result& result) {
    const Scenario& scenario = result.scenario;
    const std::optional<CashFlow> cash = cashFlowOf(scenario, result.outcome.summary);
    m_invitation->setVisible(!cash);
    m_costed->setVisible(cash.has_value());
    m_cost->setVisible(!isCosted(scenario));
    m_reason->setText(isCosted(scenario)
                          ? "Payback needs a finished run of whole years."
                          : "To weigh it against keeping the boiler, start from estimated prices and put in your own.");
    if (!cash)
        return;
    drawCashFlow(*m_chart, *cash, qtText(scenario.tariff.currency));
    listPurchases(scenario, *cash);
}

void WorthPage::listPurchases(const Scenario& scenario, const CashFlow& cash) {
    const auto editing = [this](const std::string& path) {
        return LineGrid::Button{"Edit", "edit " + qtText(path),
                                [this, path] { emit m_workspace.fieldRequested(path); }};
    };
    m_purchases->restart({"Bought", qtText(scenario.tariff.currency).left(12), "Life (years)"});
    for (const Purchase& purchase : purchasesOf(scenario))
        m_purchases->addRow({qtText(purchase.item->label), priceText(purchase), QString::number(purchase.life_years)},
                            editing("economics." + std::string(purchase.item->key) + ".price"));
    m_purchases->addRow({"Grant", amountText(-economicsOf(scenario).grant), ""}, editing("economics.grant"));
    m_purchases->addRow({"Investment", amountText(cash.investment), ""}, {}, "title");
    const Purchase boiler = purchaseOf(boilerItem(), scenario);
    if (boiler.price > 0)
        m_purchases->addRow({QString("Boiler spared, year %1").arg(std::round(economicsOf(scenario).boiler_years_left)),
                             priceText(boiler), QString::number(boiler.life_years)},
                            editing("economics.boiler.years_left"));
}

void WorthPage::showOptions(const HomeFinding<HomeOptions>& options) {
    m_options->setEnabled(options.is_current);
    if (!options.is_current)
        return;
    m_options->restart(
        {"Each on top of the last", "Investment", "Saves a year", "Pays back", "Net present value", "Saves alone"});
    QStringList notes{"Alone is with the heat pump and no other option. Control is taken to cost nothing."};
    if (options.found) {
        std::ranges::for_each(options.found->worths, std::bind_front(&WorthPage::listOption, this));
        std::ranges::transform(options.found->notes, std::back_inserter(notes), shownSentence);
    }
    m_notes->setText(options.error.isEmpty() ? notes.join(' ') : "The options cannot be weighed: " + options.error);
    setStyleState(*m_notes, options.error.isEmpty() ? "" : "error");
}

void WorthPage::listOption(const OptionWorth& worth) {
    const Gain& gain = worth.in_turn;
    std::optional<LineGrid::Button> add;
    if (!worth.is_present)
        add = {"Add", "add " + qtText(kHomeOptionKeys.at(static_cast<std::size_t>(worth.option))),
               [document = &m_workspace.document, option = worth.option, label = qtText(worth.label)] {
                   document->edit(withOption(document->scenario(), option), label);
               }};
    m_options->addRow({qtText(worth.label) + (gain.is_colder ? " (less comfort)" : ""),
                       amountText(gain.cash.investment), amountText(gain.saving), qtText(paybackText(gain.cash)),
                       amountText(gain.cash.netPresentValue()), amountText(worth.alone.saving)},
                      add);
}

std::optional<Picture> WorthPage::picture() const {
    return m_costed->isHidden() ? std::nullopt : std::optional(pictureOf({m_chart}));
}

TextTable WorthPage::table() const {
    const Result& result = *m_workspace.run.result();
    const std::optional<CashFlow> cash = cashFlowOf(result.scenario, result.outcome.summary);
    TextTable table{{"Year", "Bills", "Upkeep", "Equipment", "So far, discounted"}};
    const std::vector<double> totals = cash ? cash->runningTotals() : std::vector<double>();
    for (std::size_t year = 0; cash && year < totals.size(); ++year) {
        table.append({QString::number(year)});
        for (const double value :
             {cash->years[year].bills, cash->years[year].upkeep, cash->years[year].equipment, totals[year]})
            table.back() << QString::number(value + 0.0, 'f', 2);
    }
    return table;
}

} // namespace thermocline::ui
