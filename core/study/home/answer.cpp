#include "core/study/home/answer.h"

#include "core/base/text.h"
#include "core/climate/climate.h"
#include "core/devices/borehole.h"
#include "core/economics/likely_ranges.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "core/model/heat_pump/heat_pump.h"
#include "core/parameters/table/building_forms.h"
#include "core/parameters/value_text.h"
#include "core/results/phrases.h"
#include "core/study/figure_names.h"
#include "core/study/home/home_devices.h"
#include "core/study/home/plain_numbers.h"
#include "core/study/home/unit_ranking.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace thermocline {
namespace {

std::string yearsText(double years) {
    return years < 1.5 ? (years < 1 ? "under a year" : "1 year") : fmt::format("{:.0f} years", years);
}

std::string listText(std::span<const std::string> parts) {
    if (parts.size() < 2)
        return parts.empty() ? "" : parts.front();
    return fmt::format("{} and {}", fmt::join(parts.first(parts.size() - 1), ", "), parts.back());
}

class Answerer {
public:
    Answerer(const Scenario& scenario, const Summary& summary, Units units)
        : m_scenario(scenario), m_building(scenario.building), m_summary(summary),
          m_years(wholeYearsOf(scenario.simulation.duration_h)), m_ranges(likelyRangesOf(scenario, summary)),
          m_currency(printable(scenario.tariff.currency.substr(0, 12))), m_span(m_years ? "a year" : "in this run"),
          m_units(units) {}

    [[nodiscard]] HomeAnswer answer() const {
        HomeAnswer answer;
        if (m_building.model != BuildingModel::None)
            answer.lines.push_back(house());
        answer.lines.push_back(heatPump());
        if (hasBorehole(m_scenario))
            answer.lines.push_back(borehole());
        if (m_building.model == BuildingModel::Dynamic)
            answer.lines.push_back(flow());
        answer.lines.push_back(bill());
        if (const std::optional<CashFlow> cash = cashFlowOf(m_scenario, m_summary))
            answer.lines.push_back(payback(*cash));
        if (m_ranges)
            answer.trust = trust(*m_ranges);
        return answer;
    }

private:
    /// Of one year, if the run is of whole years.
    [[nodiscard]] double amount(Figure figure) const { return amountOf(m_summary, figure) / m_years.value_or(1); }
    [[nodiscard]] std::string money(double value) const {
        return (std::abs(value) < 20 && !m_years ? fmt::format("{:.2f}", value) : roundText(value)) + ' ' + m_currency;
    }
    [[nodiscard]] std::string likely(Range LikelyRanges::*range, int digits = 2) const {
        return m_ranges ? " (likely " + roundText(*m_ranges.*range, digits) + ")" : "";
    }
    [[nodiscard]] std::string input(double value, Quantity quantity) const {
        return inputText(value, quantity, m_units);
    }
    /// A temperature that was set, to a tenth of a degree.
    [[nodiscard]] std::string setting(double value_c) const {
        const ShownUnit unit = shownUnitOf(Quantity::Temperature_c, m_units);
        return unit.after(fmt::format("{:g}", std::round(10 * unit.shown(value_c)) / 10));
    }
    [[nodiscard]] std::string degrees(double value_c, int decimals) const {
        return resultText(value_c, Quantity::Temperature_c, m_units, decimals);
    }
    [[nodiscard]] std::string emitted(Figure co2) const {
        const ShownUnit unit = shownUnitOf(Quantity::Mass_kg, m_units);
        return unit.after(roundText(unit.shown(amount(co2)), 2));
    }
    [[nodiscard]] bool isCold() const { return unmetShare(m_summary) > kWarmUnmetShare; }

