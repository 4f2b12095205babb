#pragma once

#include "ui/common/clipboard_table.h"
#include "ui/common/drawing.h"
#include "ui/theme/theme.h"

namespace thermocline::ui {

/// Sets blocks one under another on A4 pages, measured in pixels of 1/96 inch. All text is plain text.
class ReportPages {
public:
    static constexpr double kWidth_px = 690;

    struct Entry {
        QString label;
        std::optional<QString> value; ///< absent for the heading of a group
    };
    struct Card {
        QString label;
        QString value;
        QString unit;
    };

    explicit ReportPages(const Colours& colours) : m_colours(colours) {}

    void addHeading(const QString& text);
    void addSubheading(const QString& text);
    void addParagraph(const QString& text, const TextStyle& style);
    void addBullet(const QString& text);
    void addCards(const std::vector<Card>& cards);
    /// A card's label and value on the left, beside some sentences.
    void addAnswer(const QString& label, const QString& value, const QColor& colour, const QString& text);
    void startPage();
    /// Scaled down to the page's width, with the caption above it.
    void addPicture(const QString& title, const QString& caption, const Picture& picture);
    /// The headings come again on each page. The first column is at least `first_px` wide.
    void addTable(const TextTable& table, bool ends_in_total, double first_px = 0);
    /// In two columns.
    void addEntries(const std::vector<Entry>& entries);

    /// The bytes of the file. The title and the page number stand at the foot of each page.
    [[nodiscard]] std::string pdf(const QString& title) const;

private:
    enum class Break { Allowed, NotAfter, After };
    struct Block {
        double height_px;
        std::function<void(QPainter&)> paint; ///< from its top left corner; empty for a space
        Break page_break = Break::Allowed;
        std::optional<std::size_t> headings; ///< the block to repeat if this one starts a page
    };

    void addSpace(double height_px, Break page_break = Break::Allowed);
    void addLines(const QString& text, const TextStyle& style, double indent_px, Break at_end);
    void addRow(const QStringList& cells, const TextStyle& style, const QColor& rule, double first_px);
    /// Each page's blocks.
    [[nodiscard]] std::vector<std::vector<const Block*>> paginated() const;

    Colours m_colours;
    std::vector<Block> m_blocks;
};

} // namespace thermocline::ui
