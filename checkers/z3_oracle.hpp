// The reference answer, from Z3.
#pragma once

#include <optional>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit::checkers {

// Z3 needs a kilobyte for each literal, which is twenty times as much as a SAT solver.
inline bool is_large_for_z3(const Formula& formula) { return formula.literals().size() > 200'000; }

// A model that gives every variable a value, or nothing if the formula is unsatisfiable. Each
// thread reuses a solver of its own. Throws Expired.
std::optional<Assignment> z3_model(const Formula& formula, const Deadline& deadline = {});

// The same answer without the model.
bool z3_satisfiable(const Formula& formula, const Deadline& deadline = {});

}  // namespace sataudit::checkers
