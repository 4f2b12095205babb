#include "ui/report/report.h"

#include "core/io/scenario/examples.h"
#include "core/results/phrases.h"
#include "core/results/span_sums.h"
#include "core/study/home/answer.h"
#include "ui/charts/sankey_diagram.h"
#include "ui/common/field_text.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/plots/panel_choice.h"
#include "ui/report/comparison_report.h"
#include "ui/report/fit_report.h"
#include "ui/report/report_inputs.h"
#include "ui/report/result_pictures.h"
#include "ui/system/schematic.h"

#include <QDate>
#include <QLocale>

#include <algorithm>

namespace thermocline::ui {
namespace {

constexpr int kPlot_px = 820;
constexpr double kWeek_s = 7 * kDay_s;

/// The seven days in which the heat pump gave the most heat.
TimeSpan hardestWeek(const Series& series, const Column& heat_w) {
    TimeSpan week{0, kWeek_s};
    double most_j = 0;
    for (int day = 0; (day + 6) * kDay_s < series.time_s.back(); ++day) {
        const TimeSpan span{day * kDay_s, day * kDay_s + kWeek_s};
        const double heat_j = sumsOver(series, heat_w, span.from_s, span.to_s).numerator;
        if (heat_j > most_j)
            week = span;
        most_j = std::max(most_j, heat_j);
    }
    return week;
}

class Report {
public:
    Report(const Result& result, const OnGuiThread& on_gui_thread)
        : m_result(result), m_scenario(result.scenario), m_summary(result.outcome.summary),
          m_on_gui_thread(on_gui_thread), m_pages(m_theme.colours()) {}

    std::string pdf(const FittedLog* fit, const ComparedRuns* compared) {
        const QString name = cutText(m_scenario.name, 160).simplified();
        const QString title = (name.isEmpty() ? "Untitled" : name) +
                              (isLeftFromExample(m_scenario, &Scenario::name) ? " (example, changed)" : "");
        addOpening(title);
        addAnswer();
        addDescription();
        addHeadline();
        if (compared != nullptr)
            addComparisonSection(m_pages, m_result, *compared, m_theme.colours());
        m_pages.addHeading("The system");
        m_pages.addPicture({}, {}, Schematic(borrowed(m_result), std::nullopt).picture(m_theme));
        addAdvice();
        if (fit != nullptr)
            addFitSection(m_pages, *fit, m_theme, std::bind_front(&Report::addPlot, this));
        addEnergy();
        addMonths();
        addOperation();
        addFigures();
        m_pages.addHeading("Inputs");
        addInputs(m_pages, m_result);
        addSources();
        return m_pages.pdf(title);
    }

private:
    [[nodiscard]] double valueOf(Figure figure) const { return m_summary[figure].value_or(0); }
    [[nodiscard]] QString unitText(Figure figure) const {
        return qtText(unitNameOf(specOf(figure).quantity, m_scenario));
    }
    [[nodiscard]] bool hasSeries() const { return !m_result.series.time_s.empty(); }

    /// One that a widget draws.
    void addPlot(const QString& title, const QString& caption, Picture picture) {
        if (m_on_gui_thread)
            picture.paint = [this, paint = picture.paint](QPaintDevice& device) {
                m_on_gui_thread([&, units = shownUnits()] {
                    const UnitsPin pin(units);
                    paint(device);
                });
            };
        m_pages.addPicture(title, caption, picture);
    }

    void addOpening(const QString& title) {
        const Colours& colours = m_theme.colours();
        const Period period = m_scenario.simulation.period();
        const bool is_whole_days =
            std::fmod(period.start_local_s, kDay_s) == 0 && std::fmod(period.end_local_s, kDay_s) == 0;
        const QString pattern = is_whole_days ? "d MMMM yyyy" : "d MMMM yyyy HH:mm";
        QStringList dates{timeText(period.start_local_s, pattern),
                          timeText(period.end_local_s - (is_whole_days ? 1 : 0), pattern)};
        dates.removeDuplicates();
        m_pages.addParagraph("Heat pump simulation report", {12, colours.accent, QFont::DemiBold});
        m_pages.addParagraph(title, {title.size() > 80 ? 20 : 28, colours.text, QFont::DemiBold});
        m_pages.addParagraph("Simulated period: " + dates.join(" to "), {12, colours.muted});
        if (m_result.outcome.is_partial)
            m_pages.addParagraph("The run was stopped early. Its figures cover only a part of that period.",
                                 {12, colours.error, QFont::DemiBold});
    }

