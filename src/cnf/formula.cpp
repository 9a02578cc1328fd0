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

Variable highest_variable(const Formula& formula) {
  Variable highest = 0;
  for (const Literal literal : formula.literals()) highest = std::max(highest, literal.variable());
  return highest;
}

}  // namespace sataudit
