#include "cnf/formula.hpp"

#include "support/random.hpp"

namespace sataudit {

Formula::Formula(int variables, std::initializer_list<std::initializer_list<int>> clauses)
    : variables_(variables) {
  for (const auto& clause : clauses) {
    for (const int literal : clause) push(Literal(literal));
    close();
  }
}

void Formula::reserve(std::size_t clauses, std::size_t literals) {
  ends_.reserve(clauses);
  literals_.reserve(literals);
}

void Formula::reset(int variables) {
  variables_ = variables;
  literals_.clear();
  ends_.clear();
}

std::uint64_t Formula::hash() const {
  std::uint64_t hash = mix(slots());
  for (const Clause clause : *this) {
    for (const Literal literal : clause) hash = mix(hash + literal.index());
    hash = mix(hash + 1);
  }
  return hash;
}

// Marks the variables in a table, or sorts them if the table would be much larger than the formula.
std::vector<Variable> used_variables(const Formula& formula) {
  std::vector<Variable> used;
  if (formula.slots() <= 8 * formula.literals().size()) {
    used.resize(formula.slots());
    for (const Literal literal : formula.literals()) used[literal.slot()] = literal.variable();
    std::erase(used, 0);
    return used;
  }
  for (const Literal literal : formula.literals()) used.push_back(literal.variable());
  std::ranges::sort(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  return used;
}

Variable highest_variable(const Formula& formula) {
  Variable highest = 0;
  for (const Literal literal : formula.literals()) highest = std::max(highest, literal.variable());
  return highest;
}

}  // namespace sataudit
