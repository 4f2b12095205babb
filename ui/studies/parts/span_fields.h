#pragma once

#include "core/specs/parameter_spec.h"
#include "core/specs/shown_unit.h"

#include <QWidget>

#include <array>

class QLineEdit;

namespace thermocline::ui {

/// "From ... to ..." for one parameter. It holds the same span when the units are switched.
class SpanFields : public QWidget {
public:
    SpanFields();

    /// Where the unit converts, the ends move to round numbers of it.
    void suggest(const Parameter& parameter, Range stored);
    /// In the stored unit. Throws InputError.
    [[nodiscard]] Range span() const;

private:
    struct End {
        QLineEdit* field;
        double stored = 0;
        QString text{}; ///< that was shown for it
    };

    [[nodiscard]] double storedAt(const End& end) const;
    void showSpan(Range stored);

    std::array<End, 2> m_ends;
    const Parameter* m_parameter = nullptr;
    Units m_units = Units::Si; ///< of the fields' text
};

} // namespace thermocline::ui
