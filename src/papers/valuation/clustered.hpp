// The clustered expression E* of appendices A2 and A4: each occurrence of a variable becomes a
// variable of its own, and a cycle of implications keeps the copies of one variable equal.
#pragma once

#include <vector>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"

namespace sataudit::papers::valuation {

struct Clustered {
  // Variable k stands for the k-th literal of E. The clauses of E come first, then one clause
  // (x_i or not x_next) for each copy. For a variable that occurs once that clause is a tautology.
  Formula formula;
  std::vector<Variable> original;  // for each slot of `formula`, the variable of E
  int original_variables = 0;

  // Gives each variable of E the value of its first copy, and false if it has none.
  Assignment project(const Assignment& copies) const;
};

Clustered clustered(const Formula& formula);

}  // namespace sataudit::papers::valuation
