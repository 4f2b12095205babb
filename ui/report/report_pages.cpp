#include "ui/report/report_pages.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QPicture>
#include <QTextLayout>

#include <QRegularExpression>
#include <algorithm>
#include <array>

namespace thermocline::ui {
namespace {

constexpr int kPageDotsPerInch = 96;
constexpr QPointF kCorner(52, 50);
constexpr double kBodyHeight_px = 1005;
constexpr double kEntry_px = 16;

QStringList wrapped(const QString& text, const TextStyle& style, double width_px) {
    // Not simplified(), which would let a line end at the narrow space within "21 200".
    static const QRegularExpression kBlanks("[ \\t\\r\\n\\f\\x{2028}\\x{2029}]+");
    QTextLayout layout(text.trimmed().replace(kBlanks, " "), style.font());
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width_px);
        lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

void paintRule(QPainter& painter, const QRectF& above, const QColor& colour) {
    painter.fillRect(QRectF(above.left(), above.bottom() - 0.4, above.width(), 0.7), colour);
}

/// Where the second column starts: at a heading near the middle, or else under that of its group again.
std::size_t splitInTwo(std::vector<ReportPages::Entry>& lines) {
    const auto is_heading = [](const ReportPages::Entry& line) { return !line.value; };
    auto split = lines.begin() + (std::ssize(lines) + 1) / 2;
    for (const std::ptrdiff_t offset : {0, 1, -1, 2, -2})
        if (const std::ptrdiff_t row = split - lines.begin() + offset;
            row > 0 && row < std::ssize(lines) && is_heading(split[offset]))
            return static_cast<std::size_t>(row);
    split = std::find_if(split, lines.end(), [](const ReportPages::Entry& line) { return !line.label.isEmpty(); });
    const auto heading = std::find_if(std::make_reverse_iterator(split), lines.rend(), is_heading);
    if (split != lines.end() && !is_heading(*split) && heading != lines.rend())
        split = lines.insert(split, {heading->label + ", continued", {}});
    return static_cast<std::size_t>(split - lines.begin());
}

/// A picture starts a painter of its own, so it is recorded and played into the page.
void playPicture(QPainter& painter, const Picture& picture) {
    QPicture recording;
    picture.paint(recording);
    const double undo_dpi = static_cast<double>(recording.logicalDpiX()) / painter.device()->logicalDpiX();
    painter.scale(undo_dpi, undo_dpi);
    painter.drawPicture(0, 0, recording);
}

} // namespace

void ReportPages::addSpace(double height_px, Break page_break) {
    m_blocks.push_back({height_px, {}, page_break});
}

void ReportPages::addLines(const QString& text, const TextStyle& style, double indent_px, Break at_end) {
    const QRectF area(indent_px, 0, kWidth_px - indent_px, style.size_px + 6);
    const QStringList lines = wrapped(text, style, area.width());
    for (const QString& line : lines)
        m_blocks.push_back({area.height(),
                            [=](QPainter& painter) { drawLine(painter, area, Qt::AlignLeft, line, style); },
                            lines.size() <= 8 ? Break::NotAfter : at_end});
    addSpace(4, at_end);
}

void ReportPages::addHeading(const QString& text) {
    addSpace(14);
    m_blocks.push_back({34,
                        [text, colours = m_colours](QPainter& painter) {
                            const QRectF area(0, 0, kWidth_px, 27);
                            drawLine(painter, area, Qt::AlignLeft, text, {16, colours.accent, QFont::DemiBold});
                            paintRule(painter, area, colours.border);
                        },
                        Break::NotAfter});
}

void ReportPages::addSubheading(const QString& text) {
    addSpace(6, Break::NotAfter);
    addLines(text, {13, m_colours.text, QFont::DemiBold}, 0, Break::NotAfter);
    m_blocks.pop_back();
}

void ReportPages::addParagraph(const QString& text, const TextStyle& style) {
    addLines(text, style, 0, Break::Allowed);
}

void ReportPages::addBullet(const QString& text) {
    m_blocks.push_back({0,
                        [colour = m_colours.accent](QPainter& painter) {
                            painter.setPen(Qt::NoPen);
                            painter.setBrush(colour);
                            painter.drawEllipse(QPointF(4, 9.5), 2, 2);
                        },
                        Break::NotAfter});
    addLines(text, {12, m_colours.text}, 14, Break::Allowed);
}

void ReportPages::addCards(const std::vector<Card>& cards) {
    constexpr std::size_t kPerRow = 4;
    constexpr double kGap_px = 8;
    constexpr QSizeF kCard((kWidth_px + kGap_px) / kPerRow - kGap_px, 56);
    for (std::size_t index = 0; index < cards.size(); ++index) {
        const QRectF area(QPointF(static_cast<double>(index % kPerRow) * (kCard.width() + kGap_px), 0), kCard);
        const bool ends_row = index % kPerRow == kPerRow - 1 || index + 1 == cards.size();
        const auto paint = [area, card = cards[index], colours = m_colours](QPainter& painter) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(colours.window);
            painter.drawRoundedRect(area, 6, 6);
            drawLine(painter, area.adjusted(11, 7, -6, -33), Qt::AlignLeft, card.label, {11, colours.muted});
            const double used_px = drawLine(painter, area.adjusted(11, 24, -6, -7), Qt::AlignLeft, card.value,
                                            {20, colours.text, QFont::DemiBold});
            drawLine(painter, area.adjusted(15 + used_px, 30.5, -4, -7), Qt::AlignLeft, card.unit, {11, colours.muted});
        };
        m_blocks.push_back(
            {ends_row ? kCard.height() + kGap_px : 0, paint, ends_row ? Break::Allowed : Break::NotAfter});
    }
}

