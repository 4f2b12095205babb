#include "ui/common/dialogs.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QFileInfo>
#include <QSettings>

namespace thermocline::ui {
namespace {

const char* folderSetting(FileKind kind) {
    return kind == FileKind::Work ? "files/work_folder" : "files/folder";
}

/// Data is first looked for beside the work.
QString folderFor(FileKind kind) {
    const QSettings settings;
    return settings.value(folderSetting(kind), settings.value(folderSetting(FileKind::Work), QDir::currentPath()))
        .toString();
}

QString chosenFile(QFileDialog& dialog, FileKind kind) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    rememberFolderOf(path, kind);
    return path;
}

} // namespace

void rememberFolderOf(const QString& path, FileKind kind) {
    QSettings().setValue(folderSetting(kind), QFileInfo(path).absolutePath());
}

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filters, FileKind kind) {
    QFileDialog dialog(parent, title, folderFor(kind), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenFile(dialog, kind);
}

QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, folderFor(FileKind::Data), filters);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return chosenFile(dialog, FileKind::Data).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& filters, const QString& name,
                      FileKind kind) {
    QFileDialog dialog(parent, title, folderFor(kind), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto follow_filter = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).trimmed());
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow_filter);
    follow_filter(dialog.selectedNameFilter());
    dialog.selectFile(name);
    return chosenFile(dialog, kind);
}

QMessageBox::StandardButton showMessage(QWidget* parent, const QString& headline, const QString& detail,
                                        QMessageBox::StandardButtons buttons) {
    QMessageBox box(QMessageBox::NoIcon, "Thermocline", {}, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(headline + "\n\n" + detail);
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    for (const QMessageBox::StandardButton answer : {QMessageBox::Save, QMessageBox::Discard})
        if (QAbstractButton* button = box.button(answer); button != nullptr && !button->text().contains('&'))
            button->setText('&' + button->text());
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace thermocline::ui
