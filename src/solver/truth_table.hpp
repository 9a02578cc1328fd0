// Satisfiability by trying every assignment, 1024 at a time.
#pragma once

#include "cnf/formula.hpp"

namespace sataudit {

// Above this, Z3 is quicker.
inline constexpr int truth_table_variables = 18;

// Requires formula.variables() <= 30.
bool truth_table_satisfiable(const Formula& formula);

}  // namespace sataudit
