#include "solver/oracle.hpp"

#include "checkers/z3_oracle.hpp"
#include "cnf/compact.hpp"
#include "solver/cadical.hpp"
#include "solver/truth_table.hpp"

namespace sataudit {

bool is_satisfiable(const Formula& formula, Oracle oracle, const Deadline& deadline) {
  if (oracle != Oracle::z3 && formula.variables() <= truth_table_variables &&
      formula.size() <= 10'000) {
    return truth_table_satisfiable(formula);
  }
  if (oracle == Oracle::quick || (oracle == Oracle::screened && checkers::is_large_for_z3(formula)))
    return solve_with_cadical(compact(formula).formula, {deadline}).answer == Answer::sat;
  return checkers::z3_satisfiable(formula, deadline);
}

}  // namespace sataudit
