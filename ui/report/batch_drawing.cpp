#include "ui/report/batch_drawing.h"

#include "ui/calibration/fit_pictures.h"
#include "ui/charts/sankey_diagram.h"
#include "ui/common/shown_units.h"
#include "ui/plots/timeline_plot.h"
#include "ui/report/report.h"
#include "ui/report/result_pictures.h"
#include "ui/system/schematic.h"

#include <QApplication>

#include <array>
#include <cstdio>

namespace thermocline {
namespace {

/// As it starts, Qt warns of what a desktop would miss, such as XDG_RUNTIME_DIR in a cluster's job.
void showOnlyFailures(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg)
        std::fprintf(stderr, "error: %s\n", qUtf8Printable(message));
}

/// The plotting libraries need an application; this makes one that has no display, unless one exists.
std::string drawOffscreen(Units units, const std::function<std::string()>& draw) {
    const ui::UnitsPin pin(units);
    std::array<std::string, 3> words{"thermocline", "-platform", "offscreen"};
    std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
#if defined(Q_OS_WIN) || defined(Q_OS_DARWIN)
    int count = 1; // Their own platform needs no display, and Qt's offscreen one is not deployed with a program.
#else
    int count = static_cast<int>(words.size());
#endif
    std::optional<QApplication> application;
    if (QApplication::instance() == nullptr) {
        const QtMessageHandler usual_handler = qInstallMessageHandler(showOnlyFailures);
        application.emplace(count, arguments.data());
        qInstallMessageHandler(usual_handler);
    }
    return draw();
}

ui::Picture requestedPicture(const Result& result, const PlotRequest& request, const ui::Theme& theme) {
    constexpr QSize kSize(1000, 520);
    switch (request.view) {
    case PlotView::System:
        return ui::Schematic(ui::borrowed(result), request.time_s).picture(theme);
    case PlotView::Sankey:
        return ui::SankeyDiagram::of(result, request.month).picture(kSize, theme);
    case PlotView::Duration:
        return ui::durationPicture(result, kSize, theme);
    case PlotView::Cop:
        return ui::copPicture(result, kSize, theme);
    case PlotView::Energy:
        return ui::energyPicture(result, kSize, theme);
    case PlotView::Carpet:
        return ui::carpetPicture(result, *request.column, kSize, theme);
    case PlotView::Cash:
        return ui::cashPicture(result, kSize, theme);
    case PlotView::Timeline:
        break;
    }
    return ui::timelinePicture(ui::borrowed(result), {}, theme);
}

} // namespace

std::string renderPlot(const Result& result, const PlotRequest& request, ImageFormat format, Units units) {
    return drawOffscreen(units, [&] {
        const ui::Theme theme(ui::Appearance::Light);
        return ui::encodePicture(requestedPicture(result, request, theme), format);
    });
}

std::string renderFitPlot(const FittedLog& fit, FitPlot plot, ImageFormat format, Units units) {
    return drawOffscreen(units, [&] {
        const ui::Theme theme(ui::Appearance::Light);
        return ui::encodePicture(ui::fitPicture(fit, plot, {1000, 680}, theme), format);
    });
}

std::string renderReport(const Result& result, Units units, const FittedLog* fit) {
    return drawOffscreen(units, [&] { return ui::reportPdf(result, {}, fit); });
}

} // namespace thermocline
