#include "core/import/cop_table.h"
#include "core/model/sun.h"
#include "core/series/data_formats.h"
#include "tests/core/import/made_up_files.h"
#include "tests/support/testing.h"

using namespace thermocline;
using namespace thermocline::testing;

class FormatsTest : public QObject {
    Q_OBJECT

    static void addFile(const char* name, const char* format, const std::string& text) {
        QTest::newRow(name) << QString(format) << QString::fromStdString(text);
    }
    static void addFileColumns() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("text");
    }

private slots:
    void aGivenFormatOverrulesTheSigns() {
        const std::string prices = "when,price (EUR/MWh)\n2023-07-01 02:00,50\n2023-07-01 03:00,60\n";
        QCOMPARE(imported(prices)->format, "price_csv");
        QCOMPARE(imported(prices, {.format = DataFormat::Entsoe})->time_zone, "Europe/Brussels");
        QCOMPARE(imported(prices, {.format = DataFormat::Octopus})->time_zone, "Europe/London");
        QCOMPARE(imported("60\n120\n", {.step_s = 60, .format = DataFormat::Dhwcalc})->format, "dhwcalc");
        VERIFY_CONTAINS(importFault(prices, {.format = DataFormat::DayByHour}), "format: made-up.csv: it is not laid");
        for (const DataFormatName& name : kDataFormats) { // whatever is claimed, it is read or refused
            QVERIFY(formatOfLayout(name.key).format == static_cast<DataFormat>(&name - kDataFormats.data()));
            for (const std::string& text : {prices, std::string("1\n"), std::string(R"([{"a": 1}])")})
                QVERIFY_THROWS_NO_EXCEPTION(importFault(text, {.format = name.format}));
        }
    }
    /// Each file says in its own way: 20 C and 5 m/s at 11:00 UTC on 15 June.
    void weatherFormatsAgree_data() {
        addFileColumns();
        const std::string epw =
            "LOCATION,\"Town, Old\",-,-,-,1,50,15,1,0\nDESIGN CONDITIONS,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n"
            "1999,6,15,12,60,?9,20.0,9,50,99000,0,0,0,600,9999,200,0,0,0,0,90,5.0\n"
            "1999,6,15,13,60,?9,22.0,9,50,99000,0,0,0,600,9999,200,0,0,0,0,90,999\n";
        addFile("EPW", "epw", epw);
        addFile("TMY3", "tmy3",
                "Title\n1,\"TOWN\",XX,1.0,50,15,10\nDate (MM/DD/YYYY),Time (HH:MM),ETRN (W/m^2),GHI (W/m^2),GHI source,"
                "Dry-bulb (C),Dew-point (C),Wspd "
                "(m/s)\n06/15/1999,12:00,1300,600,1,20,9,5\n06/15/1999,13:00,1300,-9900,1,22,9,6\n");
        addFile("PVGIS CSV", "pvgis_tmy_csv",
                "Latitude (decimal degrees): 50.000\nLongitude (decimal degrees): 15.000\nmonth,year\n6,2010\n"
                "time(UTC),T2m,G(h),WS10m\n20100615:1100,20,600,5\n20100615:1200,22,600,6\n\nT2m: air temperature\n");
        addFile("PVGIS JSON", "pvgis_tmy_json",
                "{\"inputs\":{\"location\":{\"latitude\":50,\"longitude\":15}},\"outputs\":{\"tmy_hourly\":["
                "{\"time(UTC)\":\"20100615:1100\",\"T2m\":20,\"G(h)\":600,\"WS10m\":5},{\"time(UTC)\":\"20100615:"
                "1200\",\"T2m\":22,\"G(h)\":600,\"WS10m\":6}]}}");
        addFile("DWD 2015", "dwd_try2015",
                "Hoehenlage : 100 Meter\n\n RW HW MM DD HH t WG B D\n***\n"
                "4000000 2800000 6 15 12 20.0 5.0 400 200\n4000000 2800000 6 15 13 22.0 6.0 400 200\n");
        addFile("DWD 2010", "dwd_try2010",
                "Lage: 50\u00B000'N <- B.  15\u00B000'O <- L.\n\nRG IS MM DD HH WG t B D\n***\n"
                "1 1 6 15 12 5.0 20.0 400 200\n1 1 6 15 13 6.0 22.0 400 200\n");
        addFile("NASA POWER", "nasa_power_hourly",
                "-BEGIN HEADER-\nNASA/POWER\nDates: 06/15/2023 through 06/15/2023 in LST\n"
                "Location: Latitude  50   Longitude 15\nT2M  Temperature (C)\nWS10M  Wind (m/s)\nALLSKY_SFC_SW_DWN  "
                "Sun (MJ/hr)\n-END HEADER-\n"
                "YEAR,MO,DY,HR,T2M,WS10M,ALLSKY_SFC_SW_DWN\n2023,6,15,11,19,4,2.16\n2023,6,15,12,21,6,2.16\n");
        addFile("Open-Meteo CSV", "open_meteo_csv",
                "Title\nlatitude,longitude,elevation,utc_offset_seconds,timezone\n50,15,9,7200,Europe/Prague\n\n"
                "time,temperature_2m (\u00B0F),wind_speed_10m (km/h),shortwave_radiation "
                "(W/m\u00B2)\n2023-06-15T13:00,68,18,600\n"
                "2023-06-15T14:00,70,19,600\n2023-06-15T15:00,71,NaN,600\n\ntime,temperature_2m_max "
                "(\u00B0F)\n2023-06-15,75\n");
        addFile("Open-Meteo JSON", "open_meteo_json",
                "{\"latitude\":50,\"longitude\":15,\"utc_offset_seconds\":0,\"timezone\":\"GMT\","
                "\"hourly_units\":{\"time\":\"unixtime\",\"temperature_2m\":\"\u00B0C\",\"wind_speed_10m\":\"m/"
                "s\"},\"hourly\":{\"time\":[1686826800,1686830400],"
                "\"temperature_2m\":[20.0,22.125],\"wind_speed_10m\":[5,null],\"shortwave_radiation\":[600,600]}}");
        addFile("Meteostat pandas", "meteostat_pandas",
                "time,temp,dwpt,wspd\n2023-06-15 11:00:00,20,9,18\n2023-06-15 12:00:00,22,9,\n");
        addFile(
            "Meteostat bulk", "meteostat_bulk",
            "year,month,day,hour,temp,temp_source,wspd,wspd_source\n2023,6,15,11,20,a,18,a\n2023,6,15,12,22,a,19,a\n");
        addFile("Meteostat old bulk", "meteostat_bulk",
                "2023-06-15,11,20,9,50,,,90,18,,1013,,\n2023-06-15,12,22,9,50,,,90,19,,1013,,2\n");
        addFile("KNMI", "knmi_hourly",
                "# STN LON(east) LAT(north) ALT(m) NAME\n# 260: 15.000 50.000 1.90 TOWN\n#\n"
                "# STN,YYYYMMDD,   HH,   FH,    T,   TD,    Q\n#\n"
                "  260,20230615,   11,   50,  200,   90,  216\n  260,20230615,   12,   60,  220,   90,  216\n");
        addFile("DWD station", "cdc_station",
                "STATIONS_ID;MESS_DATUM;QN_9;TT_TU;F;eor\n 7;2023061511; 3; 20.0; 5.0;eor\n 7;2023061512; 3; "
                "22.0;-999;eor\n");
        addFile("NOAA ISD", "noaa_isd",
                "STATION,DATE,WND,TMP\n1,2023-06-15T11:00:00,\"270,1,N,0050,1\",\"+0200,1\"\n"
                "1,2023-06-15T11:20:00,\"270,1,N,0050,1\",\"+0500,3\"\n1,2023-06-15T11:40:00,\"999,9,9,9999,9\",\"+"
                "9999,9\"\n"
                "1,2023-06-15T12:00:00,\"999,9,9,9999,9\",\"+0220,1\"\n");
        addFile(
            "NOAA LCD 2", "noaa_lcd",
            "STATION,DATE,REPORT_TYPE,HourlyDryBulbTemperature,HourlyWindSpeed\nUSW1,2023-06-15T12:00:00,FM-15,20.0,5\n"
            "USW1,2023-06-15T12:10:00,FM-16,41s,5\nUSW1,2023-06-15T13:00:00,FM-15,22.2,6\nUSW1,2023-06-15T23:59:00,SOD,"
            ",\n");
        addFile("NSRDB", "nsrdb",
                "Source,Latitude,Longitude,Time Zone,Local Time Zone\nNSRDB,50,15,0,1\n"
                "Year,Month,Day,Hour,Minute,GHI,Wind "
                "Speed,Temperature\n2023,6,15,11,0,600,5,20\n2023,6,15,12,0,600,6,22\n");
        addFile("ERA5", "era5",
                "valid_time,t2m,ssrd,u10,v10,latitude,longitude\n2023-06-15 11:00:00,293.15,2160000,3,-4,50,15\n"
                "2023-06-15 12:00:00,295.15,2160000,3,4,50,15\n");
        addFile("MeteoSwiss", "meteoswiss",
                "station_abbr;reference_timestamp;tre200h0;fkl010h0\nAAA;15.06.2023 11:00;19;4\nAAA;15.06.2023 "
                "12:00;21;6\n");
        addFile("legend in tenths", "weather_csv",
                "Times are in UTC\nT = air temperature (in 0.1 degrees Celsius)\ntime,T,wind\n"
                "2023-06-15 11:00,200,5\n2023-06-15 12:00,220,6\n");
        addFile("German logger", "weather_csv",
                "Nr;Datum;Uhrzeit;Innentemperatur;Au\u00DFentemperatur;Wind\n;;;\u00B0C;\u00B0C;km/h\n"
                "1;15.06.2023;12:00;23,5;20,0;18\n2;15.06.2023;13:00;23,5;22,5;19\n");
        addFile("US logger", "weather_csv",
                "DATE TIME,OUTSIDE_TEMP_F,WIND SPEED (M/S)\n6/15/2023 12:00 PM,68,5\n6/15/2023 1:00 PM,70,6\n");
        addFile("kelvin", "weather_csv",
                "time_utc\tt2m\twind\n2023-06-15 12:00\t295\t6\n2023-06-15 11:00\t293.15\t5\n");
    }
    void weatherFormatsAgree() {
        QFETCH(QString, format);
        QFETCH(QString, text);
        const auto data = imported(text.toStdString());
        QCOMPARE(QString::fromStdString(data->format), format);
        std::vector<std::string> notes;
        const Period period = periodOf("2023-06-15T12:00", "2023-06-15T12:30");
        const Weather weather = weatherFor(data, period, {.utc_offset_h = 1}, notes);
        VERIFY_NEAR(weather.outdoor_c.at(period.start_local_s), 20, 1e-9);
        QVERIFY2(weather.wind_m_s, weather.why_no_wind.c_str());
        VERIFY_NEAR(weather.wind_m_s.value().at(period.start_local_s), 5, 1e-9);
        QCOMPARE(weather.sunlight.has_value(), data->location.has_value());
        if (!weather.sunlight)
            return;
        const double local_s = period.start_local_s - 600;
        const double cos_zenith = sunPosition(weather.location.value(), 1, local_s).up;
        VERIFY_NEAR(weather.sunlight.value().global_horizontal_w_m2.at(local_s), 600, 1e-9);
        VERIFY_NEAR(weather.sunlight.value().direct_normal_w_m2.at(local_s) * cos_zenith +
                        weather.sunlight.value().diffuse_horizontal_w_m2.at(local_s),
                    600, 10);
    }

    /// Each file says: -0.05 a kWh from 11:00 UTC on 1 June, then 1.25.
    void priceFormatsAgree_data() {
        addFileColumns();
        addFile("ENTSO-E old", "entsoe_old",
                "\"MTU (CET/CEST)\",\"Day-ahead Price [EUR/MWh]\",\"Currency\",\"BZN|XX\"\n"
                "\"01.06.2023 13:00 - 01.06.2023 14:00\",\"-50.00\",\"EUR\"\n\"01.06.2023 14:00 - 01.06.2023 "
                "15:00\",\"1250.00\",\"EUR\"\n");
        addFile("ENTSO-E new", "entsoe_new",
                "MTU (UTC),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Price (EUR/MWh)\n"
                "01/06/2023 11:00:00 - 01/06/2023 12:00:00,BZN|XX,Sequence 2,7,\n01/06/2023 11:00:00 - 01/06/2023 "
                "12:00:00,BZN|XX,Sequence 1,-50,\n"
                "01/06/2023 12:00:00 - 01/06/2023 13:00:00,BZN|XX,Sequence 1,1250,\n");
        addFile("SMARD", "smard",
                "Datum von;Datum bis;Belgien [\u20AC/MWh];Deutschland/Luxemburg [\u20AC/MWh]\n"
                "01.06.2023 13:00;01.06.2023 14:00;1,00;-50,00\n01.06.2023 14:00;01.06.2023 15:00;-;1.250,00\n");
        addFile("SMARD, one zone with Austria", "smard",
                "Datum von;Datum bis;Deutschland/Luxemburg [\u20AC/MWh];Belgien [\u20AC/MWh];DE/AT/LU [\u20AC/MWh]\n"
                "01.06.2023 13:00;01.06.2023 14:00;-;1,00;-50,00\n01.06.2023 14:00;01.06.2023 15:00;-;2,00;1.250,00\n");
        addFile("SMARD, across the split", "smard",
                "Datum von;Datum bis;Deutschland/Luxemburg [\u20AC/MWh];Belgien [\u20AC/MWh];DE/AT/LU [\u20AC/MWh]\n"
                "01.06.2023 13:00;01.06.2023 14:00;-;1,00;-50,00\n01.06.2023 14:00;01.06.2023 15:00;1.250,00;2,00;-\n");
        addFile("UTC in a heading", "price_csv",
                "HourLocal,HourUTC,Price (EUR/MWh)\n2023-06-01 13:00,2023-06-01 11:00,\u20AC-50\n"
                "2023-06-01 14:00,2023-06-01 12:00,\u20AC1250\n");
        addFile("CET in summer", "price_csv",
                "Start (CET);Price (EUR/MWh)\n01.06.2023 13:00;-50\n01.06.2023 14:00;1250\n");
        addFile("lists side by side", "price_csv",
                R"({"unix_seconds": [1685617200, 1685620800], "price": [-50.0, 1250.0], "unit": "EUR / MWh"})");
        addFile("Energy-Charts", "energy_charts",
                "Date (GMT+1),Solar,Day Ahead Auction\n,Power (MW),\"Price (EUR/MWh, EUR/tCO2)\"\n"
                "2023-06-01T13:00+02:00,9,-50\n2023-06-01T14:00+02:00,9,1250\n");
        addFile("Agile", "octopus_agile",
                "Period from,Period to,Agile Export price (p/kWh),Agile Import price (p/kWh)\n"
                "01/06/2023 12:00,01/06/2023 13:00,3,-5\n01/06/2023 13:00,01/06/2023 14:00,3,125\n");
        addFile("Agile, no header", "octopus_agile",
                "2023-06-01T11:00:00Z,12:00,C,London,-5\n2023-06-01T12:00:00Z,13:00,C,London,125\n");
        addFile("plain", "price_csv", "Zeit;Preis ct/kWh\n01.06.2023 12:00;\u22125\n01.06.2023 13:00;125\n");
    }
    void priceFormatsAgree() {
        QFETCH(QString, format);
        QFETCH(QString, text);
        const auto data = imported(text.toStdString());
        QCOMPARE(QString::fromStdString(data->format), format);
        std::vector<std::string> notes;
        const Period period = periodOf("2023-06-01T12:00", "2023-06-01T14:00");
        const Signal price = signalFor(data, period, 1, {}, notes);
        VERIFY_NEAR(price.at(period.start_local_s + 3599), -0.05, 1e-12);
        VERIFY_NEAR(price.at(period.start_local_s + 3600), 1.25, 1e-12);
    }

    /// Each file says: 400 W for half an hour from midnight, then 800 W.
    void loadFormatsAgree_data() {
        addFileColumns();
        addFile("power", "load_csv", "time,load_w\n2023-01-02 00:00,400\n2023-01-02 00:30,800\n");
        addFile("energy, newest first", "load_csv",
                "Consumption (kWh), Start, End\n0.4, 2023-01-02T00:30:00Z, 2023-01-02T01:00:00Z\n"
                "0.2, 2023-01-02T00:00:00Z, 2023-01-02T00:30:00Z\n");
        addFile("interval ends", "load_csv",
                "Intervall Ende;Verbrauch [Wh]\n02.01.2023 00:30;200\n02.01.2023 01:00;400\n");
        addFile("readings", "load_csv",
                "Zeit;Z\u00E4hlerstand (kWh)\n02.01.2023 00:00;5.000,0\n02.01.2023 00:30;5.000,2\n02.01.2023 "
                "01:00;5.000,6\n");
        addFile("heat", "heat_demand_csv", "time,Heat demand (kW)\n2023-01-02 00:00,0.4\n2023-01-02 00:30,0.8\n");
        addFile("PV", "pv_csv", "time,PV power (W)\n2023-01-02 00:00,400\n2023-01-02 00:30,800\n");
        std::string header = "Load in kWh\nDate";
        std::string row = "\n2023-01-02";
        for (int slot = 1; slot <= 48; ++slot) {
            header += ',' + formatClockTime(slot * 1800);
            row += slot == 1 ? ",0.2" : ",0.4";
        }
        addFile("day by half hour", "load_day_by_hour", header + row);
    }
    void loadFormatsAgree() {
        QFETCH(QString, format);
        QFETCH(QString, text);
        const auto data = imported(text.toStdString());
        QCOMPARE(QString::fromStdString(data->format), format);
        std::vector<std::string> notes;
        const Period period = periodOf("2023-01-02T00:00", "2023-01-02T01:00");
        const Signal load_w = signalFor(data, period, 0, {}, notes);
        VERIFY_NEAR(load_w.at(period.start_local_s + 1799), 400, 1e-6);
        VERIFY_NEAR(load_w.at(period.start_local_s + 1800), 800, 1e-6);
    }

    void dhwcalcIsInLitresAnHourAtEveryStep() {
        std::string text;
        for (int row = 0; row < 365 * 96; ++row)
            text += row % 96 == 28 ? "   400\r\n" : "     0\r\n";
        const auto data = imported(text);
        QCOMPARE(data->format, "dhwcalc");
        std::vector<std::string> notes;
        const Period period = periodOf("2031-05-05T07:00", "2031-05-05T07:15");
        VERIFY_NEAR(signalFor(data, period, 0, {}, notes).mean(period.start_local_s, period.end_local_s) * 900, 100,
                    1e-9);
        VERIFY_NEAR(signalFor(data, period, 0, 73'000, notes).at(period.start_local_s) * 900, 200, 1e-9);
        VERIFY_NEAR(imported("time,Hot water (l)\n2023-01-02 07:00,90\n2023-01-02 07:15,0\n")->columns[0].values[0],
                    0.1, 1e-12);
    }

    void whatCannotBeToldNamesItsKey() {
        const std::string day = "time,temp (C)\n03/04/2023 00:00,5\n03/04/2023 01:00,6\n";
        VERIFY_CONTAINS(importFault(day), "date_order: made-up.csv, line 2");
        QCOMPARE(imported(day, {.date_order = DateOrder::MonthFirst})->times_s[0], parseDateTime("2023-03-04"));
        const std::string warm = "time,temp\n2023-01-01 00:00,41\n2023-01-01 01:00,59\n";
        VERIFY_CONTAINS(importFault(warm), "unit: ");
        VERIFY_NEAR(imported(warm, {.unit = "\u00B0F"})->columns[0].values[1], 15, 1e-12);
        VERIFY_CONTAINS(importFault(warm, {.unit = "kW"}), "one of C, F, K");
        VERIFY_CONTAINS(importFault(warm, {.unit = "K"}), "line 2");
        VERIFY_CONTAINS(importFault("time,price\n2023-01-01 00:00,41\n"), "unit: ");
        const std::string two = "time,a (kW),b (kW)\n2023-01-01 00:00,1,2\n";
        VERIFY_CONTAINS(importFault(two), "column: ");
        QCOMPARE(imported(two, {.column = "b"})->columns[0].values[0], 2000.0);
        VERIFY_CONTAINS(importFault(two, {.column = "b", .time_zone = "Europe/Nowhere"}), "time_zone: ");
        VERIFY_CONTAINS(importFault(two, {.time_column = "2"}), "time_column: ");
        VERIFY_CONTAINS(importFault("load (W)\n1\n2\n3\n"), "step_s: ");
        QCOMPARE(imported("load (W)\n1\n2\n3\n", {.step_s = 60})->main_track->extent().duration_s(), 180.0);
        VERIFY_CONTAINS(importFault("time,x\n2023-01-01,1\n"), "kind: ");
        VERIFY_CONTAINS(importFault("time,temp,dwpt\n2023-01-01,1,2\n", {}, DataKind::Price), "it is a weather file");
        VERIFY_CONTAINS(importFault("{\"error\":true,\"reason\":\"Too many\"}"), "Too many");
        ScratchFolder folder;
        QCOMPARE(listChoices({.path = folder.write("two.csv", two)}).columns,
                 (std::vector<std::string>{"time", "a (kW)", "b (kW)"}));
    }

    void copTablesReadAlike() {
        for (const char* text :
             {"outdoor_c,cop\n-10,2.5\n5,3.75\n", "-10\t2,5\n5\t3,75", "-10 2.5\n5 3.75", "2.5;\u221210\n3.75;5\n",
              "Datenblatt\n\nNr;Leistungszahl;Vorlauf;Au\u00DFentemperatur\n1;2,5;35;-10\n2;3,75;35;5\n",
              "T (\u00B0F),COP\n14,2.5\n41,3.75\n", "T,COP\n263.15,2.5\n278.15,3.75\n",
              "data:\r- COP_noisy: 2.5\r  outdoor_temp_C: -10\r- outdoor_temp_C: 5\r  COP_noisy: 3.75\r",
              "```json\n[{\"outdoor_c\": -10, \"cop\": 2.5}, {\"outdoor_c\": 5, \"cop\": 3.75}]\n```"}) {
            const std::vector<CopPoint> points = parseCopPoints(text);
            QVERIFY2(points.size() == 2 && std::abs(points[0].outdoor_c + 10) < 1e-9 && points[1].cop == 3.75, text);
        }
        VERIFY_CONTAINS(inputErrorOf([] { parseCopPoints("T,COP\n17,2\n47,3\n"); }), "put the unit in the heading");
        VERIFY_CONTAINS(inputErrorOf([] { parseCopPoints("T,COP\n1,2\n7,\n9,3\n"); }), "line 3");
    }
};

REGISTER_TEST(FormatsTest)
#include "formats_test.moc"