    [[nodiscard]] AnswerLine house() const {
        const std::string heat =
            fmt::format("{} kWh of heat{} {}", roundText(amount(Figure::SpaceHeat) + amount(Figure::HotWater)),
                        amount(Figure::HotWater) > 0 ? " and hot water" : "", m_span);
        const std::optional<double> load_w = m_summary[Figure::DesignHeatLoad];
        if (!load_w)
            return {"House", "From a file", "It takes " + heat + '.'};
        const BuildingForm* form = formOf(m_building);
        const WeatherParams& weather = m_scenario.weather;
        const ClimateSite* site = weather.source == WeatherSource::Climate ? findClimateSite(weather.site) : nullptr;
        std::string what =
            form == nullptr ? "A building" : "A " + lowerCase(form->label) + (form->storeys > 1 ? " house" : "");
        if (form != nullptr || m_building.model == BuildingModel::Dynamic)
            what += " of " + input(m_building.living_area_m2, Quantity::Area_m2);
        return {"House", "Loses " + resultText(*load_w / 1000, Quantity::Heat_kw, m_units, 1),
                fmt::format("{}{}, kept at {}. That is its loss at {} outdoors. It takes {}.", what,
                            site != nullptr ? " in " + site->name : "", setting(m_building.setpoint_c),
                            degrees(amountOf(m_summary, Figure::DesignOutdoor), 0), heat)};
    }

    [[nodiscard]] std::string unitName() const {
        const HeatPumpParams& unit = m_scenario.heat_pump;
        const Parameter& model = parameterAt("heat_pump.model");
        if (unit.model != HeatPumpModel::Datasheet)
            return describeValue(model, model.get(m_scenario));
        const CatalogueUnit* listed = findCatalogueUnit(unit.unit);
        if (listed == nullptr)
            return unit.own.name.empty() ? "Own test points" : printable(unit.own.name);
        return listed->certificate.name + (listed->isGeneric() ? ", " + input(unit.size_kw, Quantity::Heat_kw) : "");
    }

    [[nodiscard]] AnswerLine heatPump() const {
        std::string detail =
            fmt::format("With a tank of {}, it uses {} kWh of electricity {}{}.",
                        input(m_scenario.tank.mass_kg, Quantity::Volume_l),
                        roundText(amount(Figure::HeatingElectricity)), m_span, likely(&LikelyRanges::electricity_kwh));
        if (const std::optional<double> spf = m_summary[Figure::SpfSystem]; spf && *spf > 0)
            detail += fmt::format(" Each kilowatt-hour gives {:.1f} of heat.", *spf);
        if (m_scenario.boiler.isKept())
            detail += fmt::format(" The boiler stays: it makes {:.0f} % of the heat, from {} kWh of fuel.",
                                  100 * boilerShare(m_summary), roundText(amount(Figure::Fuel)));
        if (hasCooling(m_scenario))
            detail += fmt::format(" Cooling takes another {} kWh of electricity.",
                                  roundText(amount(Figure::CoolingElectricity), 2));
        const double draws = amount(Figure::ColdDraws);
        if (m_years && draws > 24)
            detail += fmt::format(" The hot water runs cold {} times a year.", roundText(draws, 2));
        return {m_scenario.boiler.isKept() ? "Heat pump, beside the boiler" : "Heat pump", unitName(), detail};
    }

    [[nodiscard]] AnswerLine borehole() const {
        const BoreholeParams& hole = boreholeOf(m_scenario);
        const double lowest_c = amountOf(m_summary, Figure::LowestBrine);
        const double late_c = m_summary[parseFigure(kLateBrineKey)].value_or(lowest_c);
        const bool is_too_short = std::min(lowest_c, late_c) < hole.limit_c;
        std::string detail = "The brine falls to " + degrees(lowest_c, 1);
        if (late_c < lowest_c - 0.05)
            detail += fmt::format(", and by year {} to {}", kBoreholeYears, degrees(late_c, 1));
        detail += is_too_short ? ", below its limit of " + setting(hole.limit_c) + '.' : ".";
        if (m_years.value_or(0) < kBoreholeYears / 2.0)
            detail += " These figures start from undisturbed ground, so later bills are a little higher.";
        return {"Borehole",
                (hole.count > 1 ? fmt::format("{} holes of ", hole.count) : "") +
                    input(hole.length_m, Quantity::Length_m),
                detail, is_too_short ? Tone::Bad : Tone::Plain};
    }

    [[nodiscard]] std::string whatTheBillIsFor() const {
        const bool has_household = m_scenario.household.model != HouseholdModel::None;
        std::vector<std::string> uses{has_household ? "lights" : "heating", has_household ? "appliances" : "hot water"};
        if (hasCooling(m_scenario))
            uses.emplace_back("cooling");
        if (hasCar(m_scenario))
            uses.push_back(fmt::format("the car's {} kWh", roundText(amount(Figure::Car))));
        return has_household ? "For all electricity, " + listText(uses) + " too" : "For " + listText(uses);
    }

