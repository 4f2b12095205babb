#include "core/parameters/value_text.h"
#include "core/study/sweep.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/studies/pages.h"
#include "ui/studies/parts/parameter_list.h"
#include "ui/studies/parts/study_text.h"

#include <QComboBox>
#include <QFormLayout>

#include <algorithm>
#include <numeric>

namespace thermocline::ui {
namespace {

QStringList labelsOf(const Variation& variation) {
    QStringList labels;
    for (std::size_t i = 0; i < variation.size(); ++i)
        labels << shortValueText(variation.parameter(), variation.at(i));
    return labels;
}

void requireFitForWindow(const Sweep& sweep) {
    if (sweep.runs() > kMaxWindowRuns)
        throw InputError(std::to_string(sweep.runs()) + " runs are too many for the window, which takes " +
                         std::to_string(kMaxWindowRuns) + ". Use \"thermocline sweep\" for more.");
    for (const Variation& variation : sweep.variations())
        if (labelsOf(variation).removeDuplicates() > 0 && isNumeric(variation.parameter()))
            throw InputError(variation.parameter().path + ": its values repeat; give a wider span or fewer values");
    if (const std::vector<const Parameter*> ignored = sweep.ignoredParameters(); !ignored.empty())
        throw InputError(ignored.front()->path + " has no effect here. It applies when " +
                         describeConditions(*ignored.front()) + '.');
}

class SweepPage : public StudyPage {
public:
    explicit SweepPage(Workspace& workspace)
        : StudyPage(workspace, "Sweep",
                    "Runs every combination of the values. One parameter gives a line, two a heat map, more a table."),
          m_parameters(new ParameterList(workspace.document, ParameterList::Gives::Values, 1)) {
        m_form->addRow("Figure", m_figure);
        m_form->addRow(m_parameters);
        connect(m_figure, &QComboBox::currentIndexChanged, this, [this] {
            m_table->restart({});
            redraw();
        });
    }

private:
    Job::Work prepare(const Scenario& scenario) override {
        const Sweep wanted(scenario, m_parameters->variations());
        requireFitForWindow(wanted);
        m_sweep = wanted;
        m_outcomes.clear();
        m_warnings.clear();
        setProgress(0, wanted.runs());
        return [this, wanted](const Job::Link& link) {
            const auto deliver = [&](std::size_t /*index*/, const RunOutcome& outcome) {
                link.post([this, outcome] {
                    const Scenario design = sweep().scenarioAt(m_outcomes.size());
                    m_warnings.push_back(outcome.summary ? warningAgainst(studied(), {design, *outcome.summary})
                                                         : std::nullopt);
                    m_outcomes.push_back(outcome);
                    setProgress(m_outcomes.size(), sweep().runs());
                });
            };
            runSweep(wanted, deliver, {.stop = link.stop});
        };
    }

    void choose(std::size_t row) override { openDesign(sweep().designAt(row), "Open a run of the sweep"); }

    QString draw() override {
        fillTable();
        std::vector<double> values;
        for (std::size_t run = 0; run < m_outcomes.size(); ++run)
            if (const std::optional<double> value = shownAt(run))
                values.push_back(*value);
        const std::size_t varied = sweep().variations().size();
        if (varied == 1 && !values.empty())
            isNumeric(sweep().variations().front().parameter()) ? drawLine(values) : drawRanking(values);
        else if (varied == 2 && !values.empty())
            drawHeatMap({std::ranges::min(values), std::ranges::max(values)});

        const auto has_failed = [](const RunOutcome& outcome) { return !outcome.summary; };
        QString finding = QString("%1 of %2 runs done").arg(m_outcomes.size()).arg(sweep().runs());
        if (const auto failures = std::ranges::count_if(m_outcomes, has_failed); failures > 0)
            finding += QString("; %1 failed, for the reasons in the table").arg(failures);
        else if (values.empty() && !m_outcomes.empty())
            finding += "; none has this figure";
        if (const auto doubtful = std::ssize(m_warnings) - std::ranges::count_if(m_warnings, std::logical_not());
            doubtful > 0)
            finding += QString("; %1 colder or of another period, as the table notes").arg(doubtful);
        return finding + ". Click a run to open it.";
    }

