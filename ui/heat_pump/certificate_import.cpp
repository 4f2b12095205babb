#include "ui/heat_pump/certificate_import.h"

#include "core/import/certificates/certificate_file.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"

#include <QInputDialog>

namespace thermocline::ui {
namespace {

const Certificate* askForUnit(const CertificateFile& file, QWidget* parent) {
    if (file.units.size() == 1)
        return &file.units.front();
    constexpr qsizetype kLongestName = 80;
    QStringList names; // numbered, since a file may repeat a name
    for (const Certificate& unit : file.units)
        names += QString("%1. %2").arg(names.size() + 1).arg(qtText(unit.name).left(kLongestName));
    bool is_chosen = false;
    const QString name =
        QInputDialog::getItem(parent, "Import", "The file has several units. Which one should the scenario use?", names,
                              0, false, &is_chosen);
    return is_chosen ? &file.units.at(static_cast<std::size_t>(names.indexOf(name))) : nullptr;
}

} // namespace

void importCertificate(Workspace& workspace, QWidget* parent) {
    const QString path =
        askFileToOpen(parent, "Import a heat pump certificate", "Certificates (*.csv *.tsv *.txt);;All files (*)");
    if (path.isEmpty())
        return;
    CertificateFile file;
    try {
        file = readCertificates(pathOf(path));
    } catch (const InputError& error) {
        showMessage(parent, "The certificate could not be read.", qtText(error.what()));
        return;
    }
    const Certificate* unit = askForUnit(file, parent);
    if (unit == nullptr)
        return;
    Scenario scenario = workspace.document.scenario();
    adoptCertificate(*unit, scenario);
    workspace.document.edit(std::move(scenario), "Import certificate");
    emit workspace.fieldRequested("heat_pump.own.points");
    emit workspace.announced("Imported the test points of " + qtText(unit->name));

    constexpr qsizetype kMostNotes = 10;
    QStringList notes;
    for (const std::string& note : file.notes)
        notes += qtText(note);
    if (!notes.isEmpty())
        showMessage(parent, "The unit was imported, with notes on the file.", notes.mid(0, kMostNotes).join('\n'));
}

} // namespace thermocline::ui
