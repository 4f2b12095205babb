#include "core/io/inputs/input_loader.h"
#include "core/io/scenario/examples.h"
#include "core/sim/simulation.h"
#include "tests/support/testing.h"
#include "ui/report/batch_drawing.h"

#include <QImage>

using namespace thermocline;

class TimelineImageTest : public QObject {
    Q_OBJECT
private slots:
    void theExtensionGivesTheFormat() {
        QCOMPARE(imageFormatOf("runs/Plot.PNG"), ImageFormat::Png);
        QCOMPARE(imageFormatOf("a.svg"), ImageFormat::Svg);
        QCOMPARE(imageFormatOf("a.pdf"), ImageFormat::Pdf);
        QVERIFY(!imageFormatOf("a.jpg") && !imageFormatOf("png"));
    }

    void aHundredLayersShareOneLegendEntry() {
        const Scenario scenario = exampleScenario("classic-hot-water");
        Result result = simulate(scenario, InputLoader().load(scenario));
        for (int layer = 1; layer <= 100; ++layer) {
            Column column{Channel::TankLayer, layer};
            for (const double mean_c : result.series.find(Channel::TankMean)->values)
                column.values.push_back(mean_c + (layer - 50) / 4.0);
            result.series.columns.push_back(std::move(column));
        }
        const QByteArray svg = QByteArray::fromStdString(renderPlot(result, {}, ImageFormat::Svg, Units::Si));
        QCOMPARE(svg.count(">Layer"), 1);
        QVERIFY(svg.contains("Tank (°C)") && svg.contains("30 Oct 2023"));
    }

    void aResultWithNoSeriesStillGivesAnImage() {
        QVERIFY(!QImage::fromData(QByteArray::fromStdString(renderPlot({}, {}, ImageFormat::Png, Units::Si))).isNull());
    }
};

REGISTER_TEST(TimelineImageTest)
#include "timeline_image_test.moc"
