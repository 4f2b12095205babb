#include "ui/calibration/sentence_list.h"

#include "ui/common/qt_text.h"
#include "ui/theme/theme.h"

#include <QLabel>
#include <QVBoxLayout>

namespace thermocline::ui {

SentenceList::SentenceList() {
    setFocusPolicy(Qt::StrongFocus); // nothing in it takes the keyboard
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    clear();
}

void SentenceList::clear() {
    auto* content = new QWidget;
    m_lines = new QVBoxLayout(content);
    m_lines->setContentsMargins(0, 0, 8, 0);
    m_lines->setSpacing(6);
    m_lines->addStretch();
    setContent(content);
}

void SentenceList::add(const QString& heading, const QStringList& sentences, const char* state) {
    const auto add_line = [this](QLabel* label) {
        label->setWordWrap(true);
        label->setMinimumWidth(1); // a long path must not widen the list
        m_lines->insertWidget(m_lines->count() - 1, label);
    };
    if (!heading.isEmpty() && !sentences.isEmpty()) {
        QLabel* title = plainLabel(heading);
        title->setFont(Theme::font(13, QFont::DemiBold));
        add_line(title);
    }
    for (const QString& sentence : sentences) {
        QLabel* label = plainLabel(sentence);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        setStyleState(*label, state);
        add_line(label);
    }
}

} // namespace thermocline::ui
