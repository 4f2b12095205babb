#pragma once

#include <QSplitter>

#include <optional>

class QButtonGroup;

namespace thermocline::ui {

class StudyChart;
class StudyTable;

/// A study's settings beside its chart, over its table. Both show if both have room; else the user switches.
class StudyPanes : public QSplitter {
public:
    /// `name` is the study's, and starts the names of the switch's buttons.
    StudyPanes(const QString& name, QWidget* settings, StudyChart* chart, StudyTable* table);

    /// It has no parent yet.
    [[nodiscard]] QWidget* paneSwitch() const { return m_switch; }
    /// After the chart or the table has changed. With `is_settled`, a result that has no chart opens on its table.
    void arrange(bool is_settled);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum Shown { Chart, Both, Table };

    StudyChart* m_chart;
    StudyTable* m_table;
    QWidget* m_switch;
    QButtonGroup* m_buttons = nullptr;
    std::optional<Shown> m_chosen;
    bool m_is_settled = true;
};

} // namespace thermocline::ui
