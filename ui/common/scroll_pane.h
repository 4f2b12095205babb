#pragma once

#include <QScrollArea>

namespace thermocline::ui {

/// Scrolls its content when that does not fit, and is otherwise not seen: it has no frame, colour or Tab stop.
class ScrollPane : public QScrollArea {
public:
    explicit ScrollPane(QWidget* content = nullptr) {
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        if (content != nullptr)
            setContent(content);
    }

    /// Deletes the content that it had.
    void setContent(QWidget* content) {
        setWidget(content);
        content->setAutoFillBackground(false);
        viewport()->setAutoFillBackground(false);
    }
};

} // namespace thermocline::ui
