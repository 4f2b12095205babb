#include "ui/editors/table_editor.h"

#include "core/import/cop_table.h"
#include "core/parameters/value_text.h"
#include "ui/common/clipboard_table.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"

#include <QClipboard>
#include <QComboBox>
#include <QGridLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace thermocline::ui {
namespace {

constexpr int kTableRowHeight_px = 24;
constexpr int kMostRowsShown = 12;

bool holdsCopPoints(const Parameter& parameter) {
    return parameter.path == "heat_pump.cop.points";
}

TableRows rowsOfPoints(const std::vector<CopPoint>& points) {
    TableRows rows;
    for (const CopPoint& point : points)
        rows.push_back({point.outdoor_c, point.cop});
    return rows;
}

QString cellText(const TableColumn& column, double cell) {
    return qtText(column.kind == CellKind::Choice ? column.options.at(static_cast<std::size_t>(cell)).label
                                                  : formatCell(column, cell, shownUnits()));
}

/// Those that the heading names, as that of a table copied before the units were switched does.
Units unitsUnder(const QString& heading, Quantity quantity) {
    for (const Units units : {Units::Si, Units::Us})
        if (heading.contains('(' + qtText(shownUnitOf(quantity, units).name) + ')'))
            return units;
    return shownUnits();
}

/// Rows as a spreadsheet copies them, with or without headings. Throws InputError.
TableRows pastedRows(const std::vector<TableColumn>& columns, const QString& text) {
    static const QRegularExpression kSeparator("[\t;]");
    static const QRegularExpression kDigit("^\\s*[-+−]?[.,]?\\d");
    TableRows rows;
    QStringList headings;
    int line_number = 0;
    for (const QString& line : text.split('\n')) {
        const QStringList cells = line.contains(kSeparator) ? line.split(kSeparator) : line.split(',');
        const bool is_heading = ++line_number == 1 && cells.filter(kDigit).isEmpty();
        if (is_heading)
            headings = cells;
        if (is_heading || line.trimmed().isEmpty())
            continue;
        try {
            if (cells.size() != std::ssize(columns))
                throw InputError(std::to_string(cells.size()) + " cells, but the table has " +
                                 std::to_string(columns.size()) + " columns");
            rows.emplace_back();
            for (const TableColumn& column : columns) {
                const qsizetype index = std::ssize(rows.back());
                rows.back().push_back(parseCell(column, cells[index].trimmed().toStdString(),
                                                unitsUnder(headings.value(index), column.quantity)));
            }
        } catch (const InputError& error) {
            throw InputError("Pasted line " + std::to_string(line_number) + ": " + error.what());
        }
    }
    if (rows.empty())
        throw InputError("The clipboard holds no rows to paste.");
    return rows;
}

} // namespace

/// Sends what is typed in a cell to the document, from which the table is then filled.
class TableEditor::CellDelegate : public QStyledItemDelegate {
public:
    explicit CellDelegate(TableEditor& owner) : QStyledItemDelegate(&owner), m_owner(owner) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const TableColumn& column = m_owner.parameter().columns.at(static_cast<std::size_t>(index.column()));
        if (column.kind != CellKind::Choice)
            return m_open_editor = new QLineEdit(parent);
        auto* box = new QComboBox(parent);
        for (const Option& option : column.options)
            box->addItem(qtText(option.label));
        connect(box, &QComboBox::activated, &m_owner, [this] { m_owner.commitTyped(); });
        return m_open_editor = box;
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        const QString text = editor->property(qobject_cast<QComboBox*>(editor) ? "currentText" : "text").toString();
        if (text != index.data().toString())
            m_owner.commitCell(index.row(), index.column(), text);
    }

    void commitOpenEditor() {
        if (QWidget* editor = m_open_editor; editor != nullptr && !editor->isHidden()) {
            emit commitData(editor);
            emit closeEditor(editor);
        }
    }

private:
    TableEditor& m_owner;
    mutable QPointer<QWidget> m_open_editor;
};

TableEditor::TableEditor(const Parameter& parameter, Document& document)
    : ValueEditor(parameter, document), m_table(new QTableWidget), m_delegate(new CellDelegate(*this)) {
    m_table->setColumnCount(static_cast<int>(parameter.columns.size()));
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter | Qt::Alignment(Qt::TextWordWrap));
    m_table->horizontalHeader()->setFixedHeight(parameter.columns.size() > 2 ? 40 : kTableRowHeight_px);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->verticalHeader()->setDefaultSectionSize(kTableRowHeight_px);
    m_table->verticalHeader()->hide();
    m_table->setItemDelegate(m_delegate);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    addLabel(3);
    addControl(m_table);
    m_grid->addWidget(m_table, 1, 0, 1, 3);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(4);
    const auto add_button = [&](const QString& text, const QString& tip, auto action) {
        auto* button = new QPushButton(text);
        button->setToolTip(tip);
        button->setMinimumWidth(48);
        addControl(button, text.toLower());
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
        return button;
    };
    add_button("Add", "Add a row", &TableEditor::addRow);
    m_remove = add_button("Remove", "Remove the selected rows, or the last", &TableEditor::removeRows);
    add_button("Copy", "Copy the table", &TableEditor::copy);
    add_button("Paste", "Replace the table with rows copied from a spreadsheet", &TableEditor::paste);
    if (holdsCopPoints(parameter))
        add_button("File…", "Read the points from a CSV or YAML file", &TableEditor::importFile);
    buttons->addStretch();
    m_grid->addLayout(buttons, 2, 0, 1, 3);
}

