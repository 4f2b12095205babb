#include "ui/places/place_picker.h"

#include "core/base/errors.h"
#include "core/climate/nearest_sites.h"
#include "core/table/word_search.h"
#include "ui/common/qt_text.h"
#include "ui/common/shown_units.h"
#include "ui/theme/theme.h"

#include <QAbstractItemView>
#include <QAction>
#include <QCompleter>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QStandardItemModel>
#include <QVBoxLayout>

#include <utility>

namespace thermocline::ui {
namespace {

constexpr const char* kCustomLabel = "Custom: your own monthly figures";
constexpr const char* kNoSuchPlace = "No site has that name. Try the country, or coordinates such as 53.4, -2.2.";
constexpr int kKeyRole = Qt::UserRole;

QString placeLabel(const ClimateSite& site) {
    return qtText(site.name + ", " + site.country);
}

/// Nothing for a name, or for numbers that are not on the earth.
std::optional<Location> typedLocation(const QString& typed) {
    try {
        return parseCoordinates(typed.toStdString());
    } catch (const InputError&) {
        return std::nullopt;
    }
}

QString distanceText(Location from, const ClimateSite& site) {
    return shownResult(distance_km(from, site.climate.location), Quantity::Distance_km, 0);
}

} // namespace

PlacePicker::PlacePicker(QWidget* parent)
    : QWidget(parent), m_line(new QLineEdit), m_note(plainLabel({}, "note")),
      m_suggestions(new QStandardItemModel(this)), m_completer(new QCompleter(m_suggestions, this)) {
    m_line->setObjectName("place");
    m_line->setAccessibleName("Place");
    m_line->setPlaceholderText("A city, a country, or 53.4, -2.2");
    m_line->installEventFilter(this);
    m_note->setObjectName("placeNote");
    m_note->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_line);
    layout->addWidget(m_note);
    m_note->hide();

    m_completer->setWidget(m_line);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(14);
    QAction* list = m_line->addAction(QIcon(":/icons/chevron-down.svg"), QLineEdit::TrailingPosition);
    list->setText("All sites");
    connect(list, &QAction::triggered, this, [this] {
        m_line->setFocus();
        m_line->selectAll();
        suggest({});
    });
    connect(m_completer, qOverload<const QModelIndex&>(&QCompleter::activated), this, &PlacePicker::pick);
    connect(m_line, &QLineEdit::textEdited, this, &PlacePicker::followTyping);
    connect(m_line, &QLineEdit::editingFinished, this, [this] {
        // Enter on a row of the list comes here first, and then picks that row.
        const QAbstractItemView* popup = m_completer->popup();
        if (!popup->isVisible() || !popup->currentIndex().isValid())
            commitTyped();
    });
}

void PlacePicker::setSiteKey(const QString& key) {
    const ClimateSite* site = findClimateSite(key.toStdString());
    m_line->setText(site != nullptr ? placeLabel(*site) : key == qtText(kCustomSite) ? kCustomLabel : key);
    m_line->setCursorPosition(0);
    m_entered_key = key;
    showNote({});
    changeKey(key);
}

bool PlacePicker::commitTyped() {
    if (!m_line->isModified())
        return true;
    try {
        const QString typed = m_line->text().trimmed();
        const std::optional<Location> location = typedLocation(typed);
        setSiteKey(typedKey());
        emit entered();
        if (const ClimateSite* site = findClimateSite(m_key.toStdString()); site != nullptr && location)
            showNote("The nearest site to " + typed + ", " + distanceText(*location, *site) + " away.");
        return true;
    } catch (const InputError& error) {
        showNote(error.what(), true);
        return false;
    }
}

bool PlacePicker::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A click selects the whole name, so that typing replaces it.
    if (event->type() == QEvent::MouseButtonRelease && !m_line->isModified() && !m_line->hasSelectedText())
        m_line->selectAll();
    if (event->type() != QEvent::KeyPress)
        return false;
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Down:
        suggest(m_line->isModified() ? m_line->text() : QString());
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return !commitTyped(); // a dialog must not go on with the site that was there before
    case Qt::Key_Escape:
        if (!m_line->isModified())
            return false;
        setSiteKey(QString(m_entered_key));
        return true;
    default:
        return false;
    }
}

// A focus proxy would do the same, but traps the Tab key in a form that sets its own order.
void PlacePicker::focusInEvent(QFocusEvent* event) {
    m_line->setFocus(event->reason());
}

void PlacePicker::followTyping() {
    suggest(m_line->text());
    try {
        changeKey(typedKey());
        showNote({});
    } catch (const InputError&) {
        changeKey(m_entered_key); // "Bern" was Berlin for its first three letters
        const bool is_stuck = m_suggestions->rowCount() == 0;
        showNote(is_stuck ? kNoSuchPlace : "");
    }
}

void PlacePicker::suggest(const QString& typed) {
    const auto add = [this](const QString& label, std::string_view key) {
        auto* item = new QStandardItem(label);
        item->setData(qtText(key), kKeyRole);
        m_suggestions->appendRow(item);
    };
    m_suggestions->clear();
    if (const std::optional<Location> location = typedLocation(typed)) {
        for (const ClimateSite* site : nearestAmong(searchSites(""), *location))
            add(placeLabel(*site) + " (" + distanceText(*location, *site) + ")", site->key);
    } else {
        for (const ClimateSite* site : searchSites(typed.toStdString()))
            add(placeLabel(*site), site->key);
        if (m_offers_custom && hasAllWords(kCustomLabel, typed.toStdString()))
            add(kCustomLabel, kCustomSite);
    }
    if (m_suggestions->rowCount() == 0 || !m_line->hasFocus())
        return m_completer->popup()->hide();
    m_completer->complete();
    m_completer->popup()->setCurrentIndex({});
}

void PlacePicker::pick(const QModelIndex& suggestion) {
    setSiteKey(suggestion.data(kKeyRole).toString());
    emit entered();
}

QString PlacePicker::typedKey() const {
    const std::string typed = m_line->text().toStdString();
    if (m_offers_custom && searchSites(typed).empty() && hasAllWords(kCustomLabel, typed))
        return qtText(kCustomSite);
    if (searchWords(typed).empty())
        throw InputError("Give a city, a country, or coordinates such as 53.4, -2.2.");
    if (!parseCoordinates(typed) && searchSites(typed).empty())
        throw InputError(kNoSuchPlace); // the list of all sites is a click away
    return qtText(siteNamed(typed).key);
}

void PlacePicker::changeKey(const QString& key) {
    if (std::exchange(m_key, key) != key)
        emit siteChanged(key);
}

void PlacePicker::showNote(const QString& text, bool is_error) {
    m_note->setText(text);
    m_note->setVisible(!text.isEmpty());
    setStyleState(*m_note, is_error ? "error" : "");
}

} // namespace thermocline::ui
