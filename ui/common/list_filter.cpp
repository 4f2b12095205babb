#include "ui/common/list_filter.h"

#include "core/table/word_search.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

#include <utility>

namespace thermocline::ui {
namespace {

/// The list keeps the keyboard, so that the arrows and Enter work as in any other; this only shows what is typed.
class ListFilter : public QLabel {
public:
    ListFilter(QComboBox& box, QListView& list) : m_box(box), m_list(list) {
        setObjectName("listFilter");
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box.installEventFilter(this);
        list.installEventFilter(this);
        filterBy({});
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == &m_list && event->type() == QEvent::Hide)
            filterBy({});
        return event->type() == QEvent::KeyPress && takeKey(*static_cast<QKeyEvent*>(event), watched == &m_list);
    }

private:
    bool takeKey(const QKeyEvent& key, bool is_open) {
        if (is_open && key.key() == Qt::Key_Backspace) {
            retype(m_typed.left(m_typed.size() - 1));
            return true;
        }
        const QString letters = key.text();
        if (letters.isEmpty() || !letters.front().isPrint() || (!is_open && letters == " "))
            return false;
        if (!m_list.isVisible())
            m_box.showPopup();
        retype(m_typed + letters);
        return true;
    }

    /// Returns the first row that is left, or -1. The box reads its list's current row after closing it, so that stays.
    int filterBy(const QString& typed) {
        m_typed = typed;
        int first = -1;
        for (int row = m_box.count() - 1; row >= 0; --row) {
            const QString words = m_box.itemText(row) + ' ' + m_box.itemData(row).toString();
            const bool matches = hasAllWords(words.toStdString(), typed.toStdString());
            m_list.setRowHidden(row, !matches);
            first = matches ? row : first;
        }
        setText(typed.isEmpty() ? "Type to filter" : (first < 0 ? "Nothing matches: " : "Filter: ") + typed);
        return first;
    }

    void retype(const QString& typed) {
        const int first = filterBy(typed);
        m_list.setCurrentIndex(m_box.model()->index(typed.isEmpty() ? m_box.currentIndex() : first, 0));
    }

    QComboBox& m_box;
    QListView& m_list;
    QString m_typed;
};

} // namespace

void addListFilter(QComboBox& box) {
    auto* list = qobject_cast<QListView*>(box.view());
    auto* popup = qobject_cast<QBoxLayout*>(box.view()->parentWidget()->layout());
    if (list != nullptr && popup != nullptr)
        popup->insertWidget(0, new ListFilter(box, *list));
}

QLineEdit* createFilterField(const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setObjectName("filter");
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    return field;
}

QLineEdit* createFilterField(const QString& placeholder, QListWidget& list, int more_role) {
    QLineEdit* field = createFilterField(placeholder);
    QObject::connect(field, &QLineEdit::textChanged, &list, [field, &list, more_role](const QString& typed) {
        bool is_any_left = false;
        bool is_any_below = false;
        for (int row = list.count() - 1; row >= 0; --row) {
            QListWidgetItem& item = *list.item(row);
            if (item.flags() == Qt::NoItemFlags) {
                item.setHidden(!std::exchange(is_any_below, false));
                continue;
            }
            const QString words = item.text() + ' ' + item.data(more_role).toString();
            item.setHidden(!hasAllWords(words.toStdString(), typed.toStdString()));
            is_any_below = is_any_below || !item.isHidden();
            is_any_left = is_any_left || is_any_below;
        }
        setStyleState(*field, is_any_left || typed.isEmpty() ? "" : "error");
    });
    return field;
}

} // namespace thermocline::ui
