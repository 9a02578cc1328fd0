#include "papers/valuation/clustered.hpp"

namespace sataudit::papers::valuation {

Clustered clustered(const Formula& formula) {
  Clustered result{.original = {0}, .original_variables = formula.variables()};
  std::vector<Variable> last(formula.slots());
  std::vector<Variable> next(formula.literals().size() + 1);
  for (const Clause clause : formula) {
    for (const Literal literal : clause) {
      const Variable copy = result.formula.add_variable();
      result.formula.push(Literal(copy, literal.positive()));
      result.original.push_back(literal.variable());
      Variable& previous = last[literal.slot()];
      next[copy] = previous == 0 ? copy : next[previous];
      if (previous != 0) next[previous] = copy;
      previous = copy;
    }
    result.formula.close();
  }
  for (Variable copy = 1; copy <= result.formula.variables(); ++copy) {
    result.formula.add({Literal(copy), ~Literal(next[copy])});
  }
  return result;
}

Assignment Clustered::project(const Assignment& copies) const {
  Assignment result(original_variables);
  for (Variable copy = formula.variables(); copy >= 1; --copy) {
    result.set(Literal(original[copy], copies.is_true(Literal(copy))));
  }
  return result.completed(original_variables);
}

}  // namespace sataudit::papers::valuation
