#include "core/solver/quadratic_program.h"

#include "core/base/per_thread.h"
#include "core/solver/interior_point.h"

namespace thermocline {
namespace {

constexpr double kNoRoom = 1e-9;

} // namespace

Linear QuadraticProgram::variable(double low, double high, double linear, double quadratic) {
    Linear expression;
    if (high - low <= kNoRoom) {
        expression.constant = low;
    } else {
        m_is_contradictory = m_is_contradictory || !(low < high);
        expression.terms.push_back({m_variables.size(), 1});
        m_variables.push_back({low, high, linear, quadratic});
    }
    return expression;
}

void QuadraticProgram::addCost(const Linear& cost) {
    for (const Linear::Term& term : cost.terms)
        m_variables[term.variable].linear += term.factor;
}

void QuadraticProgram::require(double low, const Linear& expression, double high) {
    Row row{low - expression.constant, high - expression.constant, m_terms.size(), 0};
    m_is_contradictory = m_is_contradictory || !(row.low <= row.high + kNoRoom);
    if (row.high - row.low <= kNoRoom)
        row.high = row.low;
    for (const Linear::Term& term : expression.terms)
        if (term.factor != 0)
            m_terms.push_back(term);
    row.term_count = m_terms.size() - row.first_term;
    if (row.term_count > 0)
        m_rows.push_back(row);
    else if (row.low > kNoRoom || row.high < -kNoRoom)
        m_is_contradictory = true;
}

void QuadraticProgram::clear() {
    m_variables.clear();
    m_rows.clear();
    m_terms.clear();
    m_is_contradictory = false;
}

bool QuadraticProgram::solve(std::vector<double>& values) const {
    // Only their memory outlasts a call, so a solution does not depend on those before it.
    StandardForm& form = perThread([] { return StandardForm(); });
    InteriorPoint& method = perThread([] { return InteriorPoint(); });
    if (m_is_contradictory)
        return false;
    form.assign(*this);
    const std::optional<std::span<const double>> columns = method.solve(form);
    if (columns)
        form.recover(*columns, values);
    return columns.has_value();
}

} // namespace thermocline
