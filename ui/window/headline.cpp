#include "ui/window/headline.h"

#include "core/scenario/economics_params.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/compare/verdict_look.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>
#include <array>

namespace thermocline::ui {
namespace {

constexpr int kUnitGap_px = 4;
constexpr int kCardGap_px = 6;

struct HeadlineFigure {
    std::string_view key;
    std::string_view caption;
    int rank; ///< in a narrow window the higher ranks give way
};

constexpr std::array<HeadlineFigure, 12> kHeadlineFigures{{{"heating_electricity_kwh", "Electricity", 0},
                                                           {"fuel_kwh", "Fuel", 0},
                                                           {"heat_pump_heat_kwh", "Heat", 8},
                                                           {"spf_system", "System SPF", 1},
                                                           {"autonomy", "Autonomy", 7},
                                                           {"cost", "Cost", 2},
                                                           {"saving", "Saving on boiler", 3},
                                                           {"payback_years", "Payback", 6},
                                                           {"co2_kg", "CO₂", 9},
                                                           {"unmet_space_heat_kwh", "Unmet heating", 4},
                                                           {"unmet_hot_water_kwh", "Unmet hot water", 5},
                                                           {"starts", "Starts", 10}}};

bool isOfInterest(Figure figure, const Scenario& scenario) {
    if (figure == Figure::Fuel || figure == Figure::HeatPumpHeat) // in a hybrid, that is not all the heat
        return scenario.boiler.isKept() == (figure == Figure::Fuel);
    if (figure == Figure::Payback)
        return isCosted(scenario);
    if (figure == Figure::UnmetSpaceHeat || figure == Figure::UnmetHotWater)
        return specOf(specOf(figure).route.value().channel).is_recorded(scenario);
    return figure != Figure::Autonomy || scenario.pv.peak_kw > 0;
}

} // namespace

Headline::Headline(Workspace& workspace) : m_workspace(workspace), m_comparison(Comparison::of(workspace)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(20, 9, 12, 2);
    row->setSpacing(kCardGap_px);
    for (const auto& [key, caption, rank] : kHeadlineFigures) {
        const auto figure = std::ranges::find(figures(), key, &FigureSpec::key);
        if (figure == figures().end())
            continue;
        const Card& card = m_cards.emplace_back(Card{&*figure, new QWidget, plainLabel(qtText(caption), "muted"),
                                                     plainLabel("–", "figure"), plainLabel({}, "muted"),
                                                     plainLabel({}, "muted"), rank});
        card.value->setObjectName(qtText(key));
        card.box->setToolTip(plainToolTip(qtText(figure->label) + "\n" + qtText(figure->help)));
        card.box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        card.unit->setObjectName(qtText(key) + " unit");
        card.delta->setObjectName(qtText(key) + " delta");
        card.unit->setContentsMargins(0, 0, 0, 2);
        auto* grid = new QGridLayout(card.box);
        grid->setContentsMargins({});
        grid->setHorizontalSpacing(kUnitGap_px);
        grid->setVerticalSpacing(0);
        grid->addWidget(card.caption, 0, 0, 1, 2);
        grid->addWidget(card.value, 1, 0);
        grid->addWidget(card.unit, 1, 1, Qt::AlignBottom);
        grid->addWidget(card.delta, 2, 0, 1, 2);
        grid->setColumnStretch(1, 1);
        row->addWidget(card.box, 1);
    }
    connect(&workspace.run, &RunController::stateChanged, this, &Headline::refresh);
    connect(&m_comparison, &Comparison::baselineChanged, this, &Headline::refresh);
    followUnits(this, [this] { refresh(); });
    refresh();
}

void Headline::refresh() {
    const RunController& run = m_workspace.run;
    const std::shared_ptr<const Result> result = run.result();
    const Scenario& scenario = result ? result->scenario : m_workspace.document.scenario();
    const std::optional<RunPair> pair = m_comparison.runAgainstBaseline();
    const std::optional<Caveat> coldness =
        run.hasOutcome() ? warningAgainst(scenario, {scenario, result->outcome.summary}) : std::nullopt;
    for (Card& card : m_cards) {
        const std::string unit = unitNameOf(card.figure->quantity, scenario);
        card.unit->setText(qtText(unit));
        showValue(card, coldness);
        showDelta(card, pair);
        // Cards are equally wide until one needs more.
        constexpr int kUsualCard_px = 96;
        const int needed_px =
            std::max({unit.empty() ? kUsualCard_px * 3 / 4 : kUsualCard_px, card.caption->sizeHint().width(),
                      card.value->sizeHint().width() + kUnitGap_px + card.unit->sizeHint().width(),
                      card.delta->isHidden() ? 0 : card.delta->sizeHint().width()});
        card.width_px = isOfInterest(card.figure->id, scenario) ? needed_px : 0;
        card.value->setAccessibleName(labelWithUnit(card.figure->label, unit) + ": " + card.value->text());
    }
    showCardsThatFit();
}

void Headline::showValue(const Card& card, const std::optional<Caveat>& coldness) const {
    const RunController& run = m_workspace.run;
    const std::shared_ptr<const Result> result = run.result();
    const Figure figure = card.figure->id;
    const bool flatters = coldness && (figure == Figure::Saving || figure == Figure::Payback);
    setStyleState(*card.value, !run.hasOutcome() ? "stale" : flatters ? "advice" : "");
    card.value->setToolTip(flatters ? plainToolTip("This looks too good: " + coldness->reason + '.') : QString());
    if (run.hasOutcome())
        card.value->setText(glanceText(figure, result->outcome.summary[figure]));
    else if (!run.isRunning() || !result)
        card.value->setText("–");
    if (figure == Figure::Payback && result && !result->outcome.summary[figure] &&
        result->outcome.summary[Figure::NetPresentValue])
        card.value->setText(QString("> %1").arg(economicsOf(result->scenario).years.value_or(0)));
}

void Headline::showDelta(const Card& card, const std::optional<RunPair>& pair) {
    const RunController& run = m_workspace.run;
    const std::optional<KeptRun>& baseline = m_comparison.baseline();
    QLabel& label = *card.delta;
    label.setVisible(baseline.has_value());
    if (!pair || !baseline || !baseline->summary) { // Part of a run is not compared with the whole of another.
        setStyleState(label, "stale");
        if (!run.isRunning() || run.hasOutcome() || label.text().isEmpty())
            label.setText("–");
        return;
    }
    const Figure figure = card.figure->id;
    const Difference difference = pair->differenceOf(*card.figure).value_or(Difference{{}, "–"});
    label.setText(difference.text);
    setStyleState(label, lookOf(difference.verdict).state);
    label.setAccessibleName(qtText(card.figure->label) + " against the baseline: " + label.text() +
                            lookOf(difference.verdict).words);
    label.setToolTip(plainToolTip(label.accessibleName() + "\nIn the baseline, " +
                                  figureHeading(figure, baseline->scenario) + " is " +
                                  glanceText(figure, (*baseline->summary)[figure])));
}

void Headline::resizeEvent(QResizeEvent* /*event*/) {
    showCardsThatFit();
}

// A figure with its last digits cut off would read as another number.
void Headline::showCardsThatFit() {
    const int room_px = rect().marginsRemoved(layout()->contentsMargins()).width() + kCardGap_px;
    for (const Card& card : m_cards) {
        int taken_px = 0;
        for (const Card& other : m_cards)
            taken_px += other.rank <= card.rank && other.width_px > 0 ? other.width_px + kCardGap_px : 0;
        card.box->setVisible(card.width_px > 0 && taken_px <= room_px);
        static_cast<QBoxLayout*>(layout())->setStretchFactor(card.box, card.width_px);
    }
}

} // namespace thermocline::ui
