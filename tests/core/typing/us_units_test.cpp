#include "core/parameters/value_text.h"
#include "core/specs/sentence_units.h"
#include "core/study/home/answer.h"
#include "tests/support/realistic_homes.h"
#include "tests/support/scenarios.h"
#include "tests/support/si_amounts.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

#include <random>

using namespace thermocline;
using namespace thermocline::testing;

class UsUnitsTest : public QObject {
    Q_OBJECT

    static double typed(const char* path, std::string_view text, Units units) {
        return std::get<double>(parseValue(parameterAt(path), text, units));
    }

private slots:
    // One of each US unit in SI, from NIST SP 811, appendix B.8.
    void theFactorsAreThoseOfNist() {
        using enum Quantity;
        for (const auto& [quantity, in_si] : {std::pair{Difference_k, 0.5555556},
                                              {Discomfort_kh, 0.5555556},
                                              {Coefficient_per_k, 1.8},
                                              {Energy_kwh_kh, 1.8},
                                              {Heat_w, 0.2930711},
                                              {Heat_kw, 0.2930711e-3},
                                              {Irradiance_w_m2, 3.154591},
                                              {Conductance_w_k, 1899.101 / 3600},
                                              {Conductivity_w_mk, 1.730735},
                                              {Resistance_mk_w, 1 / 1.730735},
                                              {Transmittance_w_m2k, 5.678263},
                                              {Curvature_w_m2k2, 5.678263 * 1.8},
                                              {Insulation_w_m2k, 1 / 0.1761102},
                                              {Capacity_kj_m2k, 11.35653 * 1.8},
                                              {Capacity_mj_m3k, 0.03725895 * 1.8},
                                              {Gradient_k_km, 0.5555556 / 0.03048},
                                              {Mass_kg, 0.4535924},
                                              {Emission_kg_kwh, 0.4535924},
                                              {Water_kg, 3.785412},
                                              {Volume_l, 3.785412},
                                              {Flow_kg_s, 0.06309020},
                                              {Flow_l_min, 3.785412},
                                              {Flow_l_day, 3.785412},
                                              {Flow_l_year, 3.785412},
                                              {Length_mm, 25.4},
                                              {Length_m, 0.3048},
                                              {Area_m2, 0.09290304},
                                              {Volume_m3, 0.02831685},
                                              {Distance_km, 1.609344},
                                              {Speed_m_s, 0.44704},
                                              {Consumption_kwh_100km, 1 / 1.609344},
                                              {Power_kw, 1.0},
                                              {Energy_kwh, 1.0}})
            VERIFY_NEAR(shownUnitOf(quantity, Units::Us).stored(1) / in_si, 1, 1e-6);
        const ShownUnit fahrenheit = shownUnitOf(Temperature_c, Units::Us);
        QVERIFY(fahrenheit.stored(212) == 100 && fahrenheit.stored(-40) == -40 && fahrenheit.stored(68) == 20);
    }

