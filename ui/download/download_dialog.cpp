#include "ui/download/download_dialog.h"

#include "core/base/units.h"
#include "core/climate/climate.h"
#include "core/text/atomic_file.h"
#include "ui/common/checked_form.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/help/help_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDate>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QVBoxLayout>

namespace thermocline::ui {
namespace {

constexpr auto kBaseUrlSetting = "download/base_url";

QString termsOf(WeatherService service) {
    return (service == WeatherService::Meteostat
                ? "A station's temperature and wind, with gaps filled by a model. No solar radiation. "
                : "Temperature, sun and wind from a reanalysis, for any place. Free for non-commercial use. ") +
           qtText(creditFor(service));
}

QString downloadFileName(const WeatherRequest& request, const DownloadedWeather& weather) {
    static const QRegularExpression kNotForNames("[^\\p{L}\\p{N}]+");
    const QStringList words = qtText(request.place + request.station).toLower().split(kNotForNames, Qt::SkipEmptyParts);
    return QString("%1-%2.%3")
        .arg(words.join('-').left(40), qtText(formatDate(midnightOf(request.from))), qtText(weather.extension));
}

} // namespace

DownloadDialog::DownloadDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_form(new CheckedForm), m_service(new QComboBox),
      m_place(new QLineEdit), m_station(new QLineEdit), m_from(new QLineEdit), m_to(new QLineEdit),
      m_base_url(new QLineEdit(QSettings().value(kBaseUrlSetting).toString())),
      m_sets_period(new QCheckBox("Simulate these dates")), m_terms(plainLabel({}, "muted")),
      m_status(plainLabel({}, "note")), m_progress(new QProgressBar) {
    setWindowTitle("Download weather");
    addFields();
    proposeFromScenario();
    m_terms->setWordWrap(true);
    m_status->setWordWrap(true);
    m_status->setObjectName("downloadStatus");
    m_status->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_progress->setRange(0, 0);
    m_progress->setTextVisible(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    addHelpButton(*buttons, [] { return "weather.md#downloads"; });
    m_download = buttons->addButton("Download", QDialogButtonBox::AcceptRole);
    m_download->setObjectName("download");
    connect(buttons, &QDialogButtonBox::accepted, this, &DownloadDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &DownloadDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addWidget(m_terms);
    layout->addStretch();
    layout->addWidget(m_status);
    layout->addWidget(m_progress);
    layout->addWidget(buttons);
    resize(520, 420);
    showBusy(false);
    m_place->setFocus();
}

void DownloadDialog::addFields() {
    m_service->addItems({"Open-Meteo", "Meteostat"});
    m_place->setPlaceholderText("A name, or coordinates such as 55.95, -3.19");
    m_station->setPlaceholderText("An id such as 10637");
    m_base_url->setPlaceholderText(qEnvironmentVariable(kWeatherUrlVariable, "The service's own"));
    m_sets_period->setChecked(true);
    m_form->addField("service", "Service", m_service, "Where the weather comes from.");
    m_form->addField("place", "Place", m_place, "For Meteostat, the nearest station with data is taken.");
    m_form->addField("station", "Or Meteostat station", m_station, "The station's id on meteostat.net.");
    m_form->addField("from", "First day", m_from, "As year-month-day.");
    m_form->addField("to", "Last day", m_to, "As year-month-day. It is included.");
    m_form->addField("period", {}, m_sets_period, "Sets the scenario's start and duration too.");
    m_form->addField("base_url", "Base URL", m_base_url, "A server of your own to ask in place of the services.");
    connect(m_place, &QLineEdit::textEdited, m_station, &QLineEdit::clear);
    connect(m_station, &QLineEdit::textEdited, m_place, &QLineEdit::clear);
    const auto show_terms = [this](int service) { m_terms->setText(termsOf(static_cast<WeatherService>(service))); };
    connect(m_service, &QComboBox::currentIndexChanged, this, show_terms);
    show_terms(0);
}

void DownloadDialog::proposeFromScenario() {
    const Scenario& scenario = m_workspace.document.scenario();
    const ClimateSite* site = findClimateSite(scenario.weather.site);
    if (scenario.weather.usesSite() && site != nullptr)
        m_place->setText(qtText(site->name));
    const int last_year = QDate::currentDate().year() - 1;
    Period period{midnightOf({last_year, 1, 1}), midnightOf({last_year + 1, 1, 1})};
    if (m_workspace.document.errors().empty() && scenario.simulation.period().end_local_s <= period.end_local_s)
        period = scenario.simulation.period();
    m_from->setText(qtText(formatDate(period.start_local_s)));
    m_to->setText(qtText(formatDate(period.end_local_s - 1)));
}

void DownloadDialog::start() {
    WeatherRequest request{.service = static_cast<WeatherService>(m_service->currentIndex()),
                           .place = m_place->text().trimmed().toStdString(),
                           .station = m_station->text().trimmed().toStdString()};
    try {
        request.from = parseDownloadDate(m_from->text().toStdString(), "from");
        request.to = parseDownloadDate(m_to->text().toStdString(), "to");
    } catch (const InputError& error) {
        showFailure(error.what(), error.fieldPath());
        return;
    }
    QSettings().setValue(kBaseUrlSetting, m_base_url->text());
    showBusy(true);
    m_job.emplace(
        [this, request, settings = DownloadSettings{m_base_url->text().toStdString()}](const Job::Link& link) {
            const auto weather = std::make_shared<const DownloadedWeather>(
                downloadWeather(request, settings, link.stop, [&](const std::string& activity) {
                    link.post([this, activity] { m_status->setText(qtText(activity) + "…"); });
                }));
            link.post([this, request, weather] { adopt(request, *weather); });
        },
        [this](const QString& message, const std::string& field) { showFailure(message, field); });
}

void DownloadDialog::reject() {
    if (m_download->isEnabled()) {
        QDialog::reject();
        return;
    }
    m_job.reset();
    showBusy(false);
    m_status->setText("The download was cancelled.");
}

void DownloadDialog::showBusy(bool is_busy) {
    m_form->clearErrors();
    m_form->setEnabled(!is_busy);
    m_download->setEnabled(!is_busy);
    m_progress->setVisible(is_busy);
    m_status->clear();
    setStyleState(*m_status, "");
    if (!is_busy)
        m_download->setFocus();
}

void DownloadDialog::showFailure(const QString& message, const std::string& field) {
    showBusy(false);
    if (m_form->showError(field, message))
        return;
    m_status->setText("The download failed: " + message);
    setStyleState(*m_status, "error");
}

void DownloadDialog::adopt(const WeatherRequest& request, const DownloadedWeather& weather) {
    showBusy(false);
    QStringList found{"Found " + qtText(weather.place) + "."};
    for (const std::string& note : weather.notes)
        found << qtText(note);
    m_status->setText(found.join(' '));
    const QString path = askFileToSave(this, "Save the weather of " + qtText(weather.place),
                                       "Weather (*." + qtText(weather.extension) + ")",
                                       downloadFileName(request, weather), FileKind::Data);
    if (path.isEmpty())
        return;
    try {
        writeFileAtomically(pathOf(path), weather.text);
    } catch (const OutputError& error) {
        showFailure(error.what(), {});
        return;
    }

    Scenario scenario = m_workspace.document.scenario();
    scenario.weather.source = WeatherSource::File;
    scenario.weather.file = {.path = path.toStdString()};
    scenario.weather.latitude_deg = scenario.weather.longitude_deg = scenario.weather.utc_offset_h = std::nullopt;
    if (m_sets_period->isChecked()) {
        scenario.simulation.start = formatDateTime(midnightOf(request.from));
        scenario.simulation.duration_h = (midnightOf(request.to) + kDay_s - midnightOf(request.from)) / kHour_s;
    }
    if (scenario == m_workspace.document.scenario())
        m_workspace.runNow(); // only the file's content is new
    m_workspace.document.edit(std::move(scenario), "Download weather");
    emit m_workspace.fieldRequested("weather.path");
    emit m_workspace.announced("Downloaded " + qtText(weather.place));
    accept();
}

} // namespace thermocline::ui
