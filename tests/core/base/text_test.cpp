#include "core/base/text.h"
#include "tests/support/testing.h"

using namespace thermocline;

class TextTest : public QObject {
    Q_OBJECT
private slots:
    void typedNumbersTakeEitherDecimalMark() {
        QCOMPARE(parseTypedNumber("2.1"), 2.1);
        QCOMPARE(parseTypedNumber(" 2,1 "), 2.1);
        QCOMPARE(parseTypedNumber("0,125"), 0.125);
        QCOMPARE(parseTypedNumber("\u22127"), -7.0);
        QCOMPARE(parseTypedNumber("+1e3"), 1000.0);
    }
    void doubtfulNumbersAreRefused() {
        for (const char* text : {"", "nan", "inf", "1e999", "1,000", "1,2,3", "12 kg", "0x10", "+-1"})
            QVERIFY2(!parseTypedNumber(text), text);
    }
    void controlCharactersAndStrayBytesAreReplaced() {
        QCOMPARE(printable("W\u00fcrzburg\x1b[2J\xff"), "W\u00fcrzburg?[2J?");
        QVERIFY(!isUtf8("\xed\xa0\x80"));
        QVERIFY(isUtf8("\U0001F525"));
    }
};

REGISTER_TEST(TextTest)
#include "text_test.moc"
