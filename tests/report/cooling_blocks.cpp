#include "core/model/cooling/chiller.h"
#include "core/model/heat_pump/certificate/catalogue.h"
#include "tests/report/report.h"

namespace thermocline::validation {
namespace {

std::string seerBlock(const Folders& /*folders*/) {
    MarkdownTable table({"Unit", "Water, °C", "Declared", "From the points", "Through the model"});
    for (const CatalogueUnit& unit : heatPumpCatalogue())
        for (const CoolingApplication& application : unit.certificate.cooling) {
            const double declared = application.declared_seer.value_or(0);
            const auto beside = [=](double seer) {
                return fixed(seer, 2) + " (" + signedPercent(seer / declared - 1) + ")";
            };
            const Chiller model(coolingPointsOf(unit.certificate.cooling),
                                application.part_load.front().cycling_degradation);
            table.add({unit.certificate.name, fixed(application.water_c, 0), fixed(declared, 2),
                       beside(certificateSeer(application)), beside(modelSeer(model, application))});
        }
    return table.text();
}

} // namespace

REPORT_BLOCK("seer", seerBlock)

} // namespace thermocline::validation
