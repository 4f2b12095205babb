#include "ui/studies/parts/parameter_list.h"

#include "core/parameters/value_text.h"
#include "ui/common/list_filter.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/document/document.h"
#include "ui/studies/parts/span_fields.h"
#include "ui/studies/parts/study_text.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QToolButton>
#include <QVBoxLayout>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {
namespace {

/// About the scenario's own value: 6 K either way for a temperature, else from half to double.
Range suggestedSpan(const Parameter& parameter, const Scenario& scenario) {
    const Value value = parameter.get(scenario);
    const double* own = std::get_if<double>(&value);
    Range span = parameter.slider.value_or(parameter.range);
    if (own != nullptr && parameter.quantity == Quantity::Temperature_c)
        span = {*own - 6, *own + 6};
    else if (own != nullptr && *own > 0)
        span = {*own / 2, *own * 2};
    if (parameter.kind == ValueKind::Integer)
        span = {std::floor(span.min), std::ceil(span.max)};
    return {std::max(span.min, parameter.range.min), std::min(span.max, parameter.range.max)};
}

/// In the unit that is shown, which for an R-value is another spacing than for its U-value.
Variation evenlySpaced(const Parameter& parameter, Range stored, std::size_t count) {
    Variation in_stored_unit(parameter, stored, count);
    const ShownUnit unit = unitFor(parameter.quantity);
    if (!unit.is_reciprocal || count < 2 || std::min(stored.min, stored.max) <= 0)
        return in_stored_unit;
    const Range shown = shownRange(stored, unit);
    std::vector<Value> values;
    for (std::size_t i = 0; i < count; ++i)
        values.emplace_back(
            unit.stored(std::lerp(shown.min, shown.max, static_cast<double>(i) / static_cast<double>(count - 1))));
    return {parameter, std::move(values)};
}

std::vector<Value> optionsOf(const Parameter& parameter) {
    if (parameter.kind == ValueKind::Flag)
        return {Value(false), Value(true)};
    std::vector<Value> values;
    for (const Option& option : parameter.options)
        values.emplace_back(option.key);
    return values;
}

} // namespace

/// Lists the parameters that the scenario uses, then the rest.
class ParameterChoice : public QComboBox {
public:
    ParameterChoice(const Document& document, bool offers_choices, const Parameter& first)
        : m_document(document), m_offers_choices(offers_choices) {
        setObjectName("parameter");
        setAccessibleName("Parameter");
        setMaxVisibleItems(22);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        addListFilter(*this);
        fill(qtText(first.path));
        followUnits(this, [this] { fill(currentData().toString()); });
    }

    [[nodiscard]] const Parameter& parameter() const { return parameterAt(currentData().toString().toStdString()); }

    void showPopup() override {
        fill(currentData().toString());
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
        QComboBox::showPopup();
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

private:
    void fill(const QString& chosen_path) {
        const QSignalBlocker quiet(this);
        clear();
        for (const bool in_use : {true, false}) {
            for (const Parameter& parameter : parameters()) {
                const bool is_offered = isNumeric(parameter) || (m_offers_choices && !optionsOf(parameter).empty());
                if (is_offered && applies(parameter, m_document.scenario()) == in_use)
                    addItem(parameterHeading(parameter), qtText(parameter.path));
            }
            if (in_use)
                insertSeparator(count());
        }
        setCurrentIndex(findData(chosen_path));
    }

    const Document& m_document;
    bool m_offers_choices;
};

class ParameterList::Row : public QWidget {
public:
    Row(const Document& document, Gives gives, const Parameter& first)
        : m_choice(new ParameterChoice(document, gives == Gives::Values, first)) {
        remove->setText("×");
        remove->setObjectName("remove");
        remove->setAccessibleName("Remove this parameter");
        remove->setToolTip("Remove this parameter");
        auto* head = new QHBoxLayout;
        head->addWidget(m_choice, 1);
        head->addWidget(remove);
        auto* span = new QHBoxLayout(m_span);
        span->setContentsMargins({});
        span->addWidget(m_ends, 7);
        span->addWidget(m_count, 2);
        QLabel* values = plainLabel("values", "muted");
        span->addWidget(values);
        m_count->setVisible(gives == Gives::Values);
        values->setVisible(gives == Gives::Values);
        m_options->setAccessibleName("Options to try");
        m_options->setFixedHeight(128);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 4);
        layout->setSpacing(3);
        layout->addLayout(head);
        layout->addWidget(m_span);
        auto* tools = new QHBoxLayout(m_option_tools);
        tools->setContentsMargins({});
        tools->setSpacing(2);
        tools->addWidget(m_filter, 1);
        for (const Qt::CheckState state : {Qt::Checked, Qt::Unchecked}) {
            auto* button = new QToolButton;
            button->setText(state == Qt::Checked ? "All" : "None");
            button->setObjectName("tick" + button->text());
            button->setToolTip(state == Qt::Checked ? "Tick those in the list" : "Untick those in the list");
            tools->addWidget(button);
            connect(button, &QToolButton::clicked, this, [this, state] { tickListed(state); });
        }
        layout->addWidget(m_option_tools);
        layout->addWidget(m_options);
        connect(m_choice, &QComboBox::currentIndexChanged, this, [this, &document] { suggest(document.scenario()); });
        suggest(document.scenario());
    }

