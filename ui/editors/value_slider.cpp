#include "ui/editors/value_slider.h"

#include "ui/theme/theme.h"

#include <QMouseEvent>
#include <QStyle>

#include <algorithm>
#include <cmath>

namespace thermocline::ui {

ValueSlider::ValueSlider(Range span, double step, Document& document, std::function<void(double)> on_move)
    : QSlider(Qt::Horizontal), m_document(document), m_on_move(std::move(on_move)) {
    setSpan(span, step);
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &ValueSlider::report);
    connect(this, &QSlider::valueChanged, this, [this] {
        m_has_moved = true;
        if (!isSliderDown() || !m_pause.isActive())
            report();
    });
    connect(this, &QSlider::sliderReleased, this, [this] {
        report();
        m_document.endGesture();
    });
}

void ValueSlider::setSpan(Range span, double step) {
    const QSignalBlocker quiet(this);
    m_span = span;
    m_step = step;
    setRange(static_cast<int>(std::floor(tidied(span.min / step))),
             static_cast<int>(std::ceil(tidied(span.max / step))));
    setPageStep(std::max(1, (maximum() - minimum()) / 10));
}

void ValueSlider::report() {
    if (!std::exchange(m_has_moved, false))
        return;
    m_pause.start(m_document.dragInterval());
    m_on_move(std::clamp(tidied(value() * m_step), m_span.min, m_span.max));
}

void ValueSlider::showNumber(std::optional<double> number) {
    const QSignalBlocker quiet(this);
    setValue(qRound(std::clamp(number.value_or(m_span.min), m_span.min, m_span.max) / m_step));
    setStyleState(*this, number && m_span.contains(*number) ? "" : "stale");
}

double ValueSlider::roundStep(double width) {
    const double least = width / 125;
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0})
        if (factor * power >= least)
            return factor * power;
    return 10 * power;
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    m_document.endGesture();
    // The style keeps a button for jumping to the spot; the left one stands in for it.
    const auto jumping = Qt::MouseButtons(style()->styleHint(QStyle::SH_Slider_AbsoluteSetButtons));
    if (event->button() != Qt::LeftButton || jumping.testFlag(Qt::LeftButton)) {
        QSlider::mousePressEvent(event);
        return;
    }
    QMouseEvent jump(event->type(), event->position(), event->globalPosition(), Qt::MiddleButton, Qt::MiddleButton, {});
    QSlider::mousePressEvent(&jump);
}

void ValueSlider::focusOutEvent(QFocusEvent* event) {
    m_document.endGesture();
    QSlider::focusOutEvent(event);
}

double tidied(double number) {
    return QString::number(number, 'g', 12).toDouble();
}

} // namespace thermocline::ui
