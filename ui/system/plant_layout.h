#pragma once

#include "core/devices/devices.h"
#include "ui/system/plant_state.h"

#include <QLineF>
#include <QRectF>
#include <QString>

namespace thermocline::ui {

enum class Part { Grid, Source, HeatPump, Tank, HeatingStore, Taps, Building, Device, Controller };

struct PlacedPart {
    Part part;
    QString name;
    const char* field; ///< the path of the parameter that a click opens
    QRectF symbol;
    QRectF caption;
    Qt::Alignment caption_alignment;
    const DeviceSpec* device = nullptr;
};

/// A straight run along which a stream flows; `back` is the stream in the other direction, if there is one.
struct Pipe {
    QLineF line;
    Stream stream;
    std::optional<Stream> back;
    /// Before its value, where no part stands at one end; the second while it runs backwards.
    QString name;
    QString back_name;
};

QString sourceName(HeatSourceKind kind);

/// Where the parts of a scenario's plant stand, in pixels at the schematic's own size. Energy runs from left to
/// right: electricity, the heat pump, the stores, the loads.
struct PlantLayout {
    explicit PlantLayout(const Scenario& scenario);

    HeatSourceKind source_kind;
    std::vector<PlacedPart> parts; ///< only those that the scenario has, in reading order
    std::vector<Pipe> pipes;
    std::vector<QLineF> headers; ///< upright bars at which pipes meet
    QRectF legend;
    QRectF bounds;

private:
    enum class Caption { Below, Above, Left };

    QRectF place(Part part, const QString& name, const char* field, QPointF centre, QSizeF size,
                 Caption caption = Caption::Below);
    QRectF place(const DeviceSpec& device, QPointF centre, QSizeF size);
    void placeElectricity(const Scenario& scenario, const QRectF& heat_pump, double lowest_y);
    /// Devices that make heat stand below the heat pump, and feed a pipe that ends at `to_x`.
    void placeGenerators(const Scenario& scenario, double first_y, double to_x);
    /// Taps, building, pipes and sources of heat stand to the right of the stores.
    void placeLoads(const Scenario& scenario, const QRectF& tank, double building_y, double first_source_y);
};

} // namespace thermocline::ui
