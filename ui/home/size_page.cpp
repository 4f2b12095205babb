#include "ui/home/size_page.h"

#include "core/devices/borehole.h"
#include "core/study/home/plain_numbers.h"
#include "core/table/word_search.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/studies/parts/study_table.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

StudyCell numberCell(std::optional<double> value, int decimals) {
    return value ? StudyCell{QString::number(*value, 'f', decimals), value} : StudyCell();
}

QString moneyText(double value, const Scenario& scenario, int digits = 2) {
    return qtText(roundText(value, digits) + ' ' + unitNameOf(Quantity::Money, scenario));
}

} // namespace

SizePage::SizePage(Workspace& workspace)
    : m_workspace(workspace), m_findings(new LineGrid), m_notes(plainLabel({}, "note")),
      m_caption(plainLabel({}, "muted")), m_filter(new QLineEdit), m_table(new StudyTable) {
    m_notes->setObjectName("sizeNotes");
    m_notes->setWordWrap(true);
    m_caption->setWordWrap(true);
    m_filter->setObjectName("unitFilter");
    m_filter->setAccessibleName("Filter the units");
    m_filter->setPlaceholderText("Filter by maker or model");
    m_filter->setFixedWidth(220);
    m_table->setObjectName("unitTable");
    m_table->setAccessibleName("Heat pumps, the best first");
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_caption, 1);
    bar->addWidget(m_filter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 8, 16, 4);
    layout->addWidget(m_findings);
    layout->addWidget(m_notes);
    layout->addLayout(bar);
    layout->addWidget(m_table, 1);
    connect(m_filter, &QLineEdit::textChanged, this, &SizePage::listUnits);
    followUnits(this, [this] { listUnits(); });
    m_table->on_chosen = [this](std::size_t row) { adoptUnit(row); };
}

std::function<void()> SizePage::editing(const QString& action, std::function<Scenario(Scenario)> change) {
    return [document = &m_workspace.document, action, change = std::move(change)] {
        document->edit(change(document->scenario()), action);
    };
}

void SizePage::showSizing(const HomeFinding<Sizing>& sizing) {
    // The rows stay, so that nothing jumps while the next are worked out.
    m_findings->setEnabled(sizing.is_current);
    m_notes->setEnabled(sizing.is_current);
    setStyleState(*m_table, sizing.is_current ? "" : "stale");
    if (!sizing.is_current)
        return;
    const Sizing found = sizing.found.value_or(Sizing());
    QStringList notes;
    std::ranges::transform(found.notes, std::back_inserter(notes), shownSentence);
    m_notes->setText(sizing.found ? notes.join(' ') : "This scenario cannot be sized: " + sizing.error);
    m_notes->setVisible(!m_notes->text().isEmpty());
    setStyleState(*m_notes, sizing.found ? "advice" : "error");
    m_ranked_flow_c = found.ranked_flow_c;
    m_is_colder_than_ranked = found.design_outdoor_c < kUsualDesignOutdoor_c;
    const bool is_raised = found.ranked_flow_c != m_workspace.document.scenario().building.design_flow_c;
    m_needed_emitters = is_raised ? found.present : std::nullopt;
    listFindings(found);
    if (std::exchange(m_units, found.units) != found.units)
        listUnits();
    markUnitInUse();
}

void SizePage::listFindings(const Sizing& sizing) {
    const Scenario& scenario = m_workspace.document.scenario();
    m_findings->restart();
    if (sizing.design_heat_load_w)
        m_findings->addRow({"Heat load", QString("%1 at %2 outdoors.")
                                             .arg(shownResult(*sizing.design_heat_load_w / 1000, Quantity::Heat_kw, 1),
                                                  shownResult(sizing.design_outdoor_c, Quantity::Temperature_c, 1))});
    if (sizing.present)
        listEmitters("Lowest flow", *sizing.present, {});
    for (const EmitterChoice& choice : sizing.larger)
        listEmitters(scenario.building.emitter == Emitter::Radiators ? "Larger radiators" : "More floor", choice,
                     sizing.present ? sizing.present->year : std::nullopt);
    if (sizing.cylinder_l)
        listCylinder(*sizing.cylinder_l);
    if (sizing.borehole)
        listBorehole(*sizing.borehole, sizing.brine_limit_c);
    if (sizing.hybrid)
        listHybrid(*sizing.hybrid);
}

