#include "ui/import/import_dialog.h"

#include "core/import/import.h"
#include "core/io/inputs/import_context.h"
#include "core/parameters/value_text.h"
#include "ui/common/dialogs.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/help/help_window.h"
#include "ui/import/data_files.h"
#include "ui/import/preview_plot.h"
#include "ui/import/reading_form.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace thermocline::ui {
namespace {

QString summaryOfImport(const ImportedData& data) {
    QStringList parts{dataKindLabel(data.kind), "format " + qtText(data.format),
                      withDigitGroups(QString::number(data.rows)) + " rows"};
    if (!data.is_typical_year)
        parts << timeText(data.times_s.front(), "d MMM yyyy") + " to " + timeText(data.times_s.back(), "d MMM yyyy");
    if (data.location)
        parts << QString("site %1°, %2°")
                     .arg(data.location->latitude_deg, 0, 'f', 2)
                     .arg(data.location->longitude_deg, 0, 'f', 2);
    return parts.join("  ·  ");
}

QString notesOfImport(const ImportedData& data) {
    QStringList lines{"Time: " + qtText(data.time_basis) + "."};
    if (!data.first_stamp.empty())
        lines.front() += " The first stamp is " + qtText(data.first_stamp).left(60) + ".";
    for (const std::string& note : data.notes)
        lines << qtText(note);
    if (const std::size_t filled = data.main_track->filledIn(data.main_track->extent()); filled > 0)
        lines << QString(data.kind == DataKind::Weather || data.kind == DataKind::Price
                             ? "Missing values filled from their neighbours: %1."
                             : "Missing values counted as none: %1.")
                     .arg(filled);
    if (const std::vector<Period>& gaps = data.main_track->longGaps(); !gaps.empty())
        lines << QString("Gaps too long to fill: %1, the first from %2 to %3. A run cannot cross one.")
                     .arg(QString::number(gaps.size()), timeText(gaps.front().start_local_s, "d MMM yyyy HH:mm"),
                          timeText(gaps.front().end_local_s, "d MMM yyyy HH:mm"));
    return lines.join('\n');
}

const Parameter* parameterForKind(DataKind kind) {
    for (const Parameter* parameter : dataFileParameters())
        if (parameter->data_kind == kind)
            return parameter;
    return nullptr;
}

QString askDataFile(QWidget* parent) {
    return askFileToOpen(parent, "Import a data file",
                         "Data files (*.epw *.csv *.tsv *.txt *.dat *.json *.gz *.zip *.xlsx *.ods);;All files (*)");
}

} // namespace

struct ImportDialog::Reading {
    std::shared_ptr<const ImportedData> data;
    FileChoices choices;
    FieldMessage fault; ///< if there are no data
};

ImportDialog::ImportDialog(Workspace& workspace, const DataFile& file, const Parameter* use, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_form(new ReadingForm(file, use)),
      m_plot(new PreviewPlot(workspace.theme)), m_summary(plainLabel("Reading…", "title")),
      m_notes(plainLabel({}, "note")) {
    setWindowTitle("Import " + QFileInfo(qtText(file.path)).fileName());
    m_summary->setObjectName("importSummary");
    m_summary->setWordWrap(true);
    m_notes->setObjectName("importNotes");
    m_notes->setWordWrap(true);
    m_notes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_form->setFixedWidth(390);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    addHelpButton(*buttons, [] { return "data-files.md#when-something-cannot-be-told"; });
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setObjectName("ok");
    m_ok->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);

    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(16);
    layout->setVerticalSpacing(10);
    layout->addWidget(m_summary, 0, 0, 1, 2);
    layout->addWidget(m_form, 1, 0);
    layout->addWidget(m_plot, 1, 1);
    layout->addWidget(m_notes, 2, 0, 1, 2);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setRowStretch(1, 1);
    resize(1040, 620);

    m_typing_pause.setSingleShot(true);
    m_typing_pause.setInterval(200);
    connect(&m_typing_pause, &QTimer::timeout, this, &ImportDialog::read);
    connect(m_form, &ReadingForm::edited, this, [this] {
        m_job.reset();
        m_ok->setEnabled(false);
        m_typing_pause.start();
    });
    read();
}

