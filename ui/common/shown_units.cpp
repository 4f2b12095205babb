#include "ui/common/shown_units.h"

#include "core/specs/sentence_units.h"
#include "ui/common/qt_text.h"

#include <QObject>

#include <atomic>
#include <utility>

namespace thermocline::ui {
namespace {

std::atomic<Units> chosen_units = Units::Si;
thread_local std::optional<Units> pinned_units;

class UnitsNews : public QObject {
    Q_OBJECT
signals:
    void changed();
};

UnitsNews& unitsNews() {
    static UnitsNews news;
    return news;
}

} // namespace

Units shownUnits() {
    return pinned_units.value_or(chosen_units.load());
}

void setShownUnits(Units units) {
    if (chosen_units.exchange(units) != units)
        emit unitsNews().changed();
}

void followUnits(QObject* owner, const std::function<void()>& follow) {
    QObject::connect(&unitsNews(), &UnitsNews::changed, owner, follow);
}

UnitsPin::UnitsPin(Units units) : m_before(std::exchange(pinned_units, units)) {}

UnitsPin::~UnitsPin() {
    pinned_units = m_before;
}

ShownUnit unitFor(Quantity quantity) {
    return shownUnitOf(quantity, shownUnits());
}

ShownUnit plottedPowerUnit(Quantity quantity) {
    const ShownUnit unit = unitFor(quantity);
    return {'k' + unit.name, unit.scale / 1000};
}

QString labelFor(std::string_view label, Quantity quantity) {
    return labelWithUnit(label, unitFor(quantity).name);
}

QString shownInput(double stored, Quantity quantity) {
    return qtText(inputText(stored, quantity, shownUnits()));
}

QString shownResult(double stored, Quantity quantity, int decimals) {
    return qtText(resultText(stored, quantity, shownUnits(), decimals));
}

QString shownSentence(std::string_view sentence) {
    return qtText(inUnits(sentence, shownUnits()));
}

} // namespace thermocline::ui

#include "shown_units.moc"
