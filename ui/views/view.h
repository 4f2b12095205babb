#pragma once

#include "ui/common/clipboard_table.h"
#include "ui/common/picture.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QHBoxLayout;

namespace thermocline::ui {

/// A tab of results. It is refreshed when what it follows, the theme or the units change, but only while it is shown.
class View : public QWidget {
    Q_OBJECT
public:
    struct Names {
        QString key; ///< for settings and file names
        QString title;
        QString topic; ///< in the manual
    };

    [[nodiscard]] const QString& key() const { return m_names.key; }
    [[nodiscard]] const QString& title() const { return m_names.title; }
    [[nodiscard]] const QString& topic() const { return m_names.topic; }
    /// Whether it has anything to say about the scenario; if not, its tab is hidden.
    [[nodiscard]] virtual bool appliesTo(const Scenario& /*scenario*/) const { return true; }
    /// False for a view that makes runs of its own, and so is of use while the scenario has no current result.
    [[nodiscard]] virtual bool needsCurrentRun() const { return true; }
    /// For export and the clipboard. Call these only on the view in sight, with a current result if it needs one.
    [[nodiscard]] virtual std::optional<Picture> picture() { return {}; }
    [[nodiscard]] virtual std::optional<TextTable> table() const { return {}; }

signals:
    /// What picture() and table() give has changed, though the result has not.
    void offerChanged();

protected:
    enum class Follows { Series, Outcome };

    View(Names names, Follows follows, Workspace& workspace);

    /// Shows the run's result, which may be null.
    virtual void refresh() = 0;
    /// Refreshes now, or when next shown.
    void invalidate();
    void showEvent(QShowEvent* event) override;
    /// Lays the view out as a bar for its controls, which is returned, above `content`.
    QHBoxLayout* layOut(QWidget* content);

    Workspace& m_workspace;

private:
    Names m_names;
    Follows m_follows;
    bool m_is_outdated = true;
};

} // namespace thermocline::ui
