#pragma once

#include "ui/document/workspace.h"
#include "ui/home/home_studies.h"
#include "ui/home/line_grid.h"

class QLabel;
class QLineEdit;

namespace thermocline::ui {

class StudyTable;

/// The heat load, flow temperatures, cylinder, borehole and hybrid, above the ranked catalogue. A click adopts any of
/// them.
class SizePage : public QWidget {
public:
    explicit SizePage(Workspace& workspace);

    void showSizing(const HomeFinding<Sizing>& sizing);
    [[nodiscard]] TextTable table() const;

private:
    void listFindings(const Sizing& sizing);
    void listEmitters(const QString& title, const EmitterChoice& choice, const std::optional<Summary>& present_year);
    void listCylinder(double litres);
    void listBorehole(const BoreholeChoice& choice, double limit_c);
    void listHybrid(const HybridOffer& offer);
    /// With the emitters that the findings assume.
    [[nodiscard]] std::function<Scenario(Scenario)> asSized(std::function<Scenario(Scenario)> change) const;
    void listUnits();
    void markUnitInUse();
    void adoptUnit(std::size_t row);
    /// A change of the scenario as it is then, in one undo step.
    std::function<void()> editing(const QString& action, std::function<Scenario(Scenario)> change);

    Workspace& m_workspace;
    LineGrid* m_findings;
    QLabel* m_notes;
    QLabel* m_caption;
    QLineEdit* m_filter;
    StudyTable* m_table;
    std::vector<RankedUnit> m_units;
    std::vector<std::string> m_listed_keys;
    double m_ranked_flow_c = 0;
    bool m_is_colder_than_ranked = false;           ///< the design day, than that on which units are ranked
    std::optional<EmitterChoice> m_needed_emitters; ///< if the units were ranked with warmer water
};

} // namespace thermocline::ui
