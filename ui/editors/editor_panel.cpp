#include "ui/editors/editor_panel.h"

#include "core/parameters/value_text.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/download/download_dialog.h"
#include "ui/editors/emitter_note.h"
#include "ui/editors/section_form.h"
#include "ui/help/help_window.h"
#include "ui/help/topics.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QLabel>
#include <QStackedWidget>
#include <QToolButton>

#include <QPushButton>
#include <algorithm>
#include <set>

namespace thermocline::ui {
namespace {

std::optional<double> automaticValueIn(const RunController& run, const Parameter& parameter) {
    if (!run.hasOutcome())
        return std::nullopt;
    const std::map<std::string, double>& values = run.result()->outcome.automatic;
    const auto found = values.find(parameter.path);
    return found == values.end() ? std::nullopt : std::optional(found->second);
}

/// Of a parameter that does not apply.
const Clause& firstUnmetCondition(const Parameter& parameter, const Scenario& scenario) {
    return *std::ranges::find_if(parameter.conditions, [&scenario](const Clause& clause) {
        Parameter alone;
        alone.conditions = {clause};
        return !applies(alone, scenario);
    });
}

QWidget* downloadButton(Workspace& workspace, QWidget* parent) {
    auto* button = new QPushButton("Download a real year’s weather…", parent);
    button->setObjectName("weatherDownload");
    QObject::connect(button, &QPushButton::clicked, parent,
                     [&workspace, parent] { DownloadDialog(workspace, parent->window()).exec(); });
    return button;
}

} // namespace

EditorPanel::EditorPanel(Workspace& workspace)
    : m_workspace(workspace), m_tabs(new QButtonGroup(this)), m_stack(new QStackedWidget),
      m_help_title(plainLabel({}, "title")), m_help_path(plainLabel({}, "muted")),
      m_help_text(plainLabel({}, "muted")) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeTabs());
    layout->addWidget(m_stack, 1);
    layout->addWidget(makeHelp());
    setMinimumWidth(384);

    connect(m_tabs, &QButtonGroup::idToggled, this, [this](int id, bool is_on) {
        m_tabs->button(id)->setFocusPolicy(is_on ? Qt::TabFocus : Qt::NoFocus); // Tab comes to the one in sight
        if (is_on && static_cast<Section>(id) != m_section)
            showSection(static_cast<Section>(id));
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        for (const auto& [section, form] : m_forms)
            std::ranges::for_each(form->editors(), &ValueEditor::revert);
    });
    connect(&workspace.document, &Document::changed, this, [this] {
        m_forms.at(m_section)->refresh();
        showMessages();
    });
    connect(&workspace.run, &RunController::stateChanged, this, [this] {
        if (!m_workspace.run.isRunning())
            showMessages();
    });
    connect(&workspace, &Workspace::fieldRequested, this, &EditorPanel::showField);
    followUnits(this, [this] { showSection(m_section); });
    showSection(m_section);
}

QLayout* EditorPanel::makeTabs() {
    std::set<Section> sections;
    for (const Parameter& parameter : parameters())
        sections.insert(parameter.section);
    const int per_row = static_cast<int>(sections.size() + 1) / 2;
    auto* grid = new QGridLayout;
    grid->setContentsMargins(8, 8, 8, 4);
    grid->setSpacing(2);
    for (const Section section : sections) {
        auto* tab = new QToolButton;
        tab->setText(qtText(sectionLabel(section)));
        tab->setCheckable(true);
        tab->setProperty("role", "section");
        tab->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        const int index = grid->count();
        tab->setShortcut(QKeySequence(QString("Alt+%1").arg(index + 1)));
        tab->setToolTip(tab->shortcut().toString(QKeySequence::NativeText));
        grid->addWidget(tab, index / per_row, index % per_row);
        m_tabs->addButton(tab, static_cast<int>(section));
    }
    m_equations = new QToolButton;
    m_equations->setObjectName("equations");
    m_equations->setText("Equations");
    m_equations->setToolTip("The equations and limits of this tab's model (F1)");
    m_equations->setProperty("role", "link");
    m_equations->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    grid->addWidget(m_equations, 1, static_cast<int>(sections.size()) - per_row);
    connect(m_equations, &QToolButton::clicked, this,
            [this] { ui::showHelp(*this, topicOfSection(m_section, m_workspace.document.scenario())); });
    return grid;
}

