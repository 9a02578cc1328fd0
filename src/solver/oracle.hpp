#pragma once

#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit {

enum class Oracle {
  screened,  // a truth table for small formulas, Z3 above, and CaDiCaL for huge ones
  z3,        // Z3 for every formula
  quick,     // as `screened`, but CaDiCaL above: for searches whose findings Z3 then confirms
};

// Throws Expired.
bool is_satisfiable(const Formula& formula, Oracle oracle = Oracle::screened,
                    const Deadline& deadline = {});

}  // namespace sataudit