    [[nodiscard]] AnswerLine flow() const {
        const std::optional<double> rating_w = m_summary[Figure::RadiatorRating];
        const std::string emitters =
            rating_w ? "radiators of " + radiatorRatingText(*rating_w, m_units) : "the heated floor";
        const std::string comfort =
            isCold() ? fmt::format("The house gets too cold: {:.1f} % of its heat is unmet, so the bill is too low.",
                                   100 * unmetShare(m_summary))
                     : "The house stays warm.";
        return {"Flow temperature", setting(m_building.design_flow_c),
                fmt::format("On the coldest days, and less in mild weather, through {}{}. {}", emitters,
                            m_building.hasFixedEmitters() ? "" : ", sized to suit", comfort),
                isCold() ? Tone::Bad : Tone::Plain};
    }

    [[nodiscard]] AnswerLine bill() const {
        const double cost = amount(Figure::Cost);
        std::string detail = whatTheBillIsFor() + likely(&LikelyRanges::cost, 3) + '.';
        if (m_scenario.boiler.isKept())
            detail += " It includes " + money(amount(Figure::FuelCost)) + " for fuel.";
        const double saving = amount(Figure::Saving);
        if (m_summary[Figure::Saving] && amount(Figure::HeatPumpHeat) > 0) {
            detail += fmt::format(" With the boiler{}{} it would be {}, so you {} {}",
                                  m_scenario.boiler.isKept() ? " alone" : "",
                                  hasCooling(m_scenario) ? ", and as much for cooling," : "", money(cost + saving),
                                  saving < 0 ? "lose" : "save", money(std::abs(saving)));
            if (m_ranges && m_ranges->saving.min < 0 && m_ranges->saving.max > 0)
                detail += fmt::format(" (likely from {} lost to {} saved)", roundText(-m_ranges->saving.min, 2),
                                      roundText(m_ranges->saving.max, 2));
            else if (m_ranges)
                detail +=
                    " (likely " +
                    roundText(saving < 0 ? Range{-m_ranges->saving.max, -m_ranges->saving.min} : m_ranges->saving, 2) +
                    ")";
            detail += fmt::format(". CO₂ is {}, against {}.", emitted(Figure::Co2), emitted(Figure::BoilerCo2));
        }
        return {"Bill", money(cost) + ' ' + m_span, detail, Tone::Plain,
                m_ranges ? "likely " + roundText(m_ranges->cost) : ""};
    }

    /// Empty if even the soonest is beyond the years looked ahead.
    [[nodiscard]] std::string likelyPayback(std::size_t horizon) const {
        constexpr Range kNever{kNever_s, kNever_s};
        const auto [soonest, latest] = m_ranges ? m_ranges->payback_years.value_or(kNever) : kNever;
        if (std::isinf(soonest))
            return "";
        return std::isinf(latest) ? fmt::format("likely in {:.0f} to over {} years", soonest, horizon)
                                  : fmt::format("likely in {:.0f} to {:.0f} years", soonest, std::max(1.0, latest));
    }

    /// What the investment has in it, or lacks, that a reader would not expect.
    [[nodiscard]] std::string besideTheHeating() const {
        double price = 0;
        for (const Purchase& purchase : purchasesOf(m_scenario))
            for (const std::string_view key : {"car", "cooling", "blinds"})
                price += purchase.item->key == key ? purchase.price : 0;
        std::string text = price > 0 ? " That counts " + money(price) +
                                           " for cooling, blinds or a car's charger, which are not heating."
                                     : "";
        if (!hasBorehole(m_scenario) && HeatPump(m_scenario.heat_pump).sourceKind() == HeatSourceKind::Ground)
            text += " It leaves out the pipes in the ground, unless you have added them to a price.";
        return text;
    }

