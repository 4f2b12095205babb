#include "ui/document/document.h"

#include "core/io/scenario/scenario_file.h"
#include "core/parameters/value_text.h"
#include "core/sim/validation.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

namespace thermocline::ui {

/// Holds the whole scenario before and after, since one preset sets many fields.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, Scenario after, const QString& action, int gesture)
        : QUndoCommand(action), m_document(document), m_before(document.scenario()), m_after(std::move(after)),
          m_gesture(gesture) {}

    void undo() override { show(m_before); }
    void redo() override { show(m_after); }
    [[nodiscard]] int id() const override { return m_gesture; }

    bool mergeWith(const QUndoCommand* later) override {
        if (later->text() != text())
            return false;
        m_after = static_cast<const Edit*>(later)->m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    void show(const Scenario& scenario) {
        m_document.adopt(scenario);
        emit m_document.edited();
        emit m_document.changed();
    }

    Document& m_document;
    Scenario m_before;
    Scenario m_after;
    int m_gesture; ///< -1 never merges
};

void Document::reset(Scenario scenario, const QString& file_path, Comparisons comparisons) {
    m_saved_comparisons = m_comparisons = std::move(comparisons);
    m_history.clear();
    m_file_path = file_path;
    adopt(std::move(scenario));
    emit replaced();
    emit changed();
}

void Document::saveAs(const QString& file_path) {
    saveScenario(m_scenario, pathOf(file_path), m_comparisons);
    m_saved_comparisons = m_comparisons;
    m_file_path = file_path;
    m_history.setClean();
    emit changed();
}

void Document::setComparisons(Comparisons comparisons) {
    if (comparisons == m_comparisons)
        return;
    m_comparisons = std::move(comparisons);
    emit comparisonsChanged();
}

void Document::setValue(const Parameter& parameter, const Value& value, EditKind kind) {
    Scenario scenario = m_scenario;
    parameter.set(scenario, value);
    edit(std::move(scenario), qtText(labelOf(parameter, shownUnits())), kind);
}

void Document::edit(Scenario scenario, const QString& action, EditKind kind) {
    if (scenario != m_scenario)
        m_history.push(new Edit(*this, std::move(scenario), action, kind == EditKind::Continued ? m_gesture : -1));
}

void Document::adopt(Scenario scenario) {
    m_scenario = std::move(scenario);
    m_errors = validate(m_scenario);
}

} // namespace thermocline::ui
