#include "ui/calibration/log_form.h"

#include "core/import/measured/log_description.h"
#include "core/study/made_up_log/example_log.h"
#include "ui/calibration/column_grid.h"
#include "ui/calibration/fit_text.h"
#include "ui/calibration/sentence_list.h"
#include "ui/common/checked_form.h"
#include "ui/common/dialogs.h"
#include "ui/common/field_text.h"
#include "ui/common/qt_text.h"
#include "ui/common/scroll_pane.h"
#include "ui/theme/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

std::optional<double> dateInField(const QLineEdit& field) {
    if (field.text().trimmed().isEmpty())
        return std::nullopt;
    try {
        return parseDateTime(field.text().trimmed().toStdString());
    } catch (const InputError& error) {
        throw InputError(error.what(), field.objectName().toStdString());
    }
}

QPushButton* namedButton(const char* text, const char* name) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    return button;
}

} // namespace

MeasuredLog loadLogFor(const Scenario& scenario, LogRequest request) {
    const LogRequest clock = logRequestFor(scenario);
    request.site_zone = clock.site_zone;
    request.utc_offset_h = clock.utc_offset_h;
    return loadMeasuredLog(request);
}

LogForm::LogForm(const Document& document)
    : m_document(document), m_files(new QListWidget), m_remove(namedButton("Remove", "removeLogFile")),
      m_options(new CheckedForm), m_from(new QLineEdit), m_to(new QLineEdit), m_time_column(new QLineEdit),
      m_time_zone(new QLineEdit), m_date_order(new QComboBox), m_stamps(new QComboBox),
      m_keeps_holidays(new QCheckBox("Keep holidays")), m_summary(plainLabel()), m_columns(new QWidget),
      m_grid(new ColumnGrid), m_notes(new SentenceList) {
    m_summary->setObjectName("logSummary");
    m_summary->setWordWrap(true);
    m_summary->setMinimumWidth(1);
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_notes->setObjectName("logNotes");
    m_notes->setAccessibleName("Notes on the log");
    m_notes->setMinimumHeight(70);
    m_notes->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* shows_all = new QCheckBox("Show hot water, sun and flow rate too");
    shows_all->setObjectName("allQuantities");
    auto* columns = new QVBoxLayout(m_columns);
    columns->setContentsMargins({});
    columns->addWidget(m_grid);
    columns->addWidget(shows_all);
    auto* found = new QWidget;
    auto* stack = new QVBoxLayout(found);
    stack->setContentsMargins(0, 0, 4, 0);
    stack->addWidget(m_summary);
    stack->addWidget(m_columns);
    stack->addWidget(m_notes, 1);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(14);
    for (QWidget* part : {createFileColumn(), found}) {
        auto* scroll = new ScrollPane(part);
        if (part != found)
            scroll->setFixedWidth(250);
        layout->addWidget(scroll);
    }
    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    connect(&m_pause, &QTimer::timeout, this, &LogForm::read);
    // The fault may have been the scenario's.
    connect(&document, &Document::changed, this, [this] {
        if (m_summary->property("state") == "error")
            m_pause.start();
    });
    connect(m_grid, &ColumnGrid::edited, this, &LogForm::followEdit);
    connect(shows_all, &QCheckBox::toggled, m_grid, &ColumnGrid::setShowsAll);
    read();
}

QWidget* LogForm::createFileColumn() {
    QPushButton* add = namedButton("Add files…", "addLogFiles");
    QPushButton* example = namedButton("Try a made-up log", "madeUpLog");
    m_files->setObjectName("logFiles");
    m_files->setAccessibleName("Files of the log");
    m_files->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_files->setTextElideMode(Qt::ElideMiddle);
    m_files->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_files->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_files->setMinimumHeight(50);
    m_remove->setToolTip("Removes the marked files, or all if none is marked");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(m_remove);
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    layout->addWidget(example);
    layout->addWidget(m_files, 1);
    layout->addWidget(createOptions());
    layout->addWidget(m_keeps_holidays);
    connect(add, &QPushButton::clicked, this, &LogForm::chooseFiles);
    connect(example, &QPushButton::clicked, this, [this] { setFiles({qtText(kMadeUpLog)}); });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        QStringList kept = m_files->selectedItems().isEmpty() ? QStringList() : files();
        for (const QListWidgetItem* item : m_files->selectedItems())
            kept.removeAll(item->data(Qt::UserRole).toString());
        setFiles(kept);
    });
    return column;
}

QWidget* LogForm::createOptions() {
    m_from->setPlaceholderText("The log's start");
    m_to->setPlaceholderText("Its end");
    m_time_column->setPlaceholderText("Detect");
    m_time_zone->setPlaceholderText("Detect");
    m_date_order->addItems({"Detect", "Day first", "Month first"});                  // as DateOrder has them
    m_stamps->addItems({"Detect", "Start of the row", "End of the row", "Instant"}); // and StampMeaning
    m_options->addField("from", "From", m_from, "The first day to use, such as 2024-10-01.");
    m_options->addField("to", "To", m_to, "The last day to use, such as 2025-09-30.");
    m_options->addField("time_column", "Time column", m_time_column, "A heading, a part of one, or a number from 1.");
    m_options->addField("time_zone", "Time zone", m_time_zone,
                        "Of the files' times: UTC, +01:00, Europe/Berlin, or local for the site's standard time.");
    m_options->addField("date_order", "Dates", m_date_order, "Whether 01/02/2024 is in February or January.");
    m_options->addField("stamps", "Times mark", m_stamps, "Where in its interval a row's time lies.");
    m_keeps_holidays->setObjectName("keepHolidays");
    m_keeps_holidays->setToolTip(
        plainToolTip("Days on end with the heating off in cold weather are otherwise left out."));
    for (const QLineEdit* field : {m_from, m_to, m_time_column, m_time_zone})
        connect(field, &QLineEdit::textEdited, this, &LogForm::followEdit);
    for (const QComboBox* combo : {m_date_order, m_stamps})
        connect(combo, &QComboBox::activated, this, &LogForm::followEdit);
    connect(m_keeps_holidays, &QCheckBox::toggled, this, &LogForm::followEdit);
    return m_options;
}

