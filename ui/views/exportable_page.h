#pragma once

#include "ui/common/clipboard_table.h"
#include "ui/common/picture.h"

#include <QWidget>

namespace thermocline::ui {

/// A part of a view that says what the view exports and copies while it is in sight.
class ExportablePage : public QWidget {
public:
    [[nodiscard]] virtual std::optional<Picture> picture() const { return {}; }
    [[nodiscard]] virtual TextTable table() const = 0;
    [[nodiscard]] virtual bool hasTable() const { return true; }
    /// Controls for the view's bar, which takes them over and shows them with the page. May be null.
    [[nodiscard]] virtual QWidget* barControls() const { return nullptr; }
};

} // namespace thermocline::ui