std::function<Scenario(Scenario)> SizePage::asSized(std::function<Scenario(Scenario)> change) const {
    return [emitters = m_needed_emitters, change = std::move(change)](Scenario scenario) {
        return change(emitters ? withEmitters(std::move(scenario), *emitters) : std::move(scenario));
    };
}

void SizePage::listCylinder(double litres) {
    std::optional<LineGrid::Button> use;
    if (litres != m_workspace.document.scenario().tank.mass_kg)
        use = {"Use", "useCylinder", editing("Cylinder", [litres](Scenario changed) {
                   changed.tank.mass_kg = litres;
                   return changed;
               })};
    m_findings->addRow({"Cylinder", shownResult(litres, Quantity::Volume_l, 0) +
                                        " is the smallest that runs cold no more than once a month."},
                       use);
}

void SizePage::listBorehole(const BoreholeChoice& choice, double limit_c) {
    const Scenario& scenario = m_workspace.document.scenario();
    std::optional<LineGrid::Button> use;
    if (withBorehole(scenario, choice) != scenario)
        use = {"Use", "useBorehole", editing("Borehole", asSized([choice](Scenario changed) {
                                                 return withBorehole(std::move(changed), choice);
                                             }))};
    const QString length = shownResult(choice.length_m, Quantity::Length_m, 0);
    const QString holes =
        choice.count == 1 ? length + " keeps" : QString("%1 holes of %2 keep").arg(choice.count).arg(length);
    m_findings->addRow(
        {"Borehole", QString("%1 the brine above %2 for %3 years with this unit. SPF %4 over those years.")
                         .arg(holes)
                         .arg(shownInput(limit_c, Quantity::Temperature_c))
                         .arg(kBoreholeYears)
                         .arg(choice.spf_system, 0, 'f', 2)},
        use);
}

void SizePage::listHybrid(const HybridOffer& offer) {
    const Scenario& scenario = m_workspace.document.scenario();
    const auto cost = [&](const RankedUnit& unit) {
        return moneyText(amountOf(unit.year, Figure::Cost) / wholeYearsOf(scenario.simulation.duration_h).value_or(1),
                         scenario, 3);
    };
    const auto investment = [&](const RankedUnit& unit) {
        return moneyText(amountOf(unit.year, Figure::Investment), scenario, 3);
    };
    QString text = QString("%1, with %2 % of the heat from the boiler: %3 a year, and %4 to invest.")
                       .arg(qtText(offer.unit.name), QString::number(100 * boilerShare(offer.unit.year), 'f', 0),
                            cost(offer.unit), investment(offer.unit));
    if (offer.alone)
        text += QString(" The best unit alone takes %1 and %2, and is %3 once upkeep and renewals count.")
                    .arg(cost(*offer.alone), investment(*offer.alone),
                         offer.alone->cost_with_unit <= offer.unit.cost_with_unit ? "cheaper" : "dearer");
    m_findings->addRow({"Boiler kept", text},
                       LineGrid::Button{"Use", "useHybrid", editing("Hybrid", asSized([offer](Scenario changed) {
                                                                        return withHybrid(std::move(changed), offer);
                                                                    }))});
}