void ReportPages::addAnswer(const QString& label, const QString& value, const QColor& colour, const QString& text) {
    constexpr double kLeft_px = 250;
    constexpr double kPad_px = 9;
    const TextStyle large{17, colour, QFont::DemiBold};
    const TextStyle plain{12, m_colours.text};
    const QStringList value_lines = wrapped(value, large, kLeft_px - 16);
    const QStringList text_lines = wrapped(text, plain, kWidth_px - kLeft_px);
    const double height_px = 2 * kPad_px + std::max(16 + 22 * static_cast<double>(value_lines.size()),
                                                    18 * static_cast<double>(text_lines.size()));
    m_blocks.push_back(
        {height_px, [=, colours = m_colours](QPainter& painter) {
             drawLine(painter, {0, kPad_px, kLeft_px, 16}, Qt::AlignLeft, label, {11, colours.muted});
             for (int i = 0; i < value_lines.size(); ++i)
                 drawLine(painter, {0, kPad_px + 16 + 22 * i, kLeft_px, 22}, Qt::AlignLeft, value_lines[i], large);
             for (int i = 0; i < text_lines.size(); ++i)
                 drawLine(painter, {kLeft_px, kPad_px + 18 * i, kWidth_px - kLeft_px, 18}, Qt::AlignLeft, text_lines[i],
                          plain);
             paintRule(painter, {0, 0, kWidth_px, height_px}, colours.grid);
         }});
}

void ReportPages::startPage() {
    addSpace(0, Break::After);
}

void ReportPages::addPicture(const QString& title, const QString& caption, const Picture& picture) {
    if (!title.isEmpty())
        addSubheading(title);
    if (!caption.isEmpty())
        addLines(caption, {11, m_colours.muted}, 0, Break::NotAfter);
    const double scale = std::min(0.85, kWidth_px / picture.size.width());
    m_blocks.push_back({scale * picture.size.height(), [picture, scale](QPainter& painter) {
                            painter.translate((kWidth_px - scale * picture.size.width()) / 2, 0);
                            painter.scale(scale, scale);
                            playPicture(painter, picture);
                        }});
}

void ReportPages::addRow(const QStringList& cells, const TextStyle& style, const QColor& rule, double first_px) {
    constexpr double kLine_px = 13;
    const auto others = static_cast<double>(cells.size() - 1);
    const double other_px = std::min(110.0, (kWidth_px - std::max(66.0, first_px)) / std::max(1.0, others));
    std::vector<std::pair<QRectF, QStringList>> columns;
    double height_px = 0;
    for (const QString& cell : cells) {
        const double left = columns.empty() ? 0 : columns.back().first.right();
        const QRectF area(
            left, 0, columns.empty() ? std::min(std::max(110.0, first_px), kWidth_px - others * other_px) : other_px,
            kLine_px);
        QStringList lines;
        for (const QString& part : cell.split('\n'))
            lines << wrapped(part, style, area.width() - (cell.contains('\n') ? 9 : 2));
        height_px = std::max(height_px, kLine_px * static_cast<double>(lines.size()) + 5);
        columns.emplace_back(area, lines);
    }
    m_blocks.push_back({height_px, [=](QPainter& painter) {
                            for (const auto& [area, lines] : columns) {
                                double y = height_px - 2.5 - kLine_px * static_cast<double>(lines.size() + 1);
                                for (const QString& line : lines)
                                    drawLine(painter, area.translated(0, y += kLine_px),
                                             area.left() > 0 ? Qt::AlignRight : Qt::AlignLeft, line, style);
                            }
                            paintRule(painter, {0, 0, columns.back().first.right(), height_px}, rule);
                        }});
}

