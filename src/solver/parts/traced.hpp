// A run's own account of itself, for Solver::explain.
#pragma once

#include "solver/solver.hpp"

namespace sataudit {

// The first lines of the trace.
inline std::vector<Exhibit> traced(const Solver& solver, const Formula& formula, Run run) {
  constexpr std::size_t most_lines = 60;
  Listing steps{"What the algorithm does on it."};
  run.trace = [&](const std::string& line) {
    if (steps.lines.size() <= most_lines)
      steps.lines.push_back(steps.lines.size() < most_lines ? line : "...");
  };
  solver.solve(formula, run);
  return {steps};
}

}  // namespace sataudit