    [[nodiscard]] AnswerLine payback(const CashFlow& cash) const {
        const std::size_t horizon = cash.years.size() - 1;
        const double grant = economicsOf(m_scenario).grant;
        const double value = cash.netPresentValue();
        std::string detail =
            fmt::format("You invest {}, {}. After {} you are {} {} off than with the boiler{}, in today's money.",
                        money(cash.investment), grant > 0 ? "after a grant of " + money(grant) : "with no grant",
                        yearsText(static_cast<double>(horizon)), money(std::abs(value)), value < 0 ? "worse" : "better",
                        m_scenario.boiler.isKept() ? " alone" : "");
        detail += besideTheHeating();
        const std::string likely = likelyPayback(horizon);
        if (m_ranges)
            detail +=
                likely.empty() ? " It is unlikely to pay back even if things go well." : " Payback is " + likely + '.';
        if (isCold())
            detail += " These figures are of a house that is too cold, and so look too good.";
        std::string headline = paybackText(cash);
        headline.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(headline.front())));
        return {"Payback", headline, detail, value < 0 || isCold() ? Tone::Bad : Tone::Good, likely};
    }

    [[nodiscard]] std::string trust(const LikelyRanges& ranges) const {
        constexpr std::array kDoubts{"how much heat the house really needs",
                                     "how well the heat pump is installed and set",
                                     "the prices, which are estimates until you enter a quotation"};
        const auto doubt = [&](Doubt which) { return kDoubts.at(static_cast<std::size_t>(which)); };
        std::string text =
            fmt::format("Likely means four homes in five, at these energy prices. The bill depends most on {}",
                        doubt(ranges.of_cost));
        if (ranges.payback_years)
            text += ranges.of_payback == ranges.of_cost
                        ? ", as does the payback"
                        : fmt::format(", and the payback on {}", doubt(ranges.of_payback));
        if (m_scenario.added.get<EvidenceParams>().loss_from == LossSource::Log)
            return text + '.';
        return text +
               fmt::format(
                   ". The ranges come from homes whose owners monitor them. Ordinary installations do worse: at their "
                   "efficiency the bill would be {}.",
                   money(ranges.ordinary_cost));
    }

    const Scenario& m_scenario;
    const BuildingParams& m_building;
    const Summary& m_summary;
    std::optional<double> m_years;
    std::optional<LikelyRanges> m_ranges;
    std::string m_currency;
    std::string m_span;
    Units m_units;
};

} // namespace

HomeAnswer answerOf(const Scenario& scenario, const Summary& summary, Units units) {
    return Answerer(scenario, summary, units).answer();
}

std::string paybackText(const CashFlow& cash) {
    const std::optional<double> years = cash.payback_years();
    if (!years)
        return "not in " + yearsText(static_cast<double>(cash.years.size() - 1));
    return *years == 0 ? "at once" : yearsText(*years);
}

AnswerLine answerOnOptions(const HomeOptions& options, const std::string& currency) {
    constexpr std::array kNames{"the heat pump", "PV", "the tariff", "a battery", "smarter control"};
    constexpr double kMarginal = 0.1; // of a price, which is less than the doubt in it
    std::vector<std::string> paying;
    std::vector<std::string> sentences;
    for (const OptionWorth& worth : std::span(options.worths).subspan(1)) {
        const Gain& gain = worth.in_turn;
        const bool is_clear = gain.cash.netPresentValue() > kMarginal * gain.cash.investment;
        const bool pays = is_clear && gain.saving >= 0.5 && !gain.is_colder;
        if (pays)
            paying.emplace_back(kNames.at(static_cast<std::size_t>(worth.option)));
        std::string sentence = fmt::format("{}: {} {} {} a year", worth.label, gain.saving < 0 ? "costs" : "saves",
                                           roundText(std::abs(gain.saving), 2), printable(currency.substr(0, 12)));
        if (gain.saving > 0 && worth.alone.saving < gain.saving / 2)
            sentence +=
                " (" + (worth.alone.saving < 0.5 ? "nothing" : roundText(worth.alone.saving, 2)) + " on its own)";
        if (gain.cash.investment > 0)
            sentence += is_clear                    ? ", and pays back in " + paybackText(gain.cash)
                        : gain.cash.payback_years() ? ", and only just pays back"
                                                    : ", and does not pay back";
        sentences.push_back(sentence + (gain.is_colder ? ", but with less comfort." : "."));
    }
    return {"Options, each on top of the last", paying.empty() ? "None pays" : "Worth it: " + listText(paying),
            fmt::format("{}", fmt::join(sentences, " "))};
}

} // namespace thermocline
