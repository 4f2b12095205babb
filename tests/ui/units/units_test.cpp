#include "tests/support/scenarios.h"
#include "tests/support/si_amounts.h"
#include "tests/ui/window/window_driver.h"
#include "ui/common/shown_units.h"
#include "ui/compare/comparison.h"
#include "ui/new_home/home_form.h"
#include "ui/studies/cost_dialog.h"
#include "ui/studies/kept_costs.h"
#include "ui/views/view.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSlider>
#include <QTableWidget>
#include <QToolButton>
#include <nlohmann/json.hpp>

using namespace thermocline;
using namespace thermocline::testing;

class UnitsTest : public QObject {
    Q_OBJECT

    static ui::TextTable tableOf(WindowDriver& user, const char* view) {
        user.window().results().showView(view);
        return user.window().results().currentView().table().value_or(ui::TextTable());
    }
    static QStringList rowNamed(const ui::TextTable& table, const QString& name) {
        const auto row =
            std::ranges::find_if(table, [&name](const QStringList& cells) { return cells.front() == name; });
        return row == table.end() ? QStringList() : *row;
    }
    /// The labels in sight, the view's table and the words of its picture.
    static std::string wordsInSight(WindowDriver& user) {
        QStringList words;
        for (const QLabel* label : user.window().findChildren<QLabel*>())
            if (label->isVisible())
                words << label->text() << label->toolTip();
        ui::View& view = user.window().results().currentView();
        for (const QStringList& row : view.table().value_or(ui::TextTable()))
            words << row;
        const std::optional<ui::Picture> picture = view.picture();
        if (picture)
            words << QString::fromStdString(ui::encodePicture(*picture, ImageFormat::Svg))
                         .remove(QRegularExpression("<[^>]*>"));
        return words.join('\n').toStdString();
    }

private slots:
    void cleanup() { ui::setShownUnits(Units::Si); }

    void switchingChangesNoStoredValueAndIsRemembered() {
        WindowDriver user(example("solar-home", {"simulation.duration_h=48", "description="}));
        QVERIFY(user.waitForRun());
        const Scenario before = user.scenario();
        const auto result = user.run().result();
        for (const char* action : {"usUnits", "siUnits", "usUnits"}) {
            user.trigger(action);
            for (const Parameter& parameter : parameters()) {
                if (parameter.kind != ValueKind::Number || !applies(parameter, before))
                    continue;
                user.window().editors().showField(parameter.path);
                QTest::keyClick(&user.find<QLineEdit>(parameter.path.c_str()), Qt::Key_Return);
            }
        }
        user.enter("tank.mass_kg", user.find<QLineEdit>("tank.mass_kg").text());
        QVERIFY(user.scenario() == before && !user.workspace().document.isModified() && user.run().result() == result);
        user.restart();
        QVERIFY(user.find<QAction>("usUnits").isChecked());
    }

    void fieldsAreReadAndShownInTheChosenUnits() {
        WindowDriver user(example("family-home", {"simulation.duration_h=24"}));
        user.type("building.setpoint_c", "25"); // and not entered
        user.trigger("usUnits");
        QCOMPARE(user.scenario().building.setpoint_c, 25);
        QCOMPARE(user.find<QLineEdit>("building.setpoint_c").text(), "77");
        user.enter("building.wall_u_w_m2k", "20");
        VERIFY_NEAR(user.scenario().building.wall_u_w_m2k, 5.678263 / 20, 1e-7);
        QCOMPARE(user.find<QLineEdit>("building.wall_u_w_m2k").accessibleName(), "Wall R-value (h·ft²·°F/BTU)");
        QTest::keyClick(&user.find<QSlider>("building.wall_u_w_m2k slider"), Qt::Key_Right);
        QCOMPARE(user.find<QLineEdit>("building.wall_u_w_m2k").text(), "20.5");
        QTest::keyClick(&user.find<QLineEdit>("building.wall_u_w_m2k"), Qt::Key_Up);
        VERIFY_NEAR(user.scenario().building.wall_u_w_m2k, 5.678263 / 21, 1e-7);
        user.enter("control.on_c", "230");
        QCOMPARE(user.find<QLabel>("control.on_c error").text(),
                 "230 °F is not allowed; give a number from 32 to 212 °F");
    }

    void aPastedTableIsInTheUnitsOfItsHeadingsOrElseThoseShown() {
        WindowDriver user(example("classic-apartment", {"heat_pump.cop.source=points"}));
        user.trigger("usUnits");
        const auto paste = [&user](const char* path, const char* text) {
            user.window().editors().showField(path);
            QGuiApplication::clipboard()->setText(text);
            user.find<QPushButton>(QString(path) + " paste").click();
        };
        paste("heat_pump.cop.points", "14\t2.5\n41\t3.5\n");
        VERIFY_NEAR(user.scenario().heat_pump.cop.points.at(1).outdoor_c, 5, 1e-9);
        paste("control.timer", "Every day\t22:00\t06:00\t104\t122\n");
        QCOMPARE(user.scenario().control.timer.at(0).off_c, 50);
        paste("control.timer", "Days\tFrom\tTo\tOn (°C)\tOff (°C)\nEvery day\t22:00\t06:00\t40\t45\n");
        QCOMPARE(user.scenario().control.timer.at(0).off_c, 45);
    }

