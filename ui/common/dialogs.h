#pragma once

#include <QMessageBox>
#include <QString>

/// The standard dialogs. File dialogs give an empty path if cancelled.
namespace thermocline::ui {

inline constexpr auto kScenarioFiles = "Scenarios and results (*.json *.yaml *.yml);;All files (*)";

/// A dialog starts where the last file of its kind was. Scenarios and exports are work; what a scenario reads is data.
enum class FileKind { Work, Data };
void rememberFolderOf(const QString& path, FileKind kind);

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filters, FileKind kind = FileKind::Data);
QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filters);
/// A name typed with no extension gets that of the chosen filter.
QString askFileToSave(QWidget* parent, const QString& title, const QString& filters, const QString& name,
                      FileKind kind = FileKind::Work);

/// Both texts are shown as they are, never as markup.
QMessageBox::StandardButton showMessage(QWidget* parent, const QString& headline, const QString& detail,
                                        QMessageBox::StandardButtons buttons = QMessageBox::Ok);

} // namespace thermocline::ui