void ImportDialog::read() {
    m_ok->setEnabled(false);
    DataFile file;
    try {
        file = m_form->file();
    } catch (const InputError& error) {
        showFault(error.what(), error.fieldPath());
        return;
    }
    const std::optional<DataKind> kind = m_form->use() != nullptr ? m_form->use()->data_kind : std::nullopt;
    m_job.emplace(
        [this, file, kind, scenario = m_workspace.document.scenario()](const Job::Link& link) {
            Reading reading;
            try {
                reading.data =
                    std::make_shared<const ImportedData>(importDataFile(file, kind, importContextOf(scenario, kind)));
                reading.choices = reading.data->choices;
            } catch (const InputError& error) {
                reading.fault = {error.fieldPath(), error.what()};
                if (reading.fault.text.starts_with(file.path)) // the title names the file, so drop it and ": "
                    reading.fault.text.erase(0, file.path.size() + 2);
                reading.choices = listChoices(file);
            }
            link.post([this, reading = std::move(reading)] { present(reading); });
        },
        [this](const QString& message, const std::string& field) { showFault(message, field); });
}

void ImportDialog::present(const Reading& reading) {
    m_form->showDetected(reading.choices, reading.data.get());
    if (!reading.data) {
        const QString fault = qtText(reading.fault.text);
        showFault(fault.left(1).toUpper() + fault.mid(1), reading.fault.path);
        return;
    }
    const ImportedData& data = *reading.data;
    m_form->clearErrors();
    m_plot->showData(reading.data);
    m_summary->setText(summaryOfImport(data));
    m_notes->setText(inFieldLabels(notesOfImport(data)));
    setStyleState(*m_notes, "");
    m_names_site = data.location.has_value();
    m_target = m_form->use() != nullptr ? m_form->use() : parameterForKind(data.kind);
    m_ok->setEnabled(m_target != nullptr);
    if (m_target == nullptr)
        m_form->showError("kind", "No part of a scenario reads this kind of data.");
    else if (!applies(*m_target, withDataFile(m_workspace.document.scenario(), *m_target, {.path = data.name})))
        m_notes->setText(m_notes->text() + "\nIt will be used once " +
                         inFieldLabels(qtText(describeConditions(*m_target))) + ".");
}

void ImportDialog::showFault(const QString& message, const std::string& field) {
    m_form->clearErrors();
    m_plot->showData(nullptr);
    const bool has_field = m_form->showError(field, message);
    m_summary->setText(has_field ? "Set the marked field to read this file." : "The file cannot be read.");
    m_notes->setText(has_field ? QString() : inFieldLabels(message));
    setStyleState(*m_notes, "error");
}

void ImportDialog::accept() {
    if (!m_ok->isEnabled())
        return;
    const Scenario& before = m_workspace.document.scenario();
    Scenario scenario = withDataFile(before, *m_target, m_form->file());
    WeatherParams& weather = scenario.weather;
    if (m_names_site && weather.file.path != before.weather.file.path) // the last file's site must not override it
        weather.latitude_deg = weather.longitude_deg = weather.utc_offset_h = std::nullopt;
    if (scenario == before)
        m_workspace.runNow(); // the file's content may be new
    m_workspace.document.edit(std::move(scenario), "Import data file");
    emit m_workspace.fieldRequested(m_target->path);
    QDialog::accept();
}

void importDataFileInto(Workspace& workspace, QWidget* parent, QString path) {
    if (path.isEmpty())
        path = askDataFile(parent);
    if (!path.isEmpty())
        ImportDialog(workspace, {.path = path.toStdString()}, nullptr, parent).exec();
}

void previewDataFile(Workspace& workspace, QWidget* parent, const Parameter& parameter) {
    Scenario scenario = workspace.document.scenario();
    DataFile& file = parameter.data_file(scenario);
    if (file.path.empty())
        file.path = askDataFile(parent).toStdString();
    if (!file.path.empty())
        ImportDialog(workspace, file, &parameter, parent).exec();
}

} // namespace thermocline::ui
