#pragma once

#include "ui/views/view.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QSplitter;
class QToolButton;

namespace thermocline::ui {

class ChartWidget;
class Comparison;
class RunTable;
struct KeptRun;

/// Named runs side by side: their figures, the inputs that differ, and bars of one figure.
class CompareView : public View {
public:
    explicit CompareView(Workspace& workspace);
    ~CompareView() override;

    [[nodiscard]] bool needsCurrentRun() const override { return false; }
    [[nodiscard]] std::optional<Picture> picture() override;
    [[nodiscard]] std::optional<TextTable> table() const override;

protected:
    void refresh() override;

private:
    QToolButton* addButton(QHBoxLayout& bar, const char* name, const QString& text, const QString& tip,
                           const std::function<void()>& command);
    void addCommands(QHBoxLayout& bar);
    QHBoxLayout* createRunBar();
    void fillOtherMenu(QMenu& menu);
    void keepFile();
    void select(int id);
    void showCaveats();
    void offerCommands();
    void followSelection();
    /// Null if there are no runs.
    [[nodiscard]] const KeptRun* selectedRun() const;
    void drawBars();

    Comparison& m_comparison;
    RunTable* m_table;
    QSplitter* m_splitter;
    QLabel* m_invitation;
    QLabel* m_caveats;
    QComboBox* m_figure_box;
    QLineEdit* m_name;
    ChartWidget* m_chart = nullptr;
    QToolButton* m_keep = nullptr;
    QToolButton* m_buildings = nullptr;
    QToolButton* m_cancel = nullptr;
    QToolButton* m_clear = nullptr;
    QToolButton* m_inputs = nullptr;
    QToolButton* m_pin = nullptr;
    Figure m_figure = Figure::HeatingElectricity;
    int m_selected_id = 0;
    std::optional<Job> m_reading;
};

} // namespace thermocline::ui
