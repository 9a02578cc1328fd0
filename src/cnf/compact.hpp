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

// Whether the formula declares so many more variables than it has literals that nothing should be
// kept, done or printed for each.
bool is_sparse(const Formula& formula);

// A value for each variable of the formula, or of a sparse one for each that occurs: the given one,
// or else false.
Assignment completed_for(const Formula& formula, const Assignment& assignment);

}  // namespace sataudit
