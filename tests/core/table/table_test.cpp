#include "core/base/calendar.h"
#include "core/table/cell_stamp.h"
#include "core/table/table.h"
#include "tests/support/testing.h"

using namespace thermocline;

class TableTest : public QObject {
    Q_OBJECT

    static std::vector<double> lastColumn(const std::string& text) {
        const Table table = Table::parse(text, "t.csv");
        return table.numbers(table.columns().size() - 1).values;
    }
    static std::string errorOf(const std::string& text) {
        return testing::inputErrorOf([&] { lastColumn(text); });
    }

private slots:
    void savedFormsReadAlike_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const char* text) { QTest::newRow(name) << QString(text); };
        add("clean", "x,y\n1,-2.5\n2,1234.5\n3,7\n");
        add("semicolons", "x;y\r\n1;-2,5\r\n2;1.234,5\r\n3;7\r\n");
        add("tabs, old Mac", "x\ty\r1\t-2.5\r2\t1,234.5\r3\t7");
        add("blanks", "  x   y (C)\n  1  -2,5\n  2  1234,5\n  3  7\n");
        add("bars", "x|y\n1|-2,5\n2|1234,5\n3|7\n");
        add("quotes", "\"x\",\"y\"\n\"1\",\"\u22122,5\"\n\"2\", \"1 234,5\"\n\"3\",\"7\"\n");
        add("lines in quotes", "\"x,\"\"y\"\"\";;\n\"1,\"\"-2.5\"\"\";;\n\"2,\"\"1234.5\"\"\";;\n\"3,\"\"7\"\"\";;\n");
        add("titles", "sep=,\nReport 7\nExported,2024-01-31\nRows,3\n\nx,y\n1,-2.5\n2,1234.5\n3,7\n");
        add("units row", "x,y\n[s],kW\n1,-2.5\n2,1234.5\n3,7\n");
        add("units in cells", "x,y\n1,-2.5 kW\n2,1234.5 kW\n3,7kW\n");
        add("index", ",x,y\n0,1,-2.5\n1,2,1234.5\n2,3,7\n");
        add("index of R", "x,y\n1,1,-2.5\n2,2,1234.5\n3,3,7\n");
        add("empty rows and total", "x,y\n1,(2.5)\n\n , \n2,1234.5\n3,7\nTotal,1239\n,\n");
        add("repeated header", "x,y\n1,-2.5\nx,y\n2,1234.5\n3,7\n");
        add("remarks and legend", "# log\nx,y\n1,2.5-\n# restart\n2,1234.5\n3,7\n\ny: the power\n");
        add("second table", "x,y\n1,-2.5\n2,1234.5\n3,7\n\nday,mean\n1,8\n");
        add("no header", "1,-2.5\n2,1234.5\n3,7\n");
        add("one column", "y\n-2,5\n1234,5\n7\n");
    }
    void savedFormsReadAlike() {
        QFETCH(QString, text);
        QCOMPARE(lastColumn(text.toStdString()), (std::vector<double>{-2.5, 1234.5, 7}));
    }
    void aDoubtfulMarkIsSettledByItsNeighbours() {
        QCOMPARE(lastColumn("x;y\n0,5;987\n1,5;1.234\n"), (std::vector<double>{987, 1234}));
        QCOMPARE(lastColumn("x;y\n1;0,25\n2;1,234\n"), (std::vector<double>{0.25, 1.234}));
        QCOMPARE(lastColumn("x,y\n0.5,987\n1.5,\"1,234\"\n"), (std::vector<double>{987, 1234}));
        VERIFY_CONTAINS(errorOf("x;y\n1;987\n2;1.234\n"), "line 3, column \"y\": \"1.234\" could have a decimal mark");
    }
    void aValueAfterADateIsNoTimeOfDay() {
        std::string text = "date,outdoor_c\n";
        for (int day = 0; day < 400; ++day)
            text += formatDate(day * 86'400.0) + (day % 2 == 0 ? ",15.20\n" : ",7.90\n");
        QCOMPARE(lastColumn(text).size(), 400U);
        QCOMPARE(lastColumn(text).front(), 15.2);
    }
    void missingIsNeverZero() {
        const std::vector<double> values = lastColumn("x,y\n1,5\n2,\n3,NaN\n4,-\n5,#DIV/0!\n6\n7,8\n");
        QCOMPARE(values.size(), 7U);
        QCOMPARE(std::count_if(values.begin(), values.end(), [](double value) { return std::isnan(value); }), 5);
    }
    void faultsNameTheirLine() {
        VERIFY_CONTAINS(errorOf("x,y\n1,about 2\n2,3\n3,4\n"), "t.csv, line 2, column \"y\": \"about 2\"");
        VERIFY_CONTAINS(errorOf("x,y\n1,2\n2,inf\n"), "line 3");
        VERIFY_CONTAINS(errorOf("x,y\n1,2,5\n2,3,5\n5,1,5\n"), "decimal commas");
        VERIFY_CONTAINS(errorOf("x,y\n1,2 kW\n2,3 W\n"), "use one unit");
        VERIFY_CONTAINS(errorOf("x,y\n"), "no rows of numbers");
        VERIFY_CONTAINS(errorOf("\n"), "empty");
    }
    void columnsAreChosenByNameOrNumber() {
        const Table table = Table::parse("Zeit;Au\u00DFen [\u00B0C];\u00D6sterreich (EUR/MWh)\n1;2;3\n", "t.csv");
        QCOMPARE(table.find({"aussen"}), 1U);
        QCOMPARE(table.columns()[1].unit, "\u00B0C");
        QCOMPARE(table.choose("oesterreich", "column"), 2U);
        QCOMPARE(table.choose("1", "column"), 0U);
        VERIFY_CONTAINS(testing::inputErrorOf([&] { (void)table.choose("4", "column"); }), "a number from 1 to 3");
    }
    void stampsAreReadInEveryForm() {
        const auto time_s = [](const std::optional<CellStamp>& stamp) {
            return stamp ? midnightOf({stamp->year, stamp->month, stamp->day}) + stamp->clock_s.value_or(0) : -1;
        };
        const double expected_s = parseDateTime("2024-03-31T19:30");
        for (const char* text :
             {"2024-03-31 19:30:00", "2024/3/31 19:30", "2024-03-31T19:30:00.000+02:00", "20240331:1930",
              "31.03.24 19:30 Uhr", "31/03/2024 7:30 PM", "31-Mar-2024 19:30", "31. M\u00E4rz 2024, 19:30",
              "Sun, Mar 31, 2024 7:30:00 pm", "31/03/2024 19:30:00 (CEST) - 31/03/2024 20:30:00"})
            QVERIFY2(time_s(parseCellStamp(text)) == expected_s, text);
        for (const double number : {45382.8125, 1711913400.0, 1711913400000.0, 202403311930.0})
            QCOMPARE(time_s(stampFromNumber(number)), expected_s);
        QCOMPARE(parseCellClock("12:15 AM"), 900.0);
        QCOMPARE(parseCellStamp("2024-03-31T19:30-0330").value().utc_offset_s, -3.5 * 3600);
        QVERIFY(!parseCellStamp("2024-03-31 25:00"));
    }
};

REGISTER_TEST(TableTest)
#include "table_test.moc"
