#pragma once

#include "ui/document/workspace.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace thermocline::ui {

/// A search box over the fields, by the words of their names or paths. Choosing one goes to its editor.
class FieldFinder : public QLineEdit {
public:
    explicit FieldFinder(Workspace& workspace);

    /// Takes the keyboard, so that typing replaces the last search.
    void begin();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void search();
    void goTo(const QModelIndex& match);

    Workspace& m_workspace;
    QStandardItemModel* m_matches;
    QCompleter* m_list;
};

} // namespace thermocline::ui
