#pragma once

#include <QString>

class QComboBox;
class QLineEdit;
class QListWidget;

namespace thermocline::ui {

/// A longer list gets a filter.
inline constexpr int kReadAtAGlance = 12;

/// Puts a line above the box's list. Typing, in the list or on the closed box, leaves the items that have those words
/// in their text or their data.
void addListFilter(QComboBox& box);

/// A field for the words to filter by, which has the name "filter".
QLineEdit* createFilterField(const QString& placeholder);
/// One that leaves the list's items that have its words in their text or their `more_role`. An item that cannot be
/// chosen is a heading, and stays while any under it does. The field turns red when nothing is left.
QLineEdit* createFilterField(const QString& placeholder, QListWidget& list, int more_role = Qt::ToolTipRole);

} // namespace thermocline::ui
