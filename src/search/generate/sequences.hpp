// Sequences of calls, as the clients of incremental solvers make them.
#pragma once

#include "cnf/calls.hpp"
#include "support/random.hpp"

namespace sataudit::search {

struct SequenceShape {
  int max_variables = 0;  // 0 for no limit; it must allow those of the formula
  bool is_plain = false;  // it only adds clauses to one solver object, and solves
};

// Adds the formula in phases, so that the solver learns and eliminates between solves, and makes
// other calls in between. The sequence ends with a solve that is not told to stop.
Calls sequence_from(const Formula& formula, Random& random, const SequenceShape& shape = {});

}  // namespace sataudit::search
