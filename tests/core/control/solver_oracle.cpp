#include "tests/core/control/solver_oracle.h"

#if __has_include(<libalglib/optimization.h>) // as Debian installs it
#include <libalglib/optimization.h>
#elif defined(THERMOCLINE_HAS_ORACLE)
#include <alglib/optimization.h>
#endif

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace thermocline::testing {
namespace {

#ifdef THERMOCLINE_HAS_ORACLE
template <class Item>
alglib::real_1d_array oracleArray(std::span<const Item> items, double Item::*member) {
    std::vector<double> values;
    for (const Item& item : items)
        values.push_back(item.*member);
    alglib::real_1d_array array;
    array.setcontent(std::ssize(values), values.data());
    return array;
}

void setOracleRows(const QuadraticProgram& program, alglib::minqpstate& state) {
    using Row = QuadraticProgram::Row;
    const std::span<const Row> rows = program.rows();
    alglib::sparsematrix matrix;
    alglib::sparsecreate(std::ssize(rows), std::ssize(program.variables()), matrix);
    for (alglib::ae_int_t i = 0; const Row& row : rows) {
        for (const Linear::Term& term : program.termsOf(row))
            alglib::sparseset(matrix, i, static_cast<alglib::ae_int_t>(term.variable), term.factor);
        ++i;
    }
    alglib::sparseconverttocrs(matrix);
    alglib::minqpsetlc2(state, matrix, oracleArray(rows, &Row::low), oracleArray(rows, &Row::high), std::ssize(rows));
}
#endif

double objectiveAt(const QuadraticProgram& program, std::span<const double> values) {
    double sum = 0;
    for (std::size_t i = 0; i < values.size(); ++i)
        sum += (program.variables()[i].linear + program.variables()[i].quadratic * values[i]) * values[i];
    return sum;
}

double violationAt(const QuadraticProgram& program, std::span<const double> values) {
    double most = 0;
    for (std::size_t i = 0; i < values.size(); ++i)
        most = std::max({most, program.variables()[i].low - values[i], values[i] - program.variables()[i].high});
    for (const QuadraticProgram::Row& row : program.rows()) {
        double sum = 0;
        for (const Linear::Term& term : program.termsOf(row))
            sum += term.factor * values[term.variable];
        most = std::max({most, row.low - sum, sum - row.high});
    }
    return most;
}

#ifdef THERMOCLINE_HAS_ORACLE
std::optional<double> oracleObjective(const QuadraticProgram& program) {
    using Variable = QuadraticProgram::Variable;
    constexpr double kOracleTolerance = 1e-9;
    const std::span<const Variable> variables = program.variables();
    alglib::minqpstate state;
    alglib::minqpcreate(std::ssize(variables), state);
    alglib::minqpsetlinearterm(state, oracleArray(variables, &Variable::linear));
    alglib::minqpsetbc(state, oracleArray(variables, &Variable::low), oracleArray(variables, &Variable::high));
    alglib::sparsematrix hessian;
    alglib::sparsecreate(std::ssize(variables), std::ssize(variables), hessian);
    for (alglib::ae_int_t i = 0; const Variable& variable : variables) {
        alglib::sparseset(hessian, i, i, 2 * variable.quadratic);
        ++i;
    }
    alglib::sparseconverttocrs(hessian);
    alglib::minqpsetquadratictermsparse(state, hessian, false);
    if (!program.rows().empty())
        setOracleRows(program, state);
    alglib::minqpsetalgosparseipm(state, kOracleTolerance);
    alglib::minqpoptimize(state);

    alglib::real_1d_array values;
    alglib::minqpreport report;
    alglib::minqpresults(state, values, report);
    if (report.terminationtype <= 0)
        return std::nullopt;
    return objectiveAt(program, {values.getcontent(), variables.size()});
}
#else
std::optional<double> oracleObjective(const QuadraticProgram& /*program*/) {
    return std::nullopt;
}
#endif

} // namespace

std::optional<std::vector<double>> solutionOf(const QuadraticProgram& program) {
    std::vector<double> values;
    return program.solve(values) ? std::optional(values) : std::nullopt;
}

std::string disagreementWithOracle(const QuadraticProgram& program) {
    constexpr double kAgreement = 1e-4;
    const std::optional<double> least = oracleObjective(program);
    const std::optional<std::vector<double>> solution = solutionOf(program);
    if (!least || !solution)
        return least ? "no solution" : "the oracle has no solution";
    if (const double violation = violationAt(program, *solution); violation > kAgreement)
        return fmt::format("a limit is broken by {}", violation);
    const double objective = objectiveAt(program, *solution);
    if (!(std::abs(objective - *least) <= kAgreement * std::max(1.0, std::abs(*least))))
        return fmt::format("the objective is {}, not {}", objective, *least);
    return {};
}

} // namespace thermocline::testing
