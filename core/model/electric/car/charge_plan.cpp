#include "core/model/electric/car/charge_plan.h"

#include <cmath>
#include <tuple>

// Lot sizing with a bounded stock and convex costs, which a merit order solves exactly. Going forward in time, each
// slot adds its offers. The dearest are dropped where the battery could not hold them all, and the cheapest are bought
// where it would otherwise hold too little.
namespace thermocline {
namespace {

struct Offer {
    double price_per_kwh;
    double import_w; ///< where the load is levelled
    std::size_t slot;
    double energy_j;

    [[nodiscard]] bool isBetterThan(const Offer& other) const {
        return std::tie(price_per_kwh, import_w, other.slot) < std::tie(other.price_per_kwh, other.import_w, slot);
    }
};

class MeritOrder {
public:
    MeritOrder(const Car& car, const ChargeTerms& terms)
        : m_car(car), m_params(car.params()), m_terms(terms), m_level_j(car.stored_j() / m_params.efficiency),
          m_local_s(car.local_s()) {}

    void addStay(double from_local_s, double to_local_s, const ChargeOutlook& expected) {
        const double efficiency = m_params.efficiency;
        const double driven_j = m_car.over(m_local_s, from_local_s).driven_j;
        m_level_j = std::max(0.0, m_level_j - driven_j / efficiency);
        m_local_s = to_local_s;
        m_slots.push_back({from_local_s, to_local_s, {.quota_j = 0}});
        m_notes.push_back({driven_j, -expected.net_w});
        addOffers(to_local_s - from_local_s, expected);
        dropDearest(m_level_j + m_offered_j - m_params.capacity_j() / efficiency);
        buyCheapest(m_car.leastStored_j(to_local_s) / efficiency - m_level_j);
    }

    std::vector<ChargeSlot> finish() {
        constexpr double kRounding_w = 1e-3;
        buyCheapest(kNever_s);
        double stored_j = m_car.stored_j();
        for (std::size_t i = 0; i < m_slots.size(); ++i) {
            ChargeSlot& slot = m_slots[i];
            ChargeWish& wish = slot.wish;
            const double mean_w = wish.quota_j / (slot.to_local_s - slot.from_local_s);
            slot.stored_j = stored_j =
                std::max(0.0, stored_j - m_notes[i].driven_j) + m_params.efficiency * wish.quota_j;
            wish.power_w = mean_w > kRounding_w ? std::max(wish.power_w, mean_w) : 0;
            wish.is_surplus_only = wish.power_w <= m_notes[i].surplus_w + kRounding_w;
            // Where it wants all of the surplus, it takes what there turns out to be.
            if (wish.is_surplus_only && wish.power_w > 0 && mean_w >= m_notes[i].surplus_w - kRounding_w)
                wish = {m_params.most_w(), true};
        }
        return std::move(m_slots);
    }

private:
    /// What the bill grows by, in W times the price of a kWh.
    [[nodiscard]] double costOf(double power_w, const ChargeOutlook& expected) const {
        const auto bill = [&](double net_w) {
            return net_w > 0 ? net_w * expected.price_per_kwh
                             : std::max(net_w, -m_terms.export_limit_w) * m_terms.feed_in_per_kwh;
        };
        return bill(expected.net_w + power_w) - bill(expected.net_w);
    }

    /// A charger can run for part of a slot, so a slot's cost is the lower convex hull of those of the powers that it
    /// can hold. The hull's first corner is the power for such a part.
    void addOffers(double span_s, const ChargeOutlook& expected) {
        constexpr double kPriceGrain = 1e-9; // rounding must not decide between equal prices
        const double most_w = m_params.usable_w(m_terms.import_limit_w - expected.net_w);
        const double least_w = std::min(m_params.least_w(), most_w);
        for (double from_w = 0; from_w < most_w;) {
            double to_w = most_w;
            double price = kNever_s;
            for (const double corner_w : {most_w, -expected.net_w, -expected.net_w - m_terms.export_limit_w, least_w,
                                          m_terms.levels_load ? from_w + most_w / kLevels : most_w}) {
                if (corner_w <= from_w || corner_w < least_w || corner_w > most_w)
                    continue;
                const double slope = (costOf(corner_w, expected) - costOf(from_w, expected)) / (corner_w - from_w);
                const double rounded = kPriceGrain * std::round(slope / kPriceGrain);
                if (rounded < price || (rounded == price && m_terms.levels_load && corner_w < to_w)) {
                    price = rounded;
                    to_w = corner_w;
                }
            }
            if (from_w == 0)
                m_slots.back().wish.power_w = to_w;
            const Offer offer{price, m_terms.levels_load ? expected.net_w + to_w : 0, m_slots.size() - 1,
                              (to_w - from_w) * span_s};
            m_offers.insert(std::ranges::upper_bound(m_offers, offer, &Offer::isBetterThan), offer);
            m_offered_j += offer.energy_j;
            from_w = to_w;
        }
    }

    void dropDearest(double energy_j) {
        while (energy_j > 0 && !m_offers.empty()) {
            const double part_j = std::min(energy_j, m_offers.back().energy_j);
            energy_j -= part_j;
            m_offered_j -= part_j;
            if ((m_offers.back().energy_j -= part_j) <= 0)
                m_offers.pop_back();
        }
    }

    void buyCheapest(double energy_j) {
        auto offer = m_offers.begin();
        while (energy_j > 0 && offer != m_offers.end()) {
            const double part_j = std::min(energy_j, offer->energy_j);
            energy_j -= part_j;
            m_offered_j -= part_j;
            m_level_j += part_j;
            m_slots[offer->slot].wish.quota_j += part_j;
            if ((offer->energy_j -= part_j) <= 0)
                ++offer;
        }
        m_offers.erase(m_offers.begin(), offer);
    }

    /// A levelled load rises in this many steps of power.
    static constexpr double kLevels = 16;
    struct SlotNote {
        double driven_j; ///< since the slot before
        double surplus_w;
    };

    const Car& m_car;
    const CarParams& m_params;
    const ChargeTerms& m_terms;
    double m_level_j; ///< the charge with what is bought so far, counted before the losses
    double m_local_s;
    double m_offered_j = 0;
    std::vector<Offer> m_offers; ///< the best first
    std::vector<ChargeSlot> m_slots;
    std::vector<SlotNote> m_notes;
};

} // namespace

std::vector<ChargeSlot> planCharging(const Car& car, std::span<const ChargeOutlook> outlook, const ChargeTerms& terms) {
    MeritOrder order(car, terms);
    auto trip = car.trips().begin();
    for (const ChargeOutlook& expected : outlook) {
        for (double local_s = std::max(car.local_s(), expected.from_local_s); local_s < expected.to_local_s;) {
            while (trip->return_local_s <= local_s)
                ++trip;
            const bool is_home = local_s < trip->leave_local_s;
            const double until_local_s =
                std::min(expected.to_local_s, is_home ? trip->leave_local_s : trip->return_local_s);
            if (is_home)
                order.addStay(local_s, until_local_s, expected);
            local_s = until_local_s;
        }
    }
    return order.finish();
}

} // namespace thermocline
