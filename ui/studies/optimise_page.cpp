#include "core/results/result.h"
#include "core/study/optimise/optimiser.h"
#include "ui/common/figure_text.h"
#include "ui/common/qt_text.h"
#include "ui/studies/cost_dialog.h"
#include "ui/studies/kept_costs.h"
#include "ui/studies/pages.h"
#include "ui/studies/parts/parameter_list.h"
#include "ui/studies/parts/study_text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace thermocline::ui {
namespace {

QString termHeading(const TermSpec& term, const Scenario& scenario) {
    return labelWithUnit(term.label, unitNameOf(term.quantity, scenario));
}

class OptimisePage : public StudyPage {
public:
    explicit OptimisePage(Workspace& workspace)
        : StudyPage(workspace, "Optimise",
                    "Searches within the bounds for the least weighted sum, and shows the designs that no other beats "
                    "in every respect: the Pareto front."),
          m_parameters(new ParameterList(workspace.document, ParameterList::Gives::Bounds, 2)) {
        m_form->addRow(m_parameters);
        m_form->addRow(plainLabel("Weights", "title"));
        for (const TermSpec& term : kTerms) {
            m_weights.push_back(studyField(qtText(term.label), QString::number(kDefaultWeights[term.id])));
            m_weights.back()->setToolTip(
                "Each term is scaled from its best to its worst within the bounds, then weighted");
            m_form->addRow(qtText(term.label), m_weights.back());
            if (term.id != Term::Energy)
                m_upright->addItem(qtText(term.label), static_cast<int>(term.id));
        }
        m_form->addRow("Most runs", m_budget);
        m_constraints->setPlaceholderText("Constraints in SI, such as starts < 2000");
        m_constraints->setToolTip(
            plainToolTip("Each key counts in the unit that it ends in. Separate several with semicolons:\n"
                         "starts < 2000; control.on_c + 5 <= control.off_c"));
        m_form->addRow(m_constraints);
        auto* costs = new QPushButton("Cost curves…");
        costs->setObjectName("editCosts");
        m_form->addRow(costs);
        m_upright->setAccessibleName("Upright axis");
        m_upright->setToolTip("What to plot against the electricity");
        m_apply->setObjectName("applyDesign");
        m_apply->setToolTip("Put the marked design's values into the scenario");
        m_apply->setEnabled(false);
        m_foot->addWidget(m_upright);
        m_foot->addWidget(m_apply);
        connect(costs, &QPushButton::clicked, this, &OptimisePage::editCosts);
        connect(m_upright, &QComboBox::currentIndexChanged, this, [this] { redraw(); });
        connect(m_apply, &QPushButton::clicked, this, [this] {
            openDesign(m_front.at(m_table->markedRow().value_or(0)).settings, "Apply the optimised design");
        });
    }

private:
    void editCosts() {
        auto* dialog = new CostDialog(qtText(unitNameOf(Quantity::Money, m_workspace.document.scenario())), this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    }

    [[nodiscard]] OptimisationSettings typedSettings() const {
        OptimisationSettings settings;
        settings.bounds = m_parameters->bounds();
        settings.costs = withPricesOf(m_workspace.document.scenario(), keptCosts());
        for (std::size_t i = 0; i < kTerms.size(); ++i) {
            const auto [term, weight] =
                parseWeight(std::string(kTerms[i].key) + '=' + m_weights[i]->text().toStdString());
            settings.weights[term] = weight;
        }
        for (const QString& text : m_constraints->text().split(';'))
            if (!text.trimmed().isEmpty())
                settings.constraints.push_back(parseConstraint(text.trimmed().toStdString()));
        settings.evaluations = typedCount(m_budget->text(), "Most runs", 20, kMaxEvaluations);
        return settings;
    }

    Job::Work prepare(const Scenario& scenario) override {
        m_settings = typedSettings();
        m_tried.clear();
        m_front.clear();
        m_result = {};
        setProgress(0, m_settings.budget());
        return [this, scenario, settings = m_settings](const Job::Link& link) {
            const auto deliver = [&](const Design& design, std::size_t evaluations) {
                link.post([this, terms = design.terms, evaluations] {
                    m_tried.push_back(terms);
                    setProgress(evaluations, m_settings.budget());
                });
            };
            link.post([this, result = optimise(scenario, settings, deliver, {.stop = link.stop})] { adopt(result); });
        };
    }

    void adopt(const Optimisation& result) {
        m_result = result;
        if (!result.best)
            return;
        m_front = {*result.best};
        for (const Design& design : result.front)
            if (design.terms.values != result.best->terms.values)
                m_front.push_back(design);
        std::ranges::stable_sort(m_front.begin() + 1, m_front.end(), {},
                                 [this](const Design& design) { return objectiveOf(design); });
    }

    [[nodiscard]] double objectiveOf(const Design& design) const {
        return m_result.normalisation.objective(design.terms, m_settings.weights);
    }

    [[nodiscard]] std::optional<Caveat> warningOn(const Design& design) const {
        Scenario scenario = studied();
        applySettings(scenario, design.settings, ".");
        return warningAgainst(studied(), {scenario, design.summary});
    }

    void fillTable() {
        QStringList headings;
        for (const Bounds& bounds : m_settings.bounds)
            headings << parameterHeading(*bounds.parameter);
        headings << "Weighted sum";
        for (const TermSpec& term : kTerms)
            headings << termHeading(term, studied());
        m_table->restart(headings << "Note");
        for (const Design& design : m_front) {
            std::vector<StudyCell> cells;
            for (const auto& [parameter, value] : design.settings)
                cells.push_back(valueCell(*parameter, value));
            cells.push_back({QString::number(objectiveOf(design), 'f', 4), objectiveOf(design)});
            for (const double value : design.terms.values)
                cells.push_back({QString::number(value, 'f', 2), value});
            cells.push_back({noteOn({}, warningOn(design))});
            m_table->addRow(cells);
        }
        m_table->markRow(0);
    }

    QString draw() override {
        m_apply->setEnabled(!m_front.empty());
        if (!m_front.empty() && m_table->rows() == 0)
            fillTable();
        if (m_tried.empty())
            return {};
        const Colours& colours = m_workspace.theme.colours();
        const auto upright = static_cast<Term>(m_upright->currentData().toInt());
        const auto dot_at = [upright](const Terms& terms) { return QRectF(terms[Term::Energy], terms[upright], 0, 0); };
        std::vector<double> across;
        std::vector<double> up;
        std::vector<ChartMark> marks;
        for (const Terms& terms : m_tried) {
            across.push_back(terms[Term::Energy]);
            up.push_back(terms[upright]);
            marks.push_back({dot_at(terms), withAlpha(colours.muted, 130)});
        }
        for (std::size_t row = m_front.size(); row-- > 0;)
            marks.push_back({dot_at(m_front[row].terms), row == 0 ? colours.warning : colours.accent,
                             settingsText(m_front[row].settings), row});
        m_chart->addAxisOver(Qt::AlignBottom, termHeading(kTerms.front(), studied()), across);
        m_chart->addAxisOver(Qt::AlignLeft, termHeading(kTerms.at(static_cast<std::size_t>(upright)), studied()), up);
        m_chart->addKey("Tried", withAlpha(colours.muted, 130));
        m_chart->addKey("Pareto front", colours.accent);
        m_chart->addKey("Best", colours.warning);
        m_chart->setMarks(std::move(marks));
        if (m_front.empty())
            return {};
        QString finding =
            QString("Best of %1 runs: %2.").arg(m_result.evaluations).arg(settingsText(m_front.front().settings));
        if (const std::optional<Caveat> warning = warningOn(m_front.front()))
            finding += ' ' + warning->sentence();
        for (const std::string& warning : m_result.warnings)
            finding += ' ' + inFieldLabels(qtText(warning));
        return finding;
    }

    ParameterList* m_parameters;
    std::vector<QLineEdit*> m_weights; ///< in the order of kTerms
    QLineEdit* m_budget = studyField("Most runs", "300");
    QLineEdit* m_constraints = studyField("Constraints");
    QComboBox* m_upright = new QComboBox;
    QPushButton* m_apply = new QPushButton("Apply");
    OptimisationSettings m_settings;
    Optimisation m_result;
    std::vector<Terms> m_tried;
    std::vector<Design> m_front; ///< the best first
};

} // namespace

StudyPage* createOptimisePage(Workspace& workspace) {
    return new OptimisePage(workspace);
}

} // namespace thermocline::ui