void SizePage::listEmitters(const QString& title, const EmitterChoice& choice,
                            const std::optional<Summary>& present_year) {
    const Scenario& scenario = m_workspace.document.scenario();
    const auto money = [&](double value) { return moneyText(value, scenario); };
    QString text = shownInput(choice.flow_c, Quantity::Temperature_c) + " keeps the house warm with " +
                   (scenario.building.emitter == Emitter::Radiators
                        ? shownSentence(inputText(choice.size, Quantity::Heat_kw, Units::Si) + " at ΔT50.")
                        : shownInput(choice.size, Quantity::Area_m2) + " of floor.");
    if (choice.year)
        text += QString(" SPF %1").arg(amountOf(*choice.year, Figure::SpfSystem), 0, 'f', 2);
    if (choice.year && present_year) {
        const auto more = [&](Figure figure) {
            return amountOf(*choice.year, figure) - amountOf(*present_year, figure);
        };
        text += ", which saves " +
                money(-more(Figure::Cost) / wholeYearsOf(scenario.simulation.duration_h).value_or(1)) + " a year";
        text += more(Figure::Investment) > 0 ? " for " + money(more(Figure::Investment)) : "";
    }
    text += choice.year ? "." : " That needs another heat pump.";
    std::optional<LineGrid::Button> use;
    if (withEmitters(scenario, choice) != scenario)
        use = {"Use", QString("useEmitters%1").arg(m_findings->text().size()),
               editing(title, [choice](Scenario changed) { return withEmitters(std::move(changed), choice); })};
    m_findings->addRow({title, text}, use);
}

void SizePage::listUnits() {
    const Scenario& scenario = m_workspace.document.scenario();
    m_listed_keys.clear();
    const bool has_boiler =
        std::ranges::any_of(m_units, [](const RankedUnit& unit) { return boilerShare(unit.year) > 0; });
    const ShownUnit output = plottedPowerUnit(Quantity::Heat_w);
    m_table->restart({"Unit", "Fit", qtText(output.name), "Cover (%)", "SPF",
                      labelWithUnit("Cost", unitNameOf(Quantity::Money, scenario)),
                      has_boiler ? "Boiler (%)" : "Starts", "With its price"});
    for (const RankedUnit& unit : m_units) {
        if (!hasAllWords(unit.name + ' ' + unit.key + ' ' + std::string(describe(unit.fit)),
                         m_filter->text().toStdString()))
            continue;
        m_listed_keys.push_back(unit.key);
        m_table->addRow({{qtText(unit.name)},
                         {qtText(describe(unit.fit))},
                         numberCell(output.shown(unit.output_w), 1),
                         numberCell(unit.cover ? std::optional(100 * *unit.cover) : std::nullopt, 0),
                         numberCell(unit.year[Figure::SpfSystem], 2),
                         numberCell(unit.year[Figure::Cost], 0),
                         numberCell(has_boiler ? 100 * boilerShare(unit.year) : unit.year[Figure::Starts], 0),
                         numberCell(unit.cost_with_unit, 0)});
    }
    m_table->fitColumns();
    m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_caption->setText(m_units.empty() ? QString()
                       : m_listed_keys.empty()
                           ? "No unit matches the filter."
                           : QString("A year of each at %1 flow, the cheapest with its price "
                                     "spread over its life first. %2Click one to use it.")
                                 .arg(shownInput(m_ranked_flow_c, Quantity::Temperature_c),
                                      m_is_colder_than_ranked
                                          ? "Output and cover are at " +
                                                shownInput(kUsualDesignOutdoor_c, Quantity::Temperature_c) +
                                                " outdoors; the backup heater helps below that. "
                                          : QString()));
    markUnitInUse();
}

void SizePage::markUnitInUse() {
    const HeatPumpParams& in_use = m_workspace.document.scenario().heat_pump;
    const auto listed = std::ranges::find(m_listed_keys, in_use.unit);
    if (listed == m_listed_keys.end() || in_use.model != HeatPumpModel::Datasheet) {
        m_table->clearSelection();
        return;
    }
    m_table->setAutoScroll(false); // the best stay in sight
    m_table->markRow(static_cast<std::size_t>(listed - m_listed_keys.begin()));
    m_table->setAutoScroll(true);
}

void SizePage::adoptUnit(std::size_t row) {
    const Scenario& scenario = m_workspace.document.scenario();
    Scenario adopted = withUnit(scenario, m_listed_keys.at(row));
    if (m_needed_emitters && m_findings->isEnabled())
        adopted = withEmitters(adopted, *m_needed_emitters);
    if (adopted == scenario)
        return;
    m_workspace.document.edit(std::move(adopted), "Heat pump");
    emit m_workspace.announced("The scenario now has that unit. Undo goes back.");
}

TextTable SizePage::table() const {
    return m_table->text();
}

} // namespace thermocline::ui
