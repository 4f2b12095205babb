#include "core/parameters/value_text.h"
#include "core/study/uncertainty/tornado.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/studies/pages.h"
#include "ui/studies/parts/parameter_list.h"
#include "ui/studies/parts/study_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

#include <algorithm>

namespace thermocline::ui {
namespace {

class TornadoPage : public StudyPage {
public:
    explicit TornadoPage(Workspace& workspace)
        : StudyPage(workspace, "Tornado",
                    "Moves one input at a time to show which matter most. Unless you choose them, it takes every "
                    "everyday number 10 % either way, and temperatures 2 K."),
          m_parameters(new ParameterList(workspace.document, ParameterList::Gives::Bounds, 2)) {
        m_form->addRow("Figure", m_figure);
        m_form->addRow(m_own_inputs);
        m_form->addRow(m_parameters);
        m_parameters->hide();
        connect(m_own_inputs, &QCheckBox::toggled, m_parameters, &QWidget::setVisible);
        connect(m_figure, &QComboBox::currentIndexChanged, this, [this] { redraw(); });
    }

private:
    Job::Work prepare(const Scenario& scenario) override {
        const std::vector<Bounds> inputs =
            m_own_inputs->isChecked() ? m_parameters->bounds() : usualUncertainties(scenario);
        const std::size_t runs = 1 + 2 * inputs.size();
        m_found = m_shown = {};
        setProgress(0, runs);
        return [this, scenario, inputs, runs](const Job::Link& link) {
            const auto deliver = [&](const Tornado& so_far) {
                link.post([this, so_far, runs] {
                    m_found = so_far;
                    setProgress(1 + 2 * so_far.bars.size(), runs);
                });
            };
            runTornado(scenario, inputs, deliver, {.stop = link.stop});
        };
    }

    void choose(std::size_t row) override {
        emit m_workspace.fieldRequested(m_shown.bars.at(row).bounds.parameter->path);
    }

    QString draw() override {
        const Figure figure = chosenFigure(*m_figure);
        m_shown = m_found;
        m_shown.sortBy(figure);
        for (TornadoBar& bar : m_shown.bars) {
            if (unitFor(bar.bounds.parameter->quantity).is_reciprocal) { // A low U-value is a high R-value.
                std::swap(bar.low, bar.high);
                std::swap(bar.bounds.range.min, bar.bounds.range.max);
            }
        }
        m_table->restart({"Input", "Low", "High", "At low", "At high", "Swing", "Note"});
        for (const TornadoBar& bar : m_shown.bars) {
            const auto& [parameter, range] = bar.bounds;
            m_table->addRow({{parameterHeading(*parameter)},
                             valueCell(*parameter, range.min),
                             valueCell(*parameter, range.max),
                             figureCell(figure, bar.low.summary.value_or(Summary())[figure]),
                             figureCell(figure, bar.high.summary.value_or(Summary())[figure]),
                             changeCell(figure, m_shown.swing(bar, figure)),
                             {notesOn(bar)}});
        }
        if (m_shown.bars.empty())
            return {};
        const std::optional<double> base = shownValue(figure, m_shown.base[figure]);
        if (!base)
            return "This scenario does not have this figure.";
        drawBars(figure, *base);
        if (m_shown.swing(m_shown.bars.front(), figure) == 0)
            return "None of the inputs moves this figure.";
        return QString("Of %1 inputs, “%2” matters most. Click one to go to its field.")
            .arg(m_shown.bars.size())
            .arg(fieldName(*m_shown.bars.front().bounds.parameter));
    }

    [[nodiscard]] QString noteAt(const Parameter& parameter, double input, const RunOutcome& outcome) const {
        Scenario moved = studied();
        parameter.set(moved, input);
        return noteOn(outcome, outcome.summary ? RunPair({moved, *outcome.summary}, {studied(), m_shown.base}).warning()
                                               : std::nullopt);
    }

    [[nodiscard]] QString notesOn(const TornadoBar& bar) const {
        const auto& [parameter, range] = bar.bounds;
        const QString low = noteAt(*parameter, range.min, bar.low);
        const QString high = noteAt(*parameter, range.max, bar.high);
        return ((low.isEmpty() ? "" : "At low. " + low) + (high.isEmpty() ? "" : " At high. " + high)).trimmed();
    }

    void drawBars(Figure figure, double base) {
        constexpr std::size_t kMostBars = 10;
        const QColor low_colour = m_workspace.theme.colourOf(Hue::Blue);
        const QColor high_colour = m_workspace.theme.colourOf(Hue::Orange);
        QStringList labels;
        std::vector<double> values{base};
        std::vector<ChartMark> marks;
        for (std::size_t row = std::min(kMostBars, m_shown.bars.size()); row-- > 0;) {
            const TornadoBar& bar = m_shown.bars[row];
            const Parameter& parameter = *bar.bounds.parameter;
            // The ends get half the height each, since both may lie on one side.
            const auto add_end = [&](const RunOutcome& outcome, double input, double offset, const QColor& colour) {
                if (const std::optional<double> value =
                        shownValue(figure, outcome.summary.value_or(Summary())[figure])) {
                    values.push_back(*value);
                    marks.push_back({QRectF(base, static_cast<double>(labels.size()) + offset, *value - base, 0.4),
                                     colour,
                                     (qtText(describeValue(parameter, input, shownUnits())) + " gives " +
                                      QString::number(*value) + '\n' + noteAt(parameter, input, outcome))
                                         .trimmed(),
                                     row});
                }
            };
            add_end(bar.low, bar.bounds.range.min, 0, low_colour);
            add_end(bar.high, bar.bounds.range.max, -0.4, high_colour);
            QString label = fieldName(parameter);
            while (labels.contains(label)) // the axis drops a name that it has
                label += ' ';
            labels << label;
        }
        m_chart->addAxisOver(Qt::AlignBottom, figureHeading(figure, studied()), values);
        m_chart->addCategoryAxis(Qt::AlignLeft, {}, labels);
        m_chart->addKey("Input low", low_colour);
        m_chart->addKey("Input high", high_colour);
        m_chart->setMarks(std::move(marks));
    }

    ParameterList* m_parameters;
    QComboBox* m_figure = figureChoice("tornadoFigure");
    QCheckBox* m_own_inputs = new QCheckBox("Choose the inputs");
    Tornado m_found;
    Tornado m_shown; ///< in the order of the table's rows
};

} // namespace

StudyPage* createTornadoPage(Workspace& workspace) {
    return new TornadoPage(workspace);
}

} // namespace thermocline::ui