    /// The page for the owner, which is made from the scenario's values alone.
    void addAnswer() {
        if (m_result.outcome.is_partial)
            return;
        const Colours& colours = m_theme.colours();
        const HomeAnswer answer = answerOf(m_scenario, m_summary, shownUnits());
        for (const AnswerLine& line : answer.lines)
            m_pages.addAnswer(qtText(line.topic), cutText(line.headline, 80),
                              line.tone == Tone::Good  ? colours.good
                              : line.tone == Tone::Bad ? colours.error
                                                       : colours.text,
                              qtText(line.detail));
        if (m_summary[Figure::NetPresentValue] && isCosted(m_scenario))
            addPlot("Gain over keeping the boiler",
                    QString("Beside the bills and upkeep, it counts parts that are bought again") +
                        (m_scenario.boiler.isKept() ? "." : " and a new boiler that is spared."),
                    cashPicture(m_result, {kPlot_px, 300}, m_theme));
        if (answer.trust.empty())
            return;
        m_pages.addSubheading("How far to trust this");
        m_pages.addParagraph(qtText(answer.trust), {12, colours.text});
        m_pages.startPage();
    }

    void addDescription() {
        if (m_scenario.description.empty() || isLeftFromExample(m_scenario, &Scenario::description))
            return;
        m_pages.addHeading("Description");
        for (const QString& paragraph : cutText(m_scenario.description, 4000).split('\n', Qt::SkipEmptyParts))
            m_pages.addParagraph(paragraph, {12, m_theme.colours().text});
    }

    void addHeadline() {
        using enum Figure;
        std::vector<ReportPages::Card> cards;
        const bool has_pv = m_scenario.pv.peak_kw > 0;
        for (const Figure figure : {HeatingElectricity, m_scenario.boiler.isKept() ? Fuel : HeatPumpHeat, SpfSystem,
                                    has_pv ? Autonomy : Starts, Cost, Co2,
                                    m_scenario.building.model != BuildingModel::None ? UnmetSpaceHeat : HotWater,
                                    m_scenario.hot_water.model != HotWaterModel::None ? UnmetHotWater : TankLoss})
            cards.push_back({qtText(specOf(figure).label), glanceText(figure, m_summary[figure]),
                             m_summary[figure] ? unitText(figure) : QString()});
        m_pages.addHeading("Headline figures");
        m_pages.addCards(cards);
        QString note = "The system's seasonal performance factor (SPF) is its space heat and hot water over the "
                       "electricity of the heat pump, the pumps and any backup heater.";
        if (m_scenario.boiler.isKept())
            note += " The boiler's share of the heat is left out of it. Cost and CO₂ include the fuel.";
        if (m_scenario.household.model != HouseholdModel::None)
            note += " Cost and CO₂ include the household's electricity.";
        m_pages.addParagraph(note, {11, m_theme.colours().muted});
    }

    void addAdvice() {
        m_pages.addHeading("Advice");
        for (const FieldMessage& warning : m_result.outcome.warnings)
            m_pages.addBullet(inFieldLabels(cutText(warning.text, 1000), findParameter(warning.path)));
        if (m_result.outcome.warnings.empty())
            m_pages.addParagraph("The checks on this run found nothing to remark on.", {12, m_theme.colours().text});
    }

    void addEnergy() {
        m_pages.addHeading("Energy");
        m_pages.addPicture("Where it comes from and goes", {},
                           SankeyDiagram::of(m_result, {}).picture({kPlot_px, 420}, m_theme));
        if (hasSeries() || m_scenario.simulation.duration_h > 31 * 24)
            addPlot("Heat and electricity over time",
                    "In each pair of bars, supply is on the left and use on the right.",
                    energyPicture(m_result, {kPlot_px, 560}, m_theme));
    }

