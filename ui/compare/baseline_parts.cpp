#include "ui/compare/baseline_parts.h"

#include "ui/common/qt_text.h"
#include "ui/compare/comparison.h"
#include "ui/compare/differences.h"

#include <QAction>
#include <QLabel>
#include <QPainter>

namespace thermocline::ui {
namespace {

/// Calls `follow` now, and whenever the run or the baseline changes.
void followBaseline(Workspace& workspace, QObject* owner, const std::function<void(const Comparison&)>& follow) {
    const Comparison* comparison = &Comparison::of(workspace);
    const auto call = [comparison, follow] { follow(*comparison); };
    QObject::connect(&workspace.run, &RunController::stateChanged, owner, call);
    QObject::connect(comparison, &Comparison::baselineChanged, owner, call);
    call();
}

/// Ends in dots what it has no room for, and has all of it as its tooltip.
class ElidedNote : public QLabel {
public:
    ElidedNote() {
        setTextFormat(Qt::PlainText);
        setProperty("role", "muted");
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).drawText(contentsRect(), Qt::AlignVCenter,
                                fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
    }
};

/// With its style's state.
std::pair<QString, const char*> baselineNoteOf(const Comparison& comparison, const KeptRun& baseline,
                                               const Period& shown) {
    const QString name = "Baseline: " + baseline.name + '.';
    if (!baseline.problem.isEmpty())
        return {"The baseline cannot be run again. " + baseline.problem.simplified(), "error"};
    if (const std::optional<RunPair> pair = comparison.runAgainstBaseline(); pair && pair->caveat())
        return {pair->caveat()->sentence() + "  " + name, pair->warning() ? "advice" : ""};
    if (!baseline.result)
        return {name + " It is being run…", ""};
    const Period own = baseline.scenario.simulation.period();
    const bool overlaps = own.start_local_s < shown.end_local_s && shown.start_local_s < own.end_local_s;
    return {name + (overlaps
                        ? " Its curves in the timeline are pale."
                        : " It starts on " + timeText(own.start_local_s, "d MMM yyyy") + ", so it has no curves here."),
            ""};
}

} // namespace

QList<QAction*> createBaselineActions(Workspace& workspace, QWidget& window) {
    const auto create = [&](const char* name, const char* text, const char* keys, void (Comparison::*command)()) {
        auto* action = new QAction(text, &window);
        action->setObjectName(name);
        action->setShortcut(QKeySequence(keys));
        action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
        QObject::connect(action, &QAction::triggered, &Comparison::of(workspace), command);
        return action;
    };
    QAction* pin = create("pinBaseline", "Pin as &baseline", "Ctrl+B", &Comparison::pinCurrent);
    QAction* unpin = create("unpinBaseline", "&Unpin", "Ctrl+Shift+B", &Comparison::unpin);
    followBaseline(workspace, pin, [pin, unpin](const Comparison& comparison) {
        pin->setEnabled(comparison.hasWholeRun());
        unpin->setVisible(comparison.baseline().has_value());
    });
    return {pin, unpin};
}

QWidget* createBaselineNote(Workspace& workspace) {
    auto* label = new ElidedNote;
    label->setObjectName("baselineNote");
    label->setContentsMargins(20, 0, 12, 0);
    followBaseline(workspace, label, [label, &run = workspace.run](const Comparison& comparison) {
        const std::optional<KeptRun>& baseline = comparison.baseline();
        label->setVisible(baseline.has_value());
        if (!baseline)
            return;
        const auto [text, state] = baselineNoteOf(
            comparison, *baseline, (run.result() ? run.result()->scenario : baseline->scenario).simulation.period());
        label->setText(text);
        label->setToolTip(plainToolTip(text));
        setStyleState(*label, state);
    });
    return label;
}

} // namespace thermocline::ui
