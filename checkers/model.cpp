#include "checkers/model.hpp"

#include <algorithm>

namespace sataudit::checkers {

std::size_t satisfied_clauses(const Formula& formula, const Assignment& assignment) {
  std::size_t count = 0;
  for (const Clause clause : formula) {
    if (std::ranges::any_of(clause, [&](Literal l) { return assignment.is_true(l); })) ++count;
  }
  return count;
}

bool is_model(const Formula& formula, const Assignment& assignment) {
  return satisfied_clauses(formula, assignment) == formula.size();
}

}  // namespace sataudit::checkers
