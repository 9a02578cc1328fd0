// Renumbering without gaps, so that work and memory follow the variables that a formula uses.
#pragma once

#include <vector>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"

namespace sataudit {

struct Compact {
  Formula formula;                  // on the used variables, in their old order
  std::vector<Variable> originals;  // entry v - 1 is the old number of variable v

  // An assignment to `formula`, in the old numbers.
  Assignment restore(const Assignment& assignment) const;
  Literal restore(Literal literal) const {
    return {originals[literal.slot() - 1], literal.positive()};
  }
};

Compact compact(const Formula& formula);

// Whether the formula declares far more variables than it has literals. Callers must then avoid
// memory, work and output for each declared variable.
bool is_sparse(const Formula& formula);

// Completes the assignment with false for the formula's other variables. If the formula is sparse,
// only the variables that occur get a value.
Assignment completed_for(const Formula& formula, const Assignment& assignment);

}  // namespace sataudit
