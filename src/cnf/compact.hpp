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
};

Compact compact(const Formula& formula);

}  // namespace sataudit