bool LogForm::hasFiles() const {
    return m_files->count() > 0;
}

QStringList LogForm::files() const {
    QStringList paths;
    for (int row = 0; row < m_files->count(); ++row)
        paths << m_files->item(row)->data(Qt::UserRole).toString();
    return paths;
}

void LogForm::chooseFiles() {
    const QStringList chosen = askFilesToOpen(
        this, "Add measured files", "Tables (*.csv *.tsv *.txt *.json *.xlsx *.ods *.zip *.gz);;All files (*)");
    if (chosen.isEmpty())
        return;
    QStringList paths = files() + chosen;
    paths.removeAll(qtText(kMadeUpLog));
    paths.removeDuplicates();
    setFiles(paths);
}

void LogForm::setFiles(const QStringList& paths) {
    const QStringList before = files();
    // What was said of other files does not hold for these.
    if (!before.isEmpty() &&
        std::ranges::none_of(paths, [&before](const QString& path) { return before.contains(path); })) {
        m_grid->forgetAssignments();
        for (QLineEdit* field : {m_from, m_to, m_time_column, m_time_zone})
            field->clear();
        for (QComboBox* combo : {m_date_order, m_stamps})
            combo->setCurrentIndex(0);
    }
    m_files->clear();
    for (const QString& path : paths) {
        auto* item = new QListWidgetItem(
            path == qtText(kMadeUpLog) ? "Made-up log (an example)" : QFileInfo(path).fileName(), m_files);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(path));
    }
    read();
    emit edited();
}

LogRequest LogForm::request() const {
    LogRequest request;
    for (const QString& path : files()) {
        DataFile& file = request.files.emplace_back();
        file.path = path.toStdString();
        file.time_column = m_time_column->text().trimmed().toStdString();
        file.time_zone = m_time_zone->text().trimmed().toStdString();
        file.date_order = static_cast<DateOrder>(m_date_order->currentIndex());
        file.stamps = static_cast<StampMeaning>(m_stamps->currentIndex());
    }
    request.columns = m_grid->assignments();
    request.from_local_s = dateInField(*m_from);
    request.to_local_s = dateInField(*m_to);
    if (request.to_local_s && !m_to->text().contains(':'))
        *request.to_local_s += kDay_s;
    request.keeps_holidays = m_keeps_holidays->isChecked();
    return request;
}

void LogForm::followEdit() {
    m_job.reset();
    m_pause.start();
    emit edited();
}

void LogForm::read() {
    m_pause.stop();
    m_job.reset();
    m_options->clearErrors();
    setStyleState(*m_summary, "");
    m_remove->setEnabled(hasFiles());
    m_columns->setVisible(hasFiles());
    const bool has_own_files = hasFiles() && files().front() != qtText(kMadeUpLog);
    for (QWidget* option :
         std::initializer_list<QWidget*>{m_time_column, m_time_zone, m_date_order, m_stamps, m_keeps_holidays})
        option->setEnabled(has_own_files);
    if (!hasFiles()) {
        m_summary->setText(
            "Fit this scenario to what was measured in a home, to learn its real heat loss and how its heat pump "
            "does against the certificate.");
        m_notes->clear();
        m_notes->add(
            {},
            {"Add the heat pump's log: its electricity or heat, by the day or finer, and the outdoor temperature. Flow "
             "and room temperatures tell more. A year is best.",
             "Exports of HeatpumpMonitor, Emoncms and myVAILLANT are recognised, and other columns can be assigned.",
             "With no file at hand, try the made-up log."});
        return;
    }
    try {
        m_job.emplace(
            [this, scenario = m_document.scenario(), request = request()](const Job::Link& link) {
                link.post([this, headings = listLogHeadings(request.files)] { m_headings = headings; });
                link.post(
                    [this, log = std::make_shared<MeasuredLog>(loadLogFor(scenario, request))] { showLog(*log); });
            },
            [this](const QString& message, const std::string& field_path) { showFault(message, field_path); });
        m_summary->setText("Reading…");
    } catch (const InputError& error) {
        showFault(error.what(), error.fieldPath());
    }
}

void LogForm::showLog(const MeasuredLog& log) {
    m_summary->setText(qtText(logInWords(log)));
    setStyleState(*m_summary, log.is_made_up ? "advice" : "");
    m_grid->showFound(m_headings, &log, {});
    QStringList warnings;
    for (const std::string& warning : log.warnings)
        warnings << inFieldLabels(qtText(warning));
    m_notes->clear();
    m_notes->add({}, warnings, "advice");
    m_notes->add({}, notesOf(log));
}

void LogForm::showFault(const QString& message, const std::string& field_path) {
    m_summary->setText(inFieldLabels(message).simplified());
    setStyleState(*m_summary, "error");
    if (auto* option = m_options->findChild<QWidget*>(qtText(field_path)); option != nullptr && !field_path.empty())
        setStyleState(*option, "error");
    m_grid->showFound(m_headings, nullptr, field_path);
    m_notes->clear();
}

} // namespace thermocline::ui
