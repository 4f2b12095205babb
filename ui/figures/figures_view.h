#pragma once

#include "ui/views/view.h"

class QLabel;
class QLineEdit;
class QTableView;

namespace thermocline::ui {

class FiguresModel;

/// The summary figures that the scenario has, for the whole run and for each month.
class FiguresView : public View {
public:
    explicit FiguresView(Workspace& workspace);
    [[nodiscard]] std::optional<TextTable> table() const override;

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] TextTable cells(bool only_selected) const;

    QTableView* m_table;
    FiguresModel* m_model;
    QLineEdit* m_filter;
    QLabel* m_note;
};

} // namespace thermocline::ui
