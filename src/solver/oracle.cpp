#include "solver/oracle.hpp"

#include "checkers/z3_oracle.hpp"
#include "solver/truth_table.hpp"

namespace sataudit {

bool is_satisfiable(const Formula& formula, Oracle oracle, const Deadline& deadline) {
  if (oracle == Oracle::screened && formula.variables() <= truth_table_variables &&
      formula.size() <= 10'000) {
    return truth_table_satisfiable(formula);
  }
  return checkers::z3_satisfiable(formula, deadline);
}

}  // namespace sataudit