    /// Once a study has started.
    [[nodiscard]] const Sweep& sweep() const { return m_sweep.value(); }
    [[nodiscard]] Figure figure() const { return chosenFigure(*m_figure); }

    [[nodiscard]] std::optional<double> valueAt(std::size_t run, Figure wanted) const {
        const std::optional<Summary>& summary = m_outcomes[run].summary;
        return summary ? (*summary)[wanted] : std::nullopt;
    }

    [[nodiscard]] std::optional<double> shownAt(std::size_t run) const {
        return shownValue(figure(), valueAt(run, figure()));
    }

    [[nodiscard]] QString tipAt(std::size_t run) const {
        QString tip;
        for (const auto& [parameter, value] : sweep().designAt(run))
            tip += fieldLabel(*parameter) + ": " + qtText(describeValue(*parameter, value, shownUnits())) + '\n';
        if (m_outcomes[run].summary)
            tip += figureHeading(figure(), studied()) + ": " + figureCell(figure(), valueAt(run, figure())).text + '\n';
        return (tip + noteOn(m_outcomes[run], m_warnings[run])).trimmed();
    }

    /// Adds the runs that it lacks. The chosen figure comes first, and any note on the run next to it.
    void fillTable() {
        std::vector<Figure> others{Figure::HeatingElectricity, Figure::Cost,          Figure::SpfSystem,
                                   Figure::UnmetSpaceHeat,     Figure::UnmetHotWater, Figure::Starts};
        if (studied().boiler.isKept() || sweep().scenarioAt(sweep().runs() - 1).boiler.isKept())
            others.insert(others.begin() + 1, Figure::Fuel);
        std::erase(others, figure());
        if (m_table->rows() == 0) {
            QStringList headings;
            for (const Variation& variation : sweep().variations())
                headings << parameterHeading(variation.parameter());
            headings << figureHeading(figure(), studied()) << "Note";
            for (const Figure other : others)
                headings << figureHeading(other, studied());
            m_table->restart(headings);
        }
        for (std::size_t run = m_table->rows(); run < m_outcomes.size(); ++run) {
            std::vector<StudyCell> cells;
            for (const auto& [parameter, value] : sweep().designAt(run))
                cells.push_back(valueCell(*parameter, value));
            cells.push_back(figureCell(figure(), valueAt(run, figure())));
            cells.push_back({noteOn(m_outcomes[run], m_warnings[run])});
            for (const Figure other : others)
                cells.push_back(figureCell(other, valueAt(run, other)));
            m_table->addRow(cells);
        }
    }

    [[nodiscard]] ChartMark dotOf(std::size_t run, QPointF place) const {
        const Colours& colours = m_workspace.theme.colours();
        return {QRectF(place, place), m_warnings[run] ? colours.warning : colours.accent, tipAt(run), run};
    }

    [[nodiscard]] QStringList warningTags() const {
        QStringList tags;
        for (const std::optional<Caveat>& warning : m_warnings)
            if (warning && !tags.contains(warning->tag.toLower()))
                tags << warning->tag.toLower();
        return tags;
    }

    void setDots(std::vector<ChartMark> dots) {
        if (const QString tags = warningTags().join(" or "); !tags.isEmpty())
            m_chart->addKey(tags.left(1).toUpper() + tags.mid(1), m_workspace.theme.colours().warning);
        m_chart->setMarks(std::move(dots));
    }

    void drawLine(const std::vector<double>& values) {
        const Variation& varied = sweep().variations().front();
        const auto stored_at = [&](std::size_t run) { return std::get<double>(varied.at(run)); };
        // A U-value of zero has an R-value that no axis can hold.
        const bool is_endless = unitFor(varied.parameter().quantity).is_reciprocal &&
                                std::min(stored_at(0), stored_at(varied.size() - 1)) <= 0;
        const ShownUnit unit = shownUnitOf(varied.parameter().quantity, is_endless ? Units::Si : shownUnits());
        const auto place_of = [&](std::size_t run) { return unit.shown(stored_at(run)); };
        m_chart->addAxisOver(Qt::AlignBottom,
                             is_endless ? labelWithUnit(varied.parameter().label, unit.name)
                                        : parameterHeading(varied.parameter()),
                             {place_of(0), place_of(varied.size() - 1)});
        m_chart->addAxisOver(Qt::AlignLeft, figureHeading(figure(), studied()), values);
        QList<QPointF> line;
        std::vector<ChartMark> dots;
        for (std::size_t run = 0; run < m_outcomes.size(); ++run) {
            if (const std::optional<double> value = shownAt(run)) {
                line << QPointF(place_of(run), *value);
                dots.push_back(dotOf(run, line.back()));
            }
        }
        m_chart->addLine(line, m_workspace.theme.colours().accent);
        setDots(std::move(dots));
    }

