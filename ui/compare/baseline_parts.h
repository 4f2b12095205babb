#pragma once

#include "ui/document/workspace.h"

#include <QList>

class QAction;
class QWidget;

/// What the baseline adds to other parts of the window. Each keeps itself up to date.
namespace thermocline::ui {

/// Pin and unpin.
QList<QAction*> createBaselineActions(Workspace& workspace, QWidget& window);
/// The line under the headline that names the baseline, and says why the differences from it may mislead.
QWidget* createBaselineNote(Workspace& workspace);

} // namespace thermocline::ui