QWidget* EditorPanel::makeHelp() {
    auto* help = new QFrame;
    help->setObjectName("fieldHelp");
    help->setFixedHeight(98);
    m_help_text->setWordWrap(true);
    m_help_text->setAlignment(Qt::AlignTop);
    auto* layout = new QVBoxLayout(help);
    layout->setContentsMargins(14, 8, 14, 2);
    layout->setSpacing(2);
    m_help_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_help_path->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_help_path->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_help_path->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_help_title);
    heading->addWidget(m_help_path, 1);
    layout->addLayout(heading);
    layout->addWidget(m_help_text, 1);
    return help;
}

void EditorPanel::showSection(Section section) {
    QAbstractButton* tab = m_tabs->button(static_cast<int>(section));
    if (tab == nullptr)
        return;
    SectionForm*& form = m_forms[section];
    if (form == nullptr) {
        form = new SectionForm(section, m_workspace.document);
        if (section == Section::Building)
            form->insertAfter(parameterAt("building.emitter_kw"), new EmitterNote(m_workspace, form->widget()));
        if (section == Section::Weather)
            form->insertAfter(parameterAt("weather.source"), downloadButton(m_workspace, form->widget()));
        m_stack->addWidget(form);
        connect(form, &SectionForm::visited, this, &EditorPanel::showHelp);
        // A form that is built late would otherwise come last for the Tab key.
        QWidget* before = m_equations;
        for (QWidget* control : form->findChildren<QWidget*>()) {
            if ((control->focusPolicy() & Qt::TabFocus) != 0 && control->window() == window() && !control->focusProxy())
                setTabOrder(std::exchange(before, control), control);
        }
    }
    m_help_title->setText("Help");
    m_help_path->clear();
    m_help_text->setText(
        "Point at a field to read what it means and which values it takes. F1 gives the equations of its model.");
    m_help_text->setToolTip({});
    m_section = section;
    tab->setChecked(true);
    form->refresh();
    showMessages();
    m_stack->setCurrentWidget(form);
}

void EditorPanel::showField(const std::string& path) {
    const Parameter* parameter = fieldAt(path);
    if (parameter == nullptr)
        return;
    if (!applies(*parameter, m_workspace.document.scenario())) {
        showField(firstUnmetCondition(*parameter, m_workspace.document.scenario()).path);
        return;
    }
    showSection(parameter->section);
    m_forms.at(m_section)->reveal(*parameter);
}

bool EditorPanel::commitTyped() {
    for (const auto& [section, form] : m_forms) {
        for (ValueEditor* editor : form->editors()) {
            if (applies(editor->parameter(), m_workspace.document.scenario()) && !editor->commitTyped()) {
                showField(editor->parameter().path);
                return false;
            }
        }
    }
    return true;
}

const Parameter* EditorPanel::focusedField() const {
    for (const ValueEditor* editor : m_forms.at(m_section)->editors())
        if (editor->isAncestorOf(window()->focusWidget()))
            return &editor->parameter();
    return nullptr;
}

void EditorPanel::focusTab() {
    m_tabs->checkedButton()->setFocus(Qt::TabFocusReason);
}

void EditorPanel::showMessages() {
    const std::vector<FieldMessage> errors = m_workspace.errors();
    m_forms.at(m_section)->setMessages(errors, m_workspace.advice());
    // While a run lasts the old numbers stay, so that they do not flicker under a slider.
    const RunController& run = m_workspace.run;
    for (ValueEditor* editor : m_forms.at(m_section)->editors())
        if (!run.isRunning())
            editor->showAutomatic(automaticValueIn(run, editor->parameter()));
    for (QAbstractButton* tab : m_tabs->buttons()) {
        const bool has_error = std::ranges::any_of(errors, [&](const FieldMessage& error) {
            const Parameter* field = fieldAt(error.path);
            return field != nullptr && static_cast<int>(field->section) == m_tabs->id(tab);
        });
        setStyleState(*tab, has_error ? "error" : "");
    }
}

void EditorPanel::showHelp(const Parameter& parameter) {
    const QString text = fieldHelp(parameter);
    m_help_title->setText(fieldLabel(parameter));
    // The path stands beside the title where it fits, which leaves the text another line.
    const QString path = qtText(parameter.path);
    const int room_px = m_help_text->width() - m_help_title->sizeHint().width() - 10;
    const bool fits = m_help_path->fontMetrics().horizontalAdvance(path) <= room_px;
    m_help_path->setText(fits ? path : QString());
    m_help_text->setText(fits ? text : text + "\n" + path);
    m_help_text->setToolTip(plainToolTip(m_help_text->text()));
}

} // namespace thermocline::ui