    /// Options have no order of their own, so the best is at the top, and those with a warning are at the foot.
    void drawRanking(const std::vector<double>& values) {
        const Variation& varied = sweep().variations().front();
        const double sign = specOf(figure()).better == Better::Higher ? -1 : 1;
        std::vector<std::size_t> runs(m_outcomes.size());
        std::iota(runs.begin(), runs.end(), 0);
        std::erase_if(runs, [this](std::size_t run) { return !shownAt(run); });
        std::ranges::stable_sort(runs, std::greater(), [&](std::size_t run) {
            return std::pair(m_warnings[run].has_value(), sign * shownAt(run).value_or(0));
        });
        QStringList names;
        std::vector<ChartMark> dots;
        for (const std::size_t run : runs) {
            dots.push_back(dotOf(run, {shownAt(run).value_or(0), static_cast<double>(names.size())}));
            dots.back().label = glanceText(figure(), valueAt(run, figure()));
            names << shortValueText(varied.parameter(), varied.at(run));
        }
        m_chart->setHeading(figureHeading(figure(), studied())); // the axis may be scrolled out of sight
        m_chart->addCategoryAxis(Qt::AlignLeft, {}, names);
        m_chart->addAxisOver(Qt::AlignBottom, figureHeading(figure(), studied()), values);
        setDots(std::move(dots));
    }

    void drawHeatMap(Range span) {
        const std::span<const Variation> varied = sweep().variations();
        // Names are read best in a column.
        const bool is_turned = !isNumeric(varied[0].parameter()) &&
                               (isNumeric(varied[1].parameter()) || varied[0].size() > varied[1].size());
        const Theme& theme = m_workspace.theme;
        const auto text_of = [this](double value) {
            return QString::number(value, 'f', std::abs(value) >= 1000 ? 0 : specOf(figure()).decimals);
        };
        const QString tags = warningTags().join(" or ");
        m_chart->setHeading(figureHeading(figure(), studied()) + (tags.isEmpty() ? "" : "; * " + tags));
        for (const bool is_upright : {false, true}) {
            const Variation& along = varied[is_upright == is_turned ? 0 : 1];
            m_chart->addCategoryAxis(
                is_upright ? Qt::AlignLeft : Qt::AlignBottom, parameterHeading(along.parameter()), labelsOf(along),
                isNumeric(along.parameter()) ? StudyChart::Labels::Numbers : StudyChart::Labels::Names);
        }
        m_chart->showColourScale(text_of(span.min), text_of(span.max));
        std::vector<ChartMark> cells;
        for (std::size_t run = 0; run < m_outcomes.size(); ++run) {
            const std::size_t first = run / varied[1].size();
            const QPointF corner(static_cast<double>(first) - 0.5, static_cast<double>(run % varied[1].size()) - 0.5);
            ChartMark cell{QRectF(is_turned ? corner.transposed() : corner, QSizeF(1, 1)), theme.colours().grid,
                           tipAt(run), run, m_outcomes[run].summary ? "-" : "failed"};
            if (const std::optional<double> value = shownAt(run)) {
                cell.colour = theme.coldToHot(span.max > span.min ? (*value - span.min) / (span.max - span.min) : 0.5);
                cell.label = text_of(*value) + (m_warnings[run] ? "*" : "");
            }
            cells.push_back(cell);
        }
        m_chart->setMarks(std::move(cells));
    }

    ParameterList* m_parameters;
    QComboBox* m_figure = figureChoice("sweepFigure");
    std::optional<Sweep> m_sweep;
    std::vector<RunOutcome> m_outcomes;            ///< by run
    std::vector<std::optional<Caveat>> m_warnings; ///< likewise
};

} // namespace

StudyPage* createSweepPage(Workspace& workspace) {
    return new SweepPage(workspace);
}

} // namespace thermocline::ui