TableRows TableEditor::rows() const {
    return std::get<TableRows>(parameter().get(m_document.scenario()));
}

void TableEditor::showValue(const Value& value) {
    const auto& shown = std::get<TableRows>(value);
    QStringList headings;
    for (const TableColumn& column : parameter().columns)
        headings << labelWithUnit(column.label, shownUnit(column.quantity));
    m_table->setHorizontalHeaderLabels(headings);
    m_remove->setEnabled(!shown.empty());
    m_table->setRowCount(static_cast<int>(shown.size()));
    for (std::size_t row = 0; row < shown.size(); ++row) {
        for (std::size_t column = 0; column < shown[row].size(); ++column) {
            const QModelIndex cell = m_table->model()->index(static_cast<int>(row), static_cast<int>(column));
            m_table->model()->setData(cell, cellText(parameter().columns[column], shown[row][column]));
            m_table->model()->setData(cell, Qt::AlignCenter, Qt::TextAlignmentRole);
        }
    }
    m_table->setFixedHeight(m_table->horizontalHeader()->height() + 2 +
                            std::clamp(m_table->rowCount(), 1, kMostRowsShown) * kTableRowHeight_px);
}

bool TableEditor::commitTyped() {
    m_cell_was_read = true;
    m_delegate->commitOpenEditor();
    return m_cell_was_read;
}

void TableEditor::commitCell(int row, int column, const QString& text) {
    try {
        TableRows edited = rows();
        const auto index = static_cast<std::size_t>(column);
        edited.at(static_cast<std::size_t>(row)).at(index) =
            parseCell(parameter().columns[index], text.toStdString(), shownUnits());
        commit(edited);
    } catch (const InputError& error) {
        m_cell_was_read = false;
        setTypingError(QString("Row %1 is unchanged. %2").arg(row + 1).arg(error.what()));
    }
}

void TableEditor::addRow() {
    TableRows edited = rows();
    edited.emplace_back();
    for (const TableColumn& column : parameter().columns)
        edited.back().push_back(column.initial);
    commit(edited);
    m_table->setCurrentCell(m_table->rowCount() - 1, 0);
    m_table->setFocus();
}

void TableEditor::removeRows() {
    const TableRows before = rows();
    TableRows kept;
    for (std::size_t row = 0; row < before.size(); ++row)
        if (!m_table->selectionModel()->rowIntersectsSelection(static_cast<int>(row)))
            kept.push_back(before[row]);
    if (!kept.empty() && kept.size() == before.size())
        kept.pop_back();
    m_table->clearSelection();
    commit(kept);
}

void TableEditor::copy() const {
    TextTable table(m_table->rowCount() + 1);
    for (int column = 0; column < m_table->columnCount(); ++column) {
        table[0] << m_table->horizontalHeaderItem(column)->text();
        for (int row = 0; row < m_table->rowCount(); ++row)
            table[row + 1] << m_table->item(row, column)->text();
    }
    copyToClipboard(table);
}

void TableEditor::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    try {
        commit(holdsCopPoints(parameter()) ? rowsOfPoints(parseCopPoints(text.toStdString(), "the COP table",
                                                                         shownUnits() == Units::Us ? "F" : ""))
                                           : pastedRows(parameter().columns, text));
    } catch (const InputError& error) {
        setTypingError(error.what());
    }
}

void TableEditor::importFile() {
    const QString path = askFileToOpen(this, "COP points", "Tables (*.csv *.txt *.tsv *.yaml *.yml);;All files (*)");
    if (path.isEmpty())
        return;
    m_import.emplace(
        [this, path](const Job::Link& link) {
            link.post([this, read = rowsOfPoints(readCopPoints(pathOf(path)))] { commit(read); });
        },
        [this](const QString& message, const std::string& /*field_path*/) { setTypingError(message); });
}

bool TableEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_table || event->type() != QEvent::KeyPress)
        return ValueEditor::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->matches(QKeySequence::Paste))
        paste();
    else if (key->matches(QKeySequence::Copy))
        copy();
    else if (key->matches(QKeySequence::Delete))
        removeRows();
    else
        return false;
    return true;
}

} // namespace thermocline::ui
