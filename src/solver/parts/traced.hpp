#pragma once

#include "solver/solver.hpp"

namespace sataudit {

// A solver that explains a run by the first lines of its trace.
class TracedSolver : public Solver {
 public:
  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override {
    constexpr std::size_t most_lines = 60;
    Listing steps{"What the algorithm does on this formula."};
    Run traced = run;
    traced.trace = [&](const std::string& line) {
      if (steps.lines.size() <= most_lines)
        steps.lines.push_back(steps.lines.size() < most_lines ? line : "...");
    };
    solve(formula, traced);
    return {steps};
  }
};

}  // namespace sataudit
