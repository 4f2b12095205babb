#include "ui/new_home/home_form.h"

#include "core/base/errors.h"
#include "core/base/gallon.h"
#include "core/climate/climate.h"
#include "core/parameters/table/building_forms.h"
#include "ui/common/checked_form.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/new_home/radiator_list.h"
#include "ui/new_home/typed_amount.h"
#include "ui/places/place_picker.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

#include <cmath>

namespace thermocline::ui {
namespace {

/// In the order of their choice.
enum class KnownEmitters { Unknown, Total, Listed, Underfloor };

struct FuelUnit {
    const char* label;
    Fuel fuel;
    double kwh;
    const char* priced_per = "kWh";
    double priced_kwh = 1;
};
constexpr double kCcf_kwh = 1.037 * kTherm_kwh; // 100 ft³ of the mean gas delivered in the US (EIA)
constexpr double kOil_kwh_gal = kGallon_l * kOil_kwh_l;

constexpr auto kFuelUnits =
    std::to_array<FuelUnit>({{"kWh of gas", Fuel::Gas, 1},
                             {"m³ of gas", Fuel::Gas, kGas_kwh_m3},
                             {"litres of oil", Fuel::Oil, kOil_kwh_l},
                             {"kWh of electricity, with electric heaters", Fuel::Electricity, 1},
                             {"therms of gas", Fuel::Gas, kTherm_kwh, "therm", kTherm_kwh},
                             {"ccf of gas", Fuel::Gas, kCcf_kwh, "ccf", kCcf_kwh},
                             {"US gallons of oil", Fuel::Oil, kOil_kwh_gal, "gallon", kOil_kwh_gal}});

const FuelUnit& chosenFuel(const QComboBox& choice) {
    return kFuelUnits.at(static_cast<std::size_t>(choice.currentIndex()));
}

/// The field is named by its parameter's path.
void addSetting(HomeDescription& home, const QLineEdit& field, double value) {
    Setting& setting = home.settings.emplace_back();
    setting.parameter = &parameterAt(field.objectName().toStdString());
    setting.value = value;
}

/// A price in pence or cents is the usual slip.
void requireLikelyPrice(double price_per_kwh, double typical_per_kwh, const QLineEdit& field) {
    if (price_per_kwh > 10 * typical_per_kwh)
        throw InputError("That is over ten times the typical price. Give it for the unit beside the field, in whole "
                         "currency units, such as 0.25 for 25 cents.",
                         field.objectName().toStdString());
}

} // namespace

HomeForm::HomeForm(std::function<void()> changed) : m_changed(std::move(changed)) {
    addHousePage();
    addHeatingPage();
    addBillsPage();
    tickUsualInsulation();
}

CheckedForm* HomeForm::addPage(const QString& title, const QString& note) {
    auto* page = new QWidget;
    page->setAccessibleName(title);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    QLabel* label = plainLabel(note, "muted");
    label->setWordWrap(true);
    auto* form = new CheckedForm;
    layout->addWidget(label);
    layout->addWidget(form);
    layout->addStretch(1);
    m_forms.emplace_back(form, addWidget(page));
    return form;
}

QLineEdit* HomeForm::addAmount(CheckedForm& form, const char* key, const QString& label, const QString& help,
                               const QString& text) {
    QLineEdit* field = amountField(text);
    form.addField(key, label, field, help);
    connect(field, &QLineEdit::textChanged, this, m_changed);
    return field;
}

QComboBox* HomeForm::addChoice(CheckedForm& form, const char* key, const QString& label, const QString& help,
                               const QStringList& choices) {
    auto* choice = new QComboBox;
    choice->addItems(choices);
    form.addField(key, label, choice, help);
    connect(choice, &QComboBox::currentIndexChanged, this, m_changed);
    return choice;
}

void HomeForm::addHousePage() {
    CheckedForm& form = *addPage("The house", "Choose the nearest place on the list, or type your coordinates.");
    form.addField("weather.site", "Place", m_place = new PlacePicker, "It gives the weather and typical prices.");
    connect(m_place, &PlacePicker::siteChanged, this, [this] {
        showTypicalPrices();
        m_changed();
    });
    QStringList forms;
    for (const BuildingForm& shape : buildingForms())
        forms << qtText(shape.label);
    m_form = addChoice(form, "form", "Form", "An end terrace is semi-detached.", forms);
    m_built = addAmount(form, "built", "Built in", "The year, roughly.", "1975");
    m_area = addAmount(form, "area", labelFor("Living area", Quantity::Area_m2), "All heated floors together.",
                       wholeAmountText(100, Quantity::Area_m2));
    connect(m_built, &QLineEdit::textChanged, this, &HomeForm::tickUsualInsulation);

    auto* parts = new QWidget;
    auto* layout = new QVBoxLayout(parts);
    layout->setContentsMargins(0, 4, 0, 0);
    for (const char* label : {"Walls, filled or lined", "Loft or roof", "Floor", "Windows, renewed since about 2002"}) {
        QCheckBox* box = m_insulated.emplace_back(new QCheckBox(label));
        box->setObjectName("insulated " + qtText(kInsulatedKeys.at(m_insulated.size() - 1)));
        layout->addWidget(box);
        connect(box, &QCheckBox::clicked, this, [this] {
            m_is_insulation_given = true;
            m_changed();
        });
    }
    form.addField("insulated", "Insulated since", parts, "What is usual for its age is ticked.");
}

void HomeForm::addHeatingPage() {
    CheckedForm& form =
        *addPage("People and heating", "The radiators decide the flow temperature, and with it the running cost.");
    m_occupants =
        addAmount(form, "occupants", "People", "They decide the hot water and the household's electricity.", "3");
    m_emitters = addChoice(form, "building.emitter", "Heated by", "What you know of the radiators.",
                           {"Radiators of unknown size", "Radiators of known total output",
                            "Radiators that I will list", "Underfloor heating"});
    auto* details = new QStackedWidget;
    const auto addDetail = [&]() -> CheckedForm& {
        auto* detail = new CheckedForm;
        details->addWidget(detail);
        m_forms.emplace_back(detail, count() - 1);
        return *detail;
    };
    m_boiler_flow = addAmount(addDetail(), "boilerFlow", labelFor("Boiler's flow temperature", Quantity::Temperature_c),
                              "The lowest that keeps the house warm in a frost. The radiators are inferred from it.",
                              wholeAmountText(70, Quantity::Temperature_c));
    m_radiator_total = addAmount(addDetail(), "radiatorTotal",
                                 labelFor(shownSentence("Output at ΔT50").toStdString(), Quantity::Heat_kw),
                                 "Of all radiators together, as catalogues list them.");
    addDetail().addField("radiatorList", {}, m_radiator_list = new RadiatorList(m_changed),
                         "One row for each type and size.");
    addDetail();
    static_cast<QVBoxLayout*>(form.parentWidget()->layout())->insertWidget(2, details, 10);
    connect(m_emitters, &QComboBox::currentIndexChanged, details, &QStackedWidget::setCurrentIndex);
}

void HomeForm::addBillsPage() {
    CheckedForm& form =
        *addPage("Bills", "Last year's fuel is the best guide to the heat loss. Leave out what you do not know.");
    m_fuel_amount = addAmount(form, "fuel_kwh", "Last year's fuel",
                              "For one whole year. Of electricity, all that the meter counted.");
    m_fuel_amount->setPlaceholderText("not known");
    QStringList units;
    for (const FuelUnit& unit : kFuelUnits)
        units << unit.label;
    m_fuel = addChoice(form, "fuel", "Counted in", "The fuel that heats the home now.", units);
    m_fuel_price = addAmount(form, "boiler.price_per_kwh", "Fuel price per kWh",
                             "A cubic metre of gas is about 11 kWh, and a litre of oil 10.");
    m_electricity_price = addAmount(form, "tariff.price_per_kwh", "Electricity per kWh",
                                    "On a flat tariff. Two rates are set around it.");
    m_rates = addChoice(form, "rates", "Tariff", "With the heat pump.", {"Flat", "Cheaper at night"});
    m_grant = addAmount(form, "economics.grant", "Grant", "What a scheme would pay towards the heat pump.");
    m_grant->setPlaceholderText("none");
    const auto follow_fuel = [this, &form] {
        form.setLabel("boiler.price_per_kwh", QString("Fuel price per ") + chosenFuel(*m_fuel).priced_per);
        showTypicalPrices();
    };
    connect(m_fuel, &QComboBox::currentIndexChanged, this, follow_fuel);
    if (shownUnits() == Units::Us) {
        const QSignalBlocker while_unfinished(m_fuel);
        m_fuel->setCurrentText("therms of gas");
        follow_fuel();
    }
}

void HomeForm::tickUsualInsulation() {
    const std::set<Insulated> usual = usualInsulation(m_built->text().toInt());
    for (std::size_t i = 0; i < m_insulated.size() && !m_is_insulation_given; ++i)
        m_insulated[i]->setChecked(usual.contains(static_cast<Insulated>(i)));
}

void HomeForm::showTypicalPrices() {
    const Fuel fuel = chosenFuel(*m_fuel).fuel;
    m_fuel_price->setEnabled(fuel != Fuel::Electricity);
    const ClimateSite* site = findClimateSite(m_place->siteKey().toStdString());
    if (site == nullptr)
        return;
    const Prices& prices = site->prices;
    const auto typical = [&](double price) {
        return QString("%1 %2, typical of %3").arg(price, 0, 'g', 4).arg(qtText(prices.currency), qtText(prices.dated));
    };
    m_electricity_price->setPlaceholderText(typical(prices.electricity_per_kwh));
    m_fuel_price->setPlaceholderText(
        fuel == Fuel::Electricity
            ? "that of electricity"
            : typical(chosenFuel(*m_fuel).priced_kwh * (fuel == Fuel::Oil ? prices.oil_per_kwh : prices.gas_per_kwh)));
    m_grant->setPlaceholderText("none, or an amount in " + qtText(prices.currency));
}

QString HomeForm::pageTitle() const {
    return currentWidget()->accessibleName();
}

bool HomeForm::commitPlace() {
    return m_place->commitTyped();
}

HomeDescription HomeForm::description() const {
    HomeDescription home;
    home.site = m_place->siteKey().toStdString();
    if (findClimateSite(home.site) == nullptr)
        throw InputError("Choose the place.", "weather.site");
    home.form = buildingForms()[static_cast<std::size_t>(m_form->currentIndex())].key;
    home.built_year = static_cast<int>(requiredAmountIn(*m_built, kBuiltYears));
    home.living_area_m2 = requiredAmountIn(*m_area, kHomeArea_m2, Quantity::Area_m2);
    std::set<Insulated>& insulated = home.insulated.emplace();
    for (std::size_t i = 0; i < m_insulated.size(); ++i)
        if (m_insulated[i]->isChecked())
            insulated.insert(static_cast<Insulated>(i));
    home.occupants = requiredAmountIn(*m_occupants, kOccupants);
    describeEmitters(home);
    describeBills(home);
    return home;
}

void HomeForm::describeEmitters(HomeDescription& home) const {
    switch (static_cast<KnownEmitters>(m_emitters->currentIndex())) {
    case KnownEmitters::Unknown:
        home.boiler_flow_c = requiredAmountIn(*m_boiler_flow, kBoilerFlow_c, Quantity::Temperature_c);
        break;
    case KnownEmitters::Total:
        home.radiators_dt50_kw = requiredAmountIn(*m_radiator_total, kRadiators_kw, Quantity::Heat_kw);
        break;
    case KnownEmitters::Listed:
        home.radiators_dt50_kw = m_radiator_list->total_kw();
        break;
    case KnownEmitters::Underfloor:
        home.emitter = Emitter::Underfloor;
    }
}

void HomeForm::describeBills(HomeDescription& home) const {
    const FuelUnit& unit = chosenFuel(*m_fuel);
    home.fuel = unit.fuel;
    if (const std::optional<double> amount = amountIn(*m_fuel_amount, kYearlyFuel_kwh))
        home.fuel_kwh = std::round(*amount * unit.kwh);
    home.rates = static_cast<Rates>(m_rates->currentIndex());
    const Prices& typical = findClimateSite(home.site)->prices;
    for (const auto& [field, typical_per_kwh] :
         {std::pair{m_fuel_price, typical.oil_per_kwh}, {m_electricity_price, typical.electricity_per_kwh}}) {
        if (const std::optional<double> price = field->isEnabled() ? amountIn(*field, {0, 10'000}) : std::nullopt) {
            const double price_per_kwh = *price / (field == m_fuel_price ? unit.priced_kwh : 1);
            requireLikelyPrice(price_per_kwh, typical_per_kwh, *field);
            addSetting(home, *field, price_per_kwh);
        }
    }
    if (const std::optional<double> grant = amountIn(*m_grant, {0, 1e9}))
        addSetting(home, *m_grant, *grant);
}

int HomeForm::showError(const std::string& path, const QString& message) {
    for (const auto& [form, page] : m_forms)
        if (form->showError(path, message))
            return page;
    return -1;
}

void HomeForm::clearErrors() {
    for (const auto& [form, page] : m_forms)
        form->clearErrors();
}

} // namespace thermocline::ui
