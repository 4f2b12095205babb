#pragma once

#include "ui/compare/comparison.h"

#include <QWidget>

class QLabel;

namespace thermocline::ui {

/// The few figures that answer most questions. They fade while they are not of the current scenario.
class Headline : public QWidget {
public:
    explicit Headline(Workspace& workspace);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Card {
        const FigureSpec* figure;
        QWidget* box;
        QLabel* caption;
        QLabel* value;
        QLabel* unit;
        QLabel* delta; ///< from the baseline
        int rank;
        int width_px = 0; ///< that it needs; 0 if the scenario has no use for it
    };
    void refresh();
    void showValue(const Card& card, const std::optional<Caveat>& coldness) const;
    void showDelta(const Card& card, const std::optional<RunPair>& pair);
    void showCardsThatFit();

    Workspace& m_workspace;
    const Comparison& m_comparison;
    std::vector<Card> m_cards;
};

} // namespace thermocline::ui
