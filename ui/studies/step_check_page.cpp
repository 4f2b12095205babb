#include "core/study/uncertainty/step_check.h"
#include "ui/common/qt_text.h"
#include "ui/studies/pages.h"
#include "ui/studies/parts/study_text.h"

#include <QFormLayout>
#include <QLineEdit>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

class StepCheckPage : public StudyPage {
public:
    explicit StepCheckPage(Workspace& workspace)
        : StudyPage(workspace, "Step check",
                    "Runs the scenario again at a finer time step, to show how much each figure depends on the step.") {
        m_step->setPlaceholderText("a quarter of the step");
        m_form->addRow("Finer step (s)", m_step);
    }

private:
    struct Move {
        Figure figure;
        double percent;
    };

    Job::Work prepare(const Scenario& scenario) override {
        std::optional<double> step_s;
        if (!m_step->text().trimmed().isEmpty())
            step_s = typedNumber(m_step->text(), "Finer step");
        m_check.reset();
        setProgress(0, 2);
        return [this, scenario, step_s](const Job::Link& link) {
            link.post([this, check = checkStep(scenario, step_s, {.stop = link.stop})] { m_check = check; });
        };
    }

    QString draw() override {
        if (!m_check)
            return {};
        const StepCheck& check = *m_check;
        std::vector<Move> moves;
        // The stored change is a small difference of large numbers: as a share of itself it would dwarf the rest,
        // as would any figure that is next to nothing.
        for (const FigureSpec& figure : figures())
            if (const auto share = check.relativeChange(figure.id);
                share && figure.id != Figure::StoredChange && bearsAPercentage(figure, {studied(), check.summary}))
                moves.push_back({figure.id, 100 * *share});
        std::ranges::stable_sort(moves, std::greater(), [](const Move& move) { return std::abs(move.percent); });
        m_table->restart({"Figure",
                          check.is_automatic ? QString("Automatic step") : QString("At %1 s").arg(check.step_s),
                          QString("At %1 s").arg(check.finer_step_s), "Change", "Change (%)"});
        for (const auto& [figure, percent] : moves)
            m_table->addRow({{figureHeading(figure, studied())},
                             figureCell(figure, check.summary[figure]),
                             figureCell(figure, check.finer_summary[figure]),
                             changeCell(figure, check.change(figure)),
                             {QString::number(percent, 'f', 3), std::abs(percent)}});
        drawMoves(moves, check.finer_step_s);
        return QString("From %1 s to %2 s, the heating electricity moves by %3 %.")
            .arg(check.step_s)
            .arg(check.finer_step_s)
            .arg(100 * check.relativeChange(Figure::HeatingElectricity).value_or(0), 0, 'f', 3);
    }

    void drawMoves(const std::vector<Move>& moves, double finer_step_s) {
        constexpr std::size_t kMostMoves = 10;
        QStringList labels;
        std::vector<double> values{0};
        std::vector<ChartMark> bars;
        for (std::size_t row = std::min(kMostMoves, moves.size()); row-- > 0;) {
            values.push_back(moves[row].percent);
            bars.push_back({QRectF(0, static_cast<double>(labels.size()) - 0.35, values.back(), 0.7),
                            m_workspace.theme.colours().accent, QString("%1 %").arg(values.back(), 0, 'f', 3), row});
            labels << qtText(specOf(moves[row].figure).label);
        }
        m_chart->setHeading("The figures that moved most");
        m_chart->addAxisOver(Qt::AlignBottom, QString("Change at a step of %1 s (%)").arg(finer_step_s), values);
        m_chart->addCategoryAxis(Qt::AlignLeft, {}, labels);
        m_chart->setMarks(std::move(bars));
    }

    QLineEdit* m_step = studyField("Finer step");
    std::optional<StepCheck> m_check;
};

} // namespace

StudyPage* createStepCheckPage(Workspace& workspace) {
    return new StepCheckPage(workspace);
}

} // namespace thermocline::ui