    void addMonths() {
        using enum Figure;
        const std::vector<MonthSummary>& months = m_result.outcome.monthly;
        TextTable table{{"Month"}};
        for (const MonthSummary& month : months)
            table.append({timeText(midnightOf({month.year, month.month, 1}), "MMM yyyy")});
        if (months.size() > 1)
            table.append({"Whole run"});
        for (const Figure figure : {OutdoorMean, SpaceHeat, HotWater, BackupHeat, SolarThermal, HeatingElectricity,
                                    Fuel, Pv, GridImport, GridExport, SpfSystem, Cost}) {
            const bool repeats = figure == GridImport && valueOf(Household) + valueOf(Pv) + valueOf(BatteryCharge) == 0;
            if (repeats || (valueOf(figure) == 0 && figure != OutdoorMean))
                continue;
            table[0] << (figure == OutdoorMean ? "Outdoor mean" : qtText(specOf(figure).label)) + '\n' +
                            unitText(figure);
            const bool is_large = std::abs(valueOf(figure)) >= 100; // A column keeps one number of decimals.
            for (std::size_t row = 1; row < static_cast<std::size_t>(table.size()); ++row) {
                const std::optional<double> value =
                    (row <= months.size() ? months[row - 1].summary : m_summary)[figure];
                table[static_cast<qsizetype>(row)]
                    << (value && is_large
                            ? withDigitGroups(QString::number(std::llround(shownValue(figure, value).value_or(0))))
                            : glanceText(figure, value));
            }
        }
        m_pages.addHeading("Month by month");
        m_pages.addTable(table, months.size() > 1);
    }

    void addOperation() {
        const Column* heat_w = m_result.series.find(Channel::HeatPumpHeat);
        if (!hasSeries() || heat_w == nullptr)
            return;
        m_pages.addHeading("Operation");
        addPlot("Load duration", "How long each power is reached. The area under a curve is its energy.",
                durationPicture(m_result, {kPlot_px, 320}, m_theme));
        if (valueOf(Figure::HeatPumpHeat) > 0)
            addPlot("COP against outdoor temperature", "The heat pump's heat over its electricity in this run.",
                    copPicture(m_result, {kPlot_px, 300}, m_theme));
        addPlot("The whole run", {}, spanPicture(m_result, {}, {kPlot_px, 550}, m_theme));
        if (m_result.series.time_s.back() > 2 * kWeek_s)
            addPlot("The week with the most heat", {},
                    spanPicture(m_result, hardestWeek(m_result.series, *heat_w), {kPlot_px, 550}, m_theme));
    }

    void addFigures() {
        std::vector<ReportPages::Entry> entries;
        std::optional<FigureGroup> group;
        for (const FigureSpec& figure : figures()) {
            if (!isWorthARow(figure, m_scenario, m_summary))
                continue;
            if (std::exchange(group, figure.group) != figure.group)
                entries.push_back({groupLabelOf(figure), {}});
            entries.push_back(
                {qtText(figure.label), glanceText(figure.id, m_summary[figure.id]) + ' ' + unitText(figure.id)});
        }
        m_pages.addHeading("All figures");
        m_pages.addEntries(entries);
        m_pages.addParagraph("Figures of parts that the scenario lacks, and most that are zero, are left out.",
                             {11, m_theme.colours().muted});
    }

    void addSources() {
        m_pages.addHeading("Data sources and method");
        for (const QString& source : dataSourcesOf(m_scenario))
            m_pages.addBullet(source);
        const QString balance = balanceCloses(m_summary)
                                    ? "The heat balance closes to a billionth of the heat moved."
                                    : QString("The heat balance misses by %1 kWh.").arg(valueOf(Figure::BalanceError));
        QString omissions = valueOf(Figure::Cooling) > 0 ? " Its cooling removes no moisture." : "";
        if (valueOf(Figure::PipeLoss) == 0 && valueOf(Figure::OutdoorPipeLoss) == 0)
            omissions += " The pipes have no losses.";
        m_pages.addBullet(QString("Simulated by Thermocline %1 in %2, in local standard time. %3 The "
                                  "building is one zone.%4")
                              .arg(THERMOCLINE_VERSION)
                              .arg(qtText(stepsText(m_scenario.simulation)))
                              .arg(balance, omissions));
        m_pages.addBullet("Report made on " + QLocale::c().toString(QDate::currentDate(), "d MMMM yyyy") + '.');
    }

    const Result& m_result;
    const Scenario& m_scenario;
    const Summary& m_summary;
    const OnGuiThread& m_on_gui_thread;
    const Theme m_theme{Appearance::Light};
    ReportPages m_pages;
};

} // namespace

std::string reportPdf(const Result& result, const OnGuiThread& on_gui_thread, const FittedLog* fit,
                      const ComparedRuns* compared) {
    return Report(result, on_gui_thread).pdf(fit, compared);
}

} // namespace thermocline::ui