void ReportPages::addTable(const TextTable& table, bool ends_in_total, double first_px) {
    constexpr qsizetype kMostKeptTogether = 20;
    const std::size_t headings = m_blocks.size();
    addRow(table.front(), {10, m_colours.muted, QFont::Medium}, m_colours.muted, first_px);
    m_blocks.back().page_break = Break::NotAfter;
    for (qsizetype row = 1; row < table.size(); ++row) {
        const bool is_total = ends_in_total && row == table.size() - 1;
        addRow(table[row], {11, m_colours.text, is_total ? QFont::DemiBold : QFont::Normal},
               ends_in_total && row == table.size() - 2 ? m_colours.muted : m_colours.grid, first_px);
        m_blocks.back().headings = headings;
        m_blocks.back().page_break = table.size() <= kMostKeptTogether ? Break::NotAfter : Break::Allowed;
    }
    addSpace(8);
}

void ReportPages::addEntries(const std::vector<Entry>& entries) {
    constexpr double kColumn_px = (kWidth_px - 28) / 2;
    const TextStyle label{11, m_colours.muted};
    const TextStyle value{11, m_colours.text};
    const TextStyle group{11, m_colours.text, QFont::DemiBold};
    std::vector<Entry> lines;
    for (const Entry& entry : entries) {
        const QString text = entry.value.value_or("").simplified();
        const bool fits = label.widthOf_px(entry.label) + 10 + value.widthOf_px(text) <= kColumn_px;
        lines.push_back({entry.label, fits || !entry.value ? entry.value : ""});
        for (const QString& line : fits ? QStringList() : wrapped(text, value, kColumn_px))
            lines.push_back({{}, line});
    }
    const std::size_t split = splitInTwo(lines);
    const std::size_t rows = std::max(split, lines.size() - split);
    for (std::size_t row = 0; row < rows; ++row) {
        const Entry blank{{}, ""};
        const std::array pair{row < split ? lines[row] : blank,
                              split + row < lines.size() ? lines[split + row] : blank};
        const auto paint = [=, colours = m_colours](QPainter& painter) {
            QRectF area(0, 0, kColumn_px, kEntry_px);
            for (const Entry& line : pair) {
                if (!line.value)
                    painter.fillRect(area.adjusted(-3, 0, 3, 0), colours.window);
                drawLine(painter, area, Qt::AlignLeft, line.label, line.value ? label : group);
                drawLine(painter, area, Qt::AlignRight, line.value.value_or("").simplified(), value);
                area.moveRight(kWidth_px);
            }
        };
        m_blocks.push_back({kEntry_px, paint, Break::NotAfter});
    }
    addSpace(6);
}

std::vector<std::vector<const ReportPages::Block*>> ReportPages::paginated() const {
    std::vector<std::vector<const Block*>> pages(1);
    double used_px = 0;
    for (auto block = m_blocks.begin(); block != m_blocks.end(); ++block) {
        double needed_px = block->height_px;
        if (block == m_blocks.begin() || std::prev(block)->page_break != Break::NotAfter)
            for (auto kept = block; kept->page_break == Break::NotAfter && ++kept != m_blocks.end();)
                needed_px += kept->height_px;
        const bool is_space_alone = !block->paint && block->page_break != Break::NotAfter;
        if (used_px > 0 && used_px + needed_px > kBodyHeight_px && !is_space_alone) {
            pages.emplace_back();
            used_px = 0;
            if (block->headings)
                used_px = pages.back().emplace_back(&m_blocks[*block->headings])->height_px;
        }
        pages.back().push_back(&*block);
        used_px = block->page_break == Break::After ? kBodyHeight_px : used_px + block->height_px;
    }
    return pages;
}

std::string ReportPages::pdf(const QString& title) const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(title);
    writer.setCreator("Thermocline");
    writer.setResolution(kPageDotsPerInch);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    QPainter painter(&writer);
    const std::vector<std::vector<const Block*>> pages = paginated();
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0)
            writer.newPage();
        QPointF corner = kCorner;
        for (const Block* block : pages[page]) {
            painter.save();
            painter.translate(corner);
            if (block->paint)
                block->paint(painter);
            painter.restore();
            corner.ry() += block->height_px;
        }
        const QRectF foot(kCorner.x(), kCorner.y() + kBodyHeight_px + 14, kWidth_px, 22);
        paintRule(painter, foot.translated(0, -foot.height()), m_colours.border);
        drawLine(painter, foot.adjusted(0, 0, -110, 0), Qt::AlignLeft, title, {10, m_colours.muted});
        drawLine(painter, foot, Qt::AlignRight, QString("Page %1 of %2").arg(page + 1).arg(pages.size()),
                 {10, m_colours.muted});
    }
    painter.end();
    return file.data().toStdString();
}

} // namespace thermocline::ui
