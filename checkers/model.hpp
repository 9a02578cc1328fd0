// The model checker.
#pragma once

#include <cstddef>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"

namespace sataudit::checkers {

// The number of clauses that hold a true literal.
std::size_t satisfied_clauses(const Formula& formula, const Assignment& assignment);

// Whether every clause holds a true literal.
bool is_model(const Formula& formula, const Assignment& assignment);

}  // namespace sataudit::checkers
