#include "cnf/compact.hpp"

#include <algorithm>

namespace sataudit {

Assignment Compact::restore(const Assignment& assignment) const {
  Assignment result(originals.empty() ? 0 : originals.back());
  for (Variable v = 1; v <= formula.variables(); ++v) {
    if (assignment.has_value(v)) result.set(restore(Literal(v, assignment.is_true(Literal(v)))));
  }
  return result;
}

Compact compact(const Formula& formula) {
  Compact result;
  result.originals = used_variables(formula);
  if (result.originals.size() + 1 == formula.slots()) result.formula = formula;
  if (result.formula.size() == formula.size()) return result;
  for (const Clause clause : formula) {
    for (const Literal literal : clause) {
      const auto place = std::ranges::lower_bound(result.originals, literal.variable());
      result.formula.push(
          Literal(static_cast<Variable>(place - result.originals.begin()) + 1, literal.positive()));
    }
    result.formula.close();
  }
  return result;
}

bool is_sparse(const Formula& formula) {
  constexpr std::size_t most_unused = 1 << 17;  // more than any case of a hunt has
  return formula.slots() > formula.literals().size() + most_unused;
}

Assignment completed_for(const Formula& formula, const Assignment& assignment) {
  if (!is_sparse(formula)) return assignment.completed(formula.variables());
  Assignment result;
  for (const Variable v : used_variables(formula))
    result.set(Literal(v, assignment.is_true(Literal(v))));
  return result;
}

}  // namespace sataudit
