#pragma once

#include "core/solver/quadratic_program.h"

#include <optional>
#include <string>

#if __has_include(<libalglib/optimization.h>) || __has_include(<alglib/optimization.h>)
#define THERMOCLINE_HAS_ORACLE
#define SKIP_WITHOUT_ORACLE() static_cast<void>(0)
#else
#define SKIP_WITHOUT_ORACLE() QSKIP("ALGLIB is not installed")
#endif

namespace thermocline::testing {

std::optional<std::vector<double>> solutionOf(const QuadraticProgram& program);

/// Solves the program, and again by ALGLIB's sparse interior point method. Empty if both find a solution, ours meets
/// every bound and row, and the objectives agree to 1e-4 of ALGLIB's, or of 1 if that is more.
std::string disagreementWithOracle(const QuadraticProgram& program);

} // namespace thermocline::testing
