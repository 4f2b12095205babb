#include "ui/recovery/recovery.h"

#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"

#include <QDir>
#include <QPushButton>
#include <QStandardPaths>

namespace thermocline::ui {
namespace {

QMessageBox::StandardButton askToRecover(QWidget& window, const UnsavedWork& work, const QDateTime& written,
                                         std::size_t others) {
    QString text = "Recover the unsaved changes to “" + qtText(work.scenario.name).left(80) + "”?\n\n" +
                   "Thermocline ended before they were saved.\nThe last is from " +
                   QLocale::c().toString(written, "d MMM yyyy, HH:mm") + '.';
    if (!work.file_path.isEmpty())
        text += "\nThe scenario's file is " + QDir::toNativeSeparators(work.file_path) + '.';
    if (others > 0)
        text += QString("\n\nOther scenarios waiting: %1. Each window that you start offers the next.").arg(others);
    QMessageBox box(QMessageBox::NoIcon, "Thermocline", {},
                    QMessageBox::Ok | QMessageBox::Discard | QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    box.button(QMessageBox::Ok)->setText("&Recover");
    box.button(QMessageBox::Discard)->setText("&Discard");
    box.button(QMessageBox::Cancel)->setText("&Later");
    box.setDefaultButton(QMessageBox::Ok);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace

Recovery::Recovery(Workspace& workspace, QString folder) : m_workspace(workspace), m_folder(std::move(folder)) {
    m_disk.setMaxThreadCount(1);
    m_pause.setSingleShot(true);
    m_pause.setInterval(500);
    connect(&m_pause, &QTimer::timeout, this, &Recovery::keepCopy);
    // Queued, since the history learns of an edit only after the document has announced it.
    connect(&workspace.document, &Document::changed, this, &Recovery::followDocument, Qt::QueuedConnection);
    connect(&workspace.document, &Document::comparisonsChanged, this, &Recovery::followDocument);
}

QString Recovery::usualFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/thermocline/recovery";
}

void Recovery::followDocument() {
    if (!m_workspace.document.isModified())
        forget();
    else if (!m_pause.isActive())
        m_pause.start();
}

void Recovery::keepCopy() {
    const Document& document = m_workspace.document;
    if (!m_file)
        m_file = std::make_shared<RecoveryFile>(m_folder);
    m_disk.start(
        [this, file = m_file, work = UnsavedWork{document.scenario(), document.filePath(), document.comparisons()}] {
            try {
                file->write(work);
            } catch (const std::exception& error) {
                const QString text = QString("No copy for recovery: ") + error.what();
                QMetaObject::invokeMethod(
                    this, [this, text] { emit m_workspace.announced(text); }, Qt::QueuedConnection);
            }
        });
}

void Recovery::forget() {
    m_pause.stop();
    if (m_file)
        m_disk.start([file = std::exchange(m_file, nullptr)] { file->remove(); });
}

void Recovery::offer(QWidget& window) {
    const std::vector<std::shared_ptr<RecoveryFile>> files = RecoveryFile::leftBehind(m_folder);
    std::size_t others = files.size();
    for (const std::shared_ptr<RecoveryFile>& file : files) {
        --others;
        UnsavedWork work;
        try {
            work = file->read();
        } catch (const std::exception& error) {
            showMessage(&window, "A copy of unsaved work was found, but cannot be read.",
                        qtText(error.what()) + "\n\nIt is kept as " + QDir::toNativeSeparators(file->setAside()));
            continue;
        }
        const QMessageBox::StandardButton answer = askToRecover(window, work, file->writtenAt(), others);
        if (answer == QMessageBox::Ok)
            recover(file, std::move(work));
        if (answer != QMessageBox::Discard)
            return;
        file->remove();
    }
}

void Recovery::recover(std::shared_ptr<RecoveryFile> file, UnsavedWork work) {
    // Save must not write over what someone has saved since.
    if (QFileInfo(work.file_path).lastModified() > file->writtenAt())
        work.file_path.clear();
    forget();
    m_workspace.open(std::move(work.scenario), work.file_path, {}, {}, std::move(work.comparisons));
    m_workspace.document.history().resetClean();
    m_file = std::move(file);
}

} // namespace thermocline::ui