    void whatIsTypedIsShownAgainAsTyped() {
        std::mt19937 random(1);
        for (std::size_t index = 0; index < kSymbols.size(); ++index) {
            const auto quantity = static_cast<Quantity>(index);
            for (int draw = 0; draw < 200; ++draw) {
                const std::string text =
                    fmt::format("{:g}", static_cast<double>(1 + random() % 99'999) / std::pow(10, random() % 4));
                QCOMPARE(shownUnitOf(quantity, Units::Us).text(parseAmount(text, quantity, Units::Us).value_or(-1)),
                         text);
            }
        }
        QCOMPARE(shownUnitOf(Quantity::Temperature_c, Units::Us).text(typed("weather.temperature_c", "0", Units::Us)),
                 "0");
    }

    void theEndsOfEachRangeCanBeTypedAsTheyAreShown() {
        for (const Parameter& parameter : parameters()) {
            if (parameter.kind != ValueKind::Number)
                continue;
            for (const double end : {parameter.range.min, parameter.range.max})
                QCOMPARE(typed(parameter.path.c_str(), shownUnitOf(parameter.quantity, Units::Us).text(end), Units::Us),
                         end);
        }
    }

    void aNumberWithItsUnitIsReadInEitherSystem() {
        for (const Units units : {Units::Si, Units::Us}) {
            QCOMPARE(typed("building.setpoint_c", "68F", units), 20);
            QCOMPARE(typed("building.setpoint_c", "20 °C", units), 20);
            VERIFY_NEAR(typed("building.living_area_m2", "1,500 sq ft", units), 139.3546, 1e-4);
            VERIFY_NEAR(typed("heat_pump.size_kw", "12,000 Btu/hr", units), 3.516853, 1e-6);
            VERIFY_NEAR(typed("building.wall_u_w_m2k", "R-20", units), 0.2839132, 1e-7);
            VERIFY_NEAR(typed("building.comfort_band_k", "9°F", units), 5, 1e-12);
            for (const char* slip : {"R-0", "R--3", "20 gal"})
                VERIFY_CONTAINS(inputErrorOf([&] { typed("building.wall_u_w_m2k", slip, units); }), "is not allowed");
            VERIFY_CONTAINS(inputErrorOf([&] { typed("backup.power_kw", "12000 BTU/h", units); }), "its unit is kW");
        }
        VERIFY_NEAR(typed("building.living_area_m2", "1,500", Units::Us), 139.3546, 1e-4);
        VERIFY_CONTAINS(inputErrorOf([] { typed("building.living_area_m2", "1,500", Units::Si); }), "is not allowed");
        VERIFY_CONTAINS(inputErrorOf([] { typed("building.wall_u_w_m2k", "inf", Units::Si); }), "is not allowed");
        VERIFY_CONTAINS(inputErrorOf([] { typed("building.setpoint_c", "warm", Units::Us); }), "from 32 to 104 °F");
    }

    void aChangeOfTemperatureHasNoOffset() {
        QCOMPARE(formatFigure(Figure::OutdoorMean, 10, Units::Us), "50.00");
        QCOMPARE(formatChange(Figure::OutdoorMean, 10, Units::Us), "18.00");
    }

    void sentencesKeepAllButTheirAmounts() {
        for (const auto& [si, us] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"Keep it at 60 °C, or 5 K below.", "Keep it at 140 °F, or 9 °F below."},
                 {"From −40 to -10 °C (0 or 100 °C).", "From -40 to 14 °F (32 or 212 °F)."},
                 {"At 5, 10 and 15 L/min.", "At 1.32, 2.64 and 3.96 gal/min."},
                 {"In row 3, 10 °C for 8760 h takes 40 kWh.", "In row 3, 50 °F for 8760 h takes 40 kWh."},
                 {"It gives 1.0 kW at ΔT50.", "It gives 3410 BTU/h at ΔT 90 °F."},
                 {"PV surplus 1.2 kW above 0.75 kW", "PV surplus 1.2 kW above 0.75 kW"},
                 {"It emits 10 kg to heat 10 kg of water.", "It emits 22 lb to heat 2.64 gal of water."},
                 {"Orders from \"my 20 °C rule\" for 20 minutes", "Orders from \"my 20 °C rule\" for 20 minutes"},
                 {"Air at 283 K and an unclosed \"", "Air at 283 K and an unclosed \""}}) {
            QCOMPARE(inUnits(si, Units::Us), us);
            QCOMPARE(inUnits(si, Units::Si), si);
        }
    }

    void aMessageFollowsItsFieldAndLeavesAFilesUnits() {
        QCOMPARE(messageInUnits("tank.mass_kg: Try 379 kg.\nbackup.power_kw: Try 3 kW.", Units::Us),
                 "tank.mass_kg: Try 100 gal.\nbackup.power_kw: Try 3 kW.");
        QCOMPARE(messageInUnits("give 1 to 2 W/m²K", Units::Us, &parameterAt("tank.u_w_m2k")),
                 "give 2.84 to 5.68 h·ft²·°F/BTU");
        const std::string on_file = "my 200 L tank.csv: it peaks at 900 kW";
        QCOMPARE(messageInUnits(on_file, Units::Us, &parameterAt("household.yearly_kwh")), on_file);
    }

    void noLabelOrHelpKeepsAnSiAmount() {
        for (const Parameter& parameter : parameters()) {
            // The published linear model is in kelvin, and modules are rated in W/m² everywhere.
            if (!parameter.path.starts_with("heat_pump.linear.") && parameter.path != "pv.noct_c")
                VERIFY_NO_SI_AMOUNT(labelOf(parameter, Units::Us) + ": " + helpOf(parameter, Units::Us));
        }
    }

    void noAdviceReasonOrAnswerKeepsAnSiAmount() {
        std::size_t converted = 0;
        for (unsigned seed = 1; seed <= 40; ++seed) {
            const std::array faults{"tank.mass_kg=40", "building.design_flow_c=30", "control.off_c=85",
                                    "building.volume_m3=3000"};
            const Result week =
                run(with(realisticHome(seed), {"simulation.duration_h=168", faults.at(seed % faults.size())}));
            std::string text;
            for (const FieldMessage& advice : week.outcome.warnings) {
                converted += siAmountsIn(advice.text).empty() ? 0 : 1;
                text += messageInUnits(advice.withPath(), Units::Us) + '\n';
            }
            for (const Decision& decision : week.series.decisions)
                text += inUnits(decision.reason, Units::Us) + '\n';
            for (const AnswerLine& line : answerOf(week.scenario, week.outcome.summary, Units::Us).lines)
                text += line.headline + ". " + line.detail + '\n';
            VERIFY_NO_SI_AMOUNT(text);
        }
        QCOMPARE_GE(converted, 10U);
    }
};

REGISTER_TEST(UsUnitsTest)
#include "us_units_test.moc"
