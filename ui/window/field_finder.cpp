#include "ui/window/field_finder.h"

#include "core/parameters/value_text.h"
#include "core/table/word_search.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

#include <algorithm>

namespace thermocline::ui {
namespace {

/// Those in use come first, and among them those whose label starts with the words.
std::vector<const Parameter*> fieldsMatching(const QString& typed, const Scenario& scenario) {
    std::vector<const Parameter*> fields;
    for (const Parameter& field : parameters())
        if (hasAllWords(std::string(sectionLabel(field.section)) + ' ' + field.group + ' ' + field.label + ' ' +
                            field.us_label + ' ' + field.path,
                        typed.toStdString()))
            fields.push_back(&field);
    std::ranges::stable_sort(fields, {}, [&](const Parameter* field) {
        return std::tuple(qtText(field->path) != typed, !applies(*field, scenario),
                          !fieldLabel(*field).startsWith(typed, Qt::CaseInsensitive),
                          !hasAllWords(fieldLabel(*field).toStdString(), typed.toStdString()));
    });
    return fields;
}

} // namespace

FieldFinder::FieldFinder(Workspace& workspace)
    : m_workspace(workspace), m_matches(new QStandardItemModel(this)), m_list(new QCompleter(m_matches, this)) {
    setObjectName("fieldFinder");
    setPlaceholderText("Find a field (Ctrl+F)");
    setAccessibleName("Find a field");
    setFixedWidth(340);
    m_list->setWidget(this);
    m_list->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_list->setMaxVisibleItems(14);
    m_list->popup()->setTextElideMode(Qt::ElideRight);
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* left) {
        if (left == this)
            setStyleState(*this, "");
    });
    connect(this, &QLineEdit::textEdited, this, &FieldFinder::search);
    connect(m_list, qOverload<const QModelIndex&>(&QCompleter::activated), this, &FieldFinder::goTo);
}

void FieldFinder::begin() {
    setFocus(Qt::ShortcutFocusReason);
    selectAll();
}

void FieldFinder::search() {
    const QString typed = text().trimmed();
    const Scenario& scenario = m_workspace.document.scenario();
    m_matches->clear();
    if (typed.isEmpty()) {
        setStyleState(*this, "");
        m_list->popup()->hide();
        return;
    }
    for (const Parameter* field : fieldsMatching(typed, scenario)) {
        auto* item = new QStandardItem(fieldName(*field));
        item->setData(qtText(field->path), Qt::UserRole);
        if (!applies(*field, scenario)) {
            item->setText(item->text() + " (not in use)");
            item->setForeground(m_workspace.theme.colours().muted);
            item->setToolTip(
                plainToolTip("It applies when " + inFieldLabels(qtText(describeConditions(*field))) + '.'));
        }
        m_matches->appendRow(item);
    }
    setStyleState(*this, m_matches->rowCount() == 0 ? "error" : "");
    if (m_matches->rowCount() == 0) {
        m_matches->appendRow(new QStandardItem("No field matches"));
        m_matches->item(0)->setForeground(m_workspace.theme.colours().muted);
        m_matches->item(0)->setSelectable(false);
    }
    m_list->complete();
}

void FieldFinder::goTo(const QModelIndex& match) {
    const Parameter* field = findParameter(match.data(Qt::UserRole).toString().toStdString());
    if (field == nullptr)
        return;
    clear();
    m_list->popup()->hide();
    if (!applies(*field, m_workspace.document.scenario()))
        emit m_workspace.announced("That field is not in use. This one decides.");
    emit m_workspace.fieldRequested(field->path);
}

void FieldFinder::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    if (!m_list->popup()->isVisible())
        search();
    const QModelIndex marked = m_list->popup()->currentIndex();
    goTo(marked.isValid() ? marked : m_matches->index(0, 0));
    event->accept();
}

} // namespace thermocline::ui