    [[nodiscard]] const Parameter& parameter() const { return m_choice->parameter(); }

    [[nodiscard]] Range span() const { return m_ends->span(); }

    [[nodiscard]] Variation variation() const {
        if (isNumeric(parameter()))
            return evenlySpaced(parameter(), span(),
                                typedCount(m_count->text(), fieldName(parameter()), 1, kMaxWindowRuns));
        std::vector<Value> ticked;
        int row = 0;
        for (const Value& option : optionsOf(parameter()))
            if (const QListWidgetItem* item = m_options->item(row++);
                !item->isHidden() && item->checkState() == Qt::Checked)
                ticked.push_back(option);
        return {parameter(), std::move(ticked)};
    }

    QToolButton* const remove = new QToolButton;

private:
    void tickListed(Qt::CheckState state) {
        for (int row = 0; row < m_options->count(); ++row)
            if (!m_options->isRowHidden(row))
                m_options->item(row)->setCheckState(state);
    }

    void suggest(const Scenario& scenario) {
        const Parameter& chosen = parameter();
        m_choice->setToolTip(plainToolTip(fieldHelp(chosen) + '\n' + qtText(chosen.path)));
        m_span->setVisible(isNumeric(chosen));
        m_options->setVisible(!isNumeric(chosen));
        m_options->clear();
        m_filter->clear();
        m_option_tools->setVisible(std::ssize(chosen.options) > kReadAtAGlance);
        for (const Value& option : optionsOf(chosen))
            (new QListWidgetItem(shortValueText(chosen, option), m_options))->setCheckState(Qt::Checked);
        const Range span = suggestedSpan(chosen, scenario);
        m_ends->suggest(chosen, span);
        m_count->setText(
            QString::number(chosen.kind == ValueKind::Integer ? std::min(7.0, span.max - span.min + 1) : 7));
    }

    ParameterChoice* m_choice;
    QWidget* m_span = new QWidget;
    SpanFields* m_ends = new SpanFields;
    QLineEdit* m_count = studyField("Values");
    QListWidget* m_options = new QListWidget;
    QWidget* m_option_tools = new QWidget;
    QLineEdit* m_filter = createFilterField("Filter", *m_options);
};

ParameterList::ParameterList(const Document& document, Gives gives, int suggested)
    : m_document(document), m_gives(gives), m_layout(new QVBoxLayout(this)) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(2);
    auto* add = new QToolButton;
    add->setText("Add a parameter");
    add->setObjectName("addParameter");
    add->setProperty("role", "disclosure");
    m_layout->addWidget(add);
    connect(add, &QToolButton::clicked, this, &ParameterList::addSuggestion);
    const auto start_afresh = [this, suggested] {
        qDeleteAll(std::exchange(m_rows, {}));
        for (int row = 0; row < suggested; ++row)
            addSuggestion();
    };
    connect(&document, &Document::replaced, this, start_afresh);
    start_afresh();
}

void ParameterList::addSuggestion() {
    std::vector<const Parameter*> candidates;
    for (const char* path : {"tank.mass_kg", "control.off_c", "control.on_c", "tank.u_w_m2k"})
        candidates.push_back(&parameterAt(path));
    for (const Parameter& parameter : parameters())
        candidates.push_back(&parameter);
    const auto next = std::ranges::find_if(candidates, [this](const Parameter* candidate) {
        return isNumeric(*candidate) && applies(*candidate, m_document.scenario()) &&
               std::ranges::none_of(m_rows, [&](const Row* row) { return &row->parameter() == candidate; });
    });
    if (next == candidates.end())
        return;
    auto* row = new Row(m_document, m_gives, **next);
    m_layout->insertWidget(m_layout->count() - 1, row);
    m_rows.push_back(row);
    connect(row->remove, &QToolButton::clicked, this, [this, row] {
        std::erase(m_rows, row);
        row->hide();
        row->deleteLater();
    });
}

std::vector<Variation> ParameterList::variations() const {
    if (m_rows.empty())
        throw InputError("Add a parameter to vary.");
    std::vector<Variation> all;
    for (const Row* row : m_rows)
        all.push_back(row->variation());
    return all;
}

std::vector<Bounds> ParameterList::bounds() const {
    if (m_rows.empty())
        throw InputError("Add a parameter to vary.");
    std::vector<Bounds> all;
    for (const Row* row : m_rows) {
        if (!applies(row->parameter(), m_document.scenario()))
            throw InputError(row->parameter().path + " has no effect here. It applies when " +
                             describeConditions(row->parameter()) + '.');
        all.push_back({&row->parameter(), row->span()});
    }
    requireValid(all);
    return all;
}

} // namespace thermocline::ui