    void noViewOrEditorKeepsAnSiAmount() {
        WindowDriver user(example("borehole-home", {"simulation.duration_h=72", "description="}));
        QVERIFY(user.waitForRun());
        user.trigger("pinBaseline");
        user.enter("tank.mass_kg", "30");
        QVERIFY(user.waitForRun());
        ui::Comparison::of(user.workspace()).keepCurrent();
        for (const ui::View* view : user.window().results().views())
            user.window().results().showView(view->key());
        QVERIFY(!siAmountsIn(wordsInSight(user)).empty());
        user.trigger("usUnits");
        int section = 0;
        for (const ui::View* view : user.window().results().views()) {
            user.window().editors().showSection(static_cast<Section>(section++));
            user.window().results().showView(view->key());
            VERIFY_NO_SI_AMOUNT(wordsInSight(user));
        }
    }

    // 32 W/K, 12 K above air at 8 °C: 384 W, or 1310 BTU/h, at 46.4 °F.
    void figuresAndTheirDifferencesAreConverted() {
        WindowDriver user(example("classic-apartment", {"weather.temperature_c=3"}));
        QVERIFY(user.waitForRun());
        user.trigger("pinBaseline");
        user.trigger("usUnits");
        user.enter("weather.temperature_c", "46.4");
        QVERIFY(user.waitForRun());
        QCOMPARE(rowNamed(tableOf(user, "figures"), "Mean outdoor temperature (°F)").mid(1),
                 QStringList({"46.40", "9.00"}));
        VERIFY_NEAR(rowNamed(tableOf(user, "system"), "Space heat (BTU/h)").value(1).toDouble(), 1310.3, 0.1);
        QVERIFY(!rowNamed(tableOf(user, "system"), "Heat pump electricity (W)").isEmpty());
    }

    void aStudyKeepsItsSpanAndItsResultsAcrossASwitch() {
        WindowDriver user;
        user.trigger("usUnits");
        user.window().results().showView("studies");
        auto& page = user.find<QWidget>("Sweep");
        auto* choice = page.findChild<QComboBox*>("parameter");
        choice->setCurrentIndex(choice->findData("building.wall_u_w_m2k"));
        for (const auto& [field, text] : {std::pair{"From", "10"}, {"To", "30"}, {"Values", "3"}})
            page.findChild<QLineEdit*>(field)->setText(text);
        page.findChild<QPushButton*>("startStudy")->click();
        QTRY_VERIFY(page.findChild<QPushButton*>("startStudy")->isEnabled());
        QCOMPARE(tableOf(user, "studies").at(2).at(0), "20");
        user.trigger("siUnits");
        QCOMPARE(tableOf(user, "studies").at(0).at(0), "Building: Wall U-value (W/m²K)");
        VERIFY_NEAR(tableOf(user, "studies").at(2).at(0).toDouble(), 5.678263 / 20, 1e-6);
        VERIFY_NEAR(page.findChild<QLineEdit*>("From")->text().toDouble(), 5.678263 / 30, 1e-6);
    }

    void costCurvesKeepWhatIsNotEdited() {
        ui::setShownUnits(Units::Us);
        ui::keepCosts(defaultCostCurves());
        ui::CostDialog dialog("USD", nullptr);
        auto* wall = dialog.findChild<QTableWidget*>("cost of building.wall_u_w_m2k");
        QCOMPARE(wall->horizontalHeaderItem(1)->text(), "Cost (USD per ft²)");
        wall->item(0, 1)->setText("30");
        dialog.accept();
        CostCurves kept = ui::keptCosts();
        ui::keepCosts(defaultCostCurves());
        VERIFY_NEAR(kept.insulation.at(0).points.at(0).cost, 30 / 0.09290304, 1e-5);
        kept.insulation.at(0).points.at(0).cost = defaultCostCurves().insulation.at(0).points.at(0).cost;
        QVERIFY(costCurvesJson(kept) == costCurvesJson(defaultCostCurves()));
    }

    void aHomeIsDescribedInSquareFeetAndTherms() {
        ui::setShownUnits(Units::Us);
        ui::HomeForm form([] {});
        auto* place = form.findChild<QLineEdit*>("place");
        QTest::keyClicks(place, "Chicago");
        QVERIFY(form.commitPlace());
        for (const auto& [field, text] :
             {std::pair{"area", "1,500"}, {"boilerFlow", "176"}, {"fuel_kwh", "800"}, {"boiler.price_per_kwh", "1.50"}})
            form.findChild<QLineEdit*>(field)->setText(text);
        const HomeDescription home = form.description();
        VERIFY_NEAR(home.living_area_m2, 139.3546, 1e-4);
        QCOMPARE(home.boiler_flow_c, 80);
        VERIFY_NEAR(home.fuel_kwh.value_or(0), 800 * 105.5056 / 3.6, 1);
        VERIFY_NEAR(std::get<double>(home.settings.at(0).value), 1.5 * 3.6 / 105.5056, 1e-6);
    }
};

REGISTER_TEST(UnitsTest)
#include "units_test.moc"
