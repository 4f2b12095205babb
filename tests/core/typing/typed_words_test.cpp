#include "core/base/near_words.h"
#include "core/base/plain_number.h"
#include "core/base/typed_amount.h"
#include "core/parameters/parameter.h"
#include "tests/support/testing.h"

using namespace thermocline;

class TypedWordsTest : public QObject {
    Q_OBJECT

private slots:
    void onlyNearWordsAreSuggested() {
        const std::vector<std::string_view> choices{"new", "run", "model", "mass_kg", "berlin", "on_c", "off_c"};
        for (const auto& [typed, meant] : {std::pair{"rnu", "run"},
                                           {"Modle", "model"},
                                           {"mass", "mass_kg"},
                                           {"MASS-KG", "mass_kg"},
                                           {"mass_pounds", "mass_kg"},
                                           {"berl", "berlin"}})
            QCOMPARE(nearWords(typed, choices), std::vector<std::string_view>{meant});
        for (const char* typed : {"help", "bern", "x", "", "--", "volume"})
            QVERIFY2(nearWords(typed, choices).empty(), typed);
        QCOMPARE(nearOrAllChoices("of_c", choices), R"(did you mean "on_c" or "off_c"?)");
        QCOMPARE(nearOrAllChoices("volume", {"a", "b"}), "give one of: a, b");
    }
    void everyKeyIsFoundFromASwapOfItsLastLetters() {
        for (const Parameter& parameter : parameters()) {
            std::string typed = parameter.path;
            const std::size_t last = typed.size() - 1;
            std::swap(typed[last], typed[last - 1]);
            if (findParameter(typed) == nullptr && typed[last] != '.')
                VERIFY_CONTAINS(unknownKeyMessage(typed), '"' + parameter.path + '"');
        }
    }
    void aNumberMayHaveItsOwnUnit() {
        QCOMPARE(parseTypedAmount("300kg", "kg"), 300);
        QCOMPARE(parseTypedAmount(" 1e3 KG ", "kg"), 1000);
        QCOMPARE(parseTypedAmount("\u22122,5 °C", "°C"), -2.5);
        QCOMPARE(parseTypedAmount("45C", "°C"), 45);
        QCOMPARE(parseTypedAmount("30deg", "°"), 30);
        QCOMPARE(parseTypedAmount("0.3 W/m^2K", "W/m²K"), 0.3);
    }
    void noOtherUnitIsTakenForIt() {
        for (const auto& [typed, unit] : {std::pair{"2kW", "W"},
                                          {"2000W", "kW"},
                                          {"2kWh", "kW"},
                                          {"300g", "kg"},
                                          {"68°F", "°C"},
                                          {"293K", "°C"},
                                          {"5min", "s"},
                                          {"5ms", "s"},
                                          {"50%", "%"},
                                          {"50%", ""},
                                          {"1,000kg", "kg"},
                                          {"1 000kg", "kg"},
                                          {"kg", "kg"},
                                          {"3e", ""},
                                          {"3kg5", "kg"}})
            QVERIFY2(!parseTypedAmount(typed, unit), typed);
    }
    void aPlainNumberIsWholeAndFinite() {
        QCOMPARE(parsePlainNumber("-2.5e2"), -250);
        for (const char* text : {"", " 1", "1 ", "+1", "1,5", "inf", "nan", "1e999", "0x10"})
            QVERIFY2(!parsePlainNumber(text), text);
    }
};

REGISTER_TEST(TypedWordsTest)
#include "typed_words_test.moc"
