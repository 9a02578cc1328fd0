// The algorithm as section III tells it, and the single sweep that the author's program for
// industrial files makes. Neither makes a random choice.
#pragma once

#include <memory>

#include "solver/solver.hpp"

namespace sataudit::papers::pagnis {

struct GreedyRules {
  Form form = Form::cnf;
  // A literal is compared with its negation by the clauses that are still unsatisfied, in place of
  // all its clauses.
  bool remaining = false;
  bool second_pass = true;
};

// Counters: `sweeps` of the second pass; `flips` that it makes; `steps`, the entries of value sets
// that both passes read.
std::shared_ptr<const Solver> greedy(const GreedyRules& rules);

}  // namespace sataudit::papers::pagnis
