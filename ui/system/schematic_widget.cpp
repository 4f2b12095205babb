#include "ui/system/schematic_widget.h"

#include "ui/common/qt_text.h"
#include "ui/system/plant_text.h"

#include <QAbstractButton>
#include <QKeyEvent>
#include <QPainter>

namespace thermocline::ui {
namespace {

/// Unseen but for a frame while it has the pointer or the keyboard.
class PartButton : public QAbstractButton {
public:
    PartButton(const Theme& theme, QWidget* parent) : QAbstractButton(parent), m_theme(theme) {
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::StrongFocus);
        hide();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!hasFocus() && !underMouse())
            return;
        const QColor& accent = m_theme.colours().accent;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(accent, 2) : QPen(withAlpha(accent, 110), 1));
        painter.setBrush(withAlpha(accent, 16));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 10, 10);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

private:
    const Theme& m_theme;
};

} // namespace

SchematicWidget::SchematicWidget(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("schematic");
    setAccessibleName("Schematic of the plant");
    setMinimumSize(420, 180);
    for (std::size_t part = 0; part <= static_cast<std::size_t>(Part::Controller) + devices().size(); ++part) {
        QAbstractButton* button = m_buttons.emplace_back(new PartButton(workspace.theme, this));
        connect(button, &QAbstractButton::clicked, this, [this, button] {
            emit m_workspace.fieldRequested(button->property("field").toString().toStdString());
        });
    }
}

void SchematicWidget::setResult(const std::shared_ptr<const Result>& result, double time_s) {
    if (result)
        m_schematic.emplace(result, time_s);
    else
        m_schematic.reset();
    arrangeButtons();
    describeParts();
    update();
}

void SchematicWidget::moveTo(double time_s, double motion_s) {
    if (!m_schematic)
        return;
    m_motion_s = motion_s;
    m_schematic->moveTo(time_s);
    describeParts();
    update();
}

void SchematicWidget::arrangeButtons() {
    std::size_t index = 0;
    for (const PlacedPart& part : m_schematic ? m_schematic->layout().parts : std::vector<PlacedPart>()) {
        const QRectF area = part.symbol.adjusted(-5, -5, 5, 5);
        m_buttons[index]->setGeometry(m_schematic.value().fitTo(size()).mapRect(area).toAlignedRect());
        m_buttons[index]->setObjectName("part " + part.name);
        m_buttons[index]->setAccessibleName(part.name);
        m_buttons[index]->setToolTip(part.name + ": click to edit");
        m_buttons[index]->setProperty("field", part.field);
        m_buttons[index++]->show();
    }
    for (; index < m_buttons.size(); ++index) {
        m_buttons[index]->setObjectName("");
        m_buttons[index]->hide();
    }
}

void SchematicWidget::describeParts() {
    if (!m_schematic)
        return;
    auto button = m_buttons.begin();
    for (const PlacedPart& part : m_schematic->layout().parts) {
        QStringList details = detailsOf(part, m_schematic->result(), m_schematic->layout(), m_schematic->state());
        if (part.part == Part::Controller)
            details << reasonAt(m_schematic->result(), m_schematic->time_s());
        const QRectF reach = part.symbol.adjusted(-1, -1, 1, 1);
        for (const Pipe& pipe : m_schematic->layout().pipes)
            for (const std::optional<Stream> stream : {std::optional(pipe.stream), pipe.back})
                if (stream && (reach.contains(pipe.line.p1()) || reach.contains(pipe.line.p2())))
                    details << qtText(streamSpecOf(*stream).label) + ' ' +
                                   flowText(m_schematic->state()[*stream], streamSpecOf(*stream).quantity,
                                            m_schematic->state());
        details.removeAll(QString());
        (*button++)->setAccessibleDescription(details.join(". "));
    }
}

void SchematicWidget::paintEvent(QPaintEvent* /*event*/) {
    if (!m_schematic)
        return;
    QPainter painter(this);
    painter.setTransform(m_schematic->fitTo(size()));
    m_schematic->paint(painter, m_workspace.theme, m_motion_s);
}

void SchematicWidget::resizeEvent(QResizeEvent* /*event*/) {
    arrangeButtons();
}

} // namespace thermocline::ui
