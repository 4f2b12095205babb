#pragma once

#include "ui/document/document.h"

#include <QSlider>
#include <QTimer>

#include <functional>

namespace thermocline::ui {

/// A slider over round values of a span. A click goes straight to the spot, and a whole drag is one undo step.
class ValueSlider : public QSlider {
public:
    ValueSlider(Range span, double step, Document& document, std::function<void(double)> on_move);

    void setSpan(Range span, double step);

    /// A value outside the span, or none, greys the slider.
    void showNumber(std::optional<double> number);

    /// 1, 2 or 5 times a power of ten, giving 50 to 125 steps over `width`.
    static double roundStep(double width);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void report();

    Range m_span;
    double m_step = 1;
    Document& m_document;
    std::function<void(double)> m_on_move;
    QTimer m_pause;           ///< between the edits of a drag
    bool m_has_moved = false; ///< since the last report
};

/// Drops the noise of binary arithmetic: 0.3 for 0.1 + 0.2.
double tidied(double number);

} // namespace thermocline::ui
