#pragma once

#include "ui/common/scroll_pane.h"

class QVBoxLayout;

namespace thermocline::ui {

/// Plain sentences under headings, which scroll and can be selected.
class SentenceList : public ScrollPane {
public:
    SentenceList();

    void clear();
    /// Adds nothing for no sentences. `state` is as setStyleState() takes it.
    void add(const QString& heading, const QStringList& sentences, const char* state = "");

private:
    QVBoxLayout* m_lines = nullptr;
};

} // namespace thermocline::ui
