#include "ui/report/fit_report.h"

#include "core/import/measured/log_description.h"
#include "ui/calibration/fit_pictures.h"
#include "ui/calibration/fit_text.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"

namespace thermocline::ui {

void addFitSection(ReportPages& pages, const FittedLog& fit, const Theme& theme, const AddReportPlot& add_plot) {
    const Colours& colours = theme.colours();
    const auto add_list = [&pages](const QString& title, const QStringList& sentences) {
        constexpr qsizetype kMostSentences = 12;
        if (!sentences.isEmpty())
            pages.addSubheading(title);
        for (const QString& sentence : sentences.first(std::min(kMostSentences, sentences.size())))
            pages.addBullet(sentence);
        if (sentences.size() > kMostSentences)
            pages.addBullet(QString("And %1 more.").arg(sentences.size() - kMostSentences));
    };
    pages.startPage();
    pages.addHeading(fit.log.is_made_up ? "Fit to a made-up log" : "Fit to measurements");
    pages.addParagraph("This scenario was fitted to " + qtText(logInWords(fit.log)) + '.',
                       {12, fit.log.is_made_up ? colours.warning : colours.text});
    for (const QString& finding : findingsOf(fit))
        pages.addBullet(finding);
    add_list("Warnings", warningsOf(fit));
    pages.addSubheading("How well it predicts");
    pages.addTable(errorTable(fit.calibration), false);
    pages.addParagraph(errorExplanation(fit.calibration), {11, colours.muted});
    pages.addSubheading("What was fitted");
    pages.addTable(parameterTable(fit.calibration), false);
    add_list("The log", notesOf(fit.log));
    for (const auto& [plot, height_px] : {std::pair(FitPlot::Time, 520),
                                          {FitPlot::Signature, 500},
                                          {FitPlot::Cop, 280},
                                          {FitPlot::Months, 360},
                                          {FitPlot::Residuals, 370}})
        if (hasPlot(fit, plot))
            add_plot(fitPlotTitle(plot), fitPlotCaption(plot), fitPicture(fit, plot, {820, height_px}, theme));
}

} // namespace thermocline::ui
