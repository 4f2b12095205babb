#include "ui/document/workspace.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace thermocline::ui {
namespace {

std::vector<FieldMessage> inLabels(std::vector<FieldMessage> messages) {
    for (FieldMessage& message : messages)
        message.text = inFieldLabels(qtText(message.text), findParameter(message.path)).toStdString();
    return messages;
}

} // namespace

bool runAlike(Scenario one, const Scenario& other) {
    one.name = other.name;
    one.description = other.description;
    return one == other;
}

Workspace::Workspace() {
    connect(&document, &Document::replaced, this, [this] { m_followed = document.scenario(); });
    connect(&document, &Document::edited, this, &Workspace::followEdit);
    connect(&run, &RunController::outcomeChanged, this, [this] {
        constexpr double kLongestInterval_ms = 130;
        if (!run.isRunning())
            document.setDragInterval(std::chrono::milliseconds(
                std::lround(std::min(1300 * run.elapsed_s().value_or(0), kLongestInterval_ms))));
    });
}

void Workspace::open(Scenario scenario, const QString& file_path, std::optional<Result> saved,
                     std::vector<FieldMessage> notes, Comparisons comparisons) {
    m_file_notes = std::move(notes);
    cursor.moveTo({});
    run.clear();
    document.reset(std::move(scenario), file_path, std::move(comparisons));
    if (saved && document.errors().empty())
        run.adopt(std::move(*saved));
    else
        runNow();
}

void Workspace::runNow() {
    if (document.errors().empty())
        run.start(document.scenario());
    else
        run.cancel();
}

void Workspace::setRunsOnEdit(bool runs_on_edit) {
    m_runs_on_edit = runs_on_edit;
    if (runs_on_edit && !run.isCurrent() && !run.isRunning())
        runNow();
}

void Workspace::followEdit() {
    if (runAlike(std::exchange(m_followed, document.scenario()), document.scenario()))
        run.retitle(document.scenario());
    else if (m_runs_on_edit)
        runNow();
    else
        run.cancel();
}

std::vector<FieldMessage> Workspace::errors() const {
    const std::optional<FieldMessage>& failure = run.failure();
    return inLabels(failure ? std::vector{*failure} : document.errors());
}

std::vector<FieldMessage> Workspace::advice() const {
    std::vector<FieldMessage> messages;
    if (run.hasOutcome())
        messages = run.result()->outcome.warnings;
    messages.insert(messages.end(), m_file_notes.begin(), m_file_notes.end());
    return inLabels(std::move(messages));
}

} // namespace thermocline::ui
