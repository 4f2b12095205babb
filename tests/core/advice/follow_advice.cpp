#include "tests/core/advice/follow_advice.h"

#include "core/model/heat_pump/steady_point.h"
#include "tests/support/scenarios.h"

#include <QRegularExpression>

#include <functional>

namespace thermocline::testing {
namespace {

using Words = QRegularExpressionMatch;

struct Instruction {
    const char* pattern;
    std::function<void(Scenario&, const std::string& path, const Words&)> carry_out;
};

Instruction meansSetting(const char* pattern, const char* setting) {
    return {pattern,
            [setting](Scenario& scenario, const std::string&, const Words&) { scenario = with(scenario, {setting}); }};
}

void setNamedField(Scenario& scenario, const std::string& path, const Words& words) {
    scenario = with(scenario, {path + '=' + words.captured(1).toStdString()});
}

void moveThresholds(Scenario& scenario, const std::string& path, const Words& words) {
    const double rise_k = (words.captured(1) == "Raise" ? 1 : -1) * words.captured(2).toDouble();
    ControlParams& control = scenario.control;
    const bool is_heating = path == "control.heating_on_k";
    (is_heating ? control.heating_on_k : control.on_c) += rise_k;
    (is_heating ? control.heating_off_k : control.off_c) += rise_k;
}

void chooseUnit(Scenario& scenario, const std::string&, const Words& words) {
    scenario = with(scenario, {"heat_pump.model=datasheet", "heat_pump.unit=generic_air"});
    const double output_w =
        steadyPoint(HeatPump(scenario.heat_pump), words.captured(2).toDouble(), scenario.building.design_flow_c)
            .value()
            .heat_w;
    scenario.heat_pump.size_kw *= 1000 * words.captured(1).toDouble() / output_w;
}

const std::vector<Instruction>& instructions() {
    static const std::vector<Instruction> known{
        {R"(Try (-?\d+(\.\d+)?))", setNamedField},
        {R"((Raise|Lower) both thresholds by (\d+) K)", moveThresholds},
        {R"(Choose a unit that gives about ([\d.]+) kW at (-?\d+) )", chooseUnit},
        meansSetting("Choose a unit that gets hotter",
                     R"(heat_pump={"unit":"samsung_ehs_r290_8","highest_flow_c":null})"),
        meansSetting("Choose a form", "building.form=detached"),
        meansSetting("insulate, or use radiators", "building.built=from_2023"),
        meansSetting("is switched off", "control.strategy=hysteresis"),
        meansSetting("Predictive control would", "control.strategy=mpc"),
        meansSetting("needs a surplus of PV", "pv.peak_kw=10"),
        meansSetting("or remove the periods", "battery.charge_periods=[]"),
        {R"(Add the cheap one, (\S+) to ([\d:]+))",
         [](Scenario& scenario, const std::string& path, const Words& words) {
             const QString rows = R"(=[{"days":"every_day","from":"%1","to":"%2","target_soc":1}])";
             scenario = with(scenario, {path + rows.arg(words.captured(1), words.captured(2)).toStdString()});
         }},
        {"Make it shallower",
         [](Scenario& scenario, const std::string&, const Words&) {
             for (TimedValue& period : scenario.building.setback)
                 period.value = std::max(period.value + 1, scenario.building.setpoint_c - 1.5);
         }},
        {"Make the period longer", [](Scenario& scenario, const std::string&,
                                      const Words&) { scenario.control.disinfection.at(0).span.to_s += 3 * kHour_s; }},
        {"(Raise|Lower) its thresholds",
         [](Scenario& scenario, const std::string&, const Words& words) {
             for (TimerPeriod& period : scenario.control.timer)
                 for (double* threshold_c : {&period.on_c, &period.off_c})
                     *threshold_c += words.captured(1) == "Raise" ? 15 : -15;
         }},
    };
    return known;
}

} // namespace

Scenario followed(Scenario scenario, const FieldMessage& advice) {
    for (const Instruction& instruction : instructions()) {
        if (const Words words = QRegularExpression(instruction.pattern).match(QString::fromStdString(advice.text));
            words.hasMatch()) {
            instruction.carry_out(scenario, advice.path, words);
            return scenario;
        }
    }
    throw std::logic_error("This advice cannot be followed: " + advice.withPath());
}

} // namespace thermocline::testing
