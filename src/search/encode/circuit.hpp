// Builds a CNF from gates, by Tseitin's translation. Equal gates are built once.
#pragma once

#include <cstdint>
#include <map>
#include <unordered_map>
#include <vector>

#include "cnf/formula.hpp"

namespace sataudit::search {

using Literals = std::vector<Literal>;

class Circuit {
 public:
  // A new variable.
  Literal input() { return Literal(formula_.add_variable()); }

  // Each is true exactly when all, or any, of the literals are.
  Literal all(Literals literals);
  Literal any(Literals literals);
  Literal differ(Literal a, Literal b) { return any({all({a, ~b}), all({~a, b})}); }

  // A literal that can be true only if both are. It needs fewer clauses than all(), and is enough
  // where it only occurs positively.
  Literal only_if_both(Literal a, Literal b);

  // At least one of the literals is true.
  void require(const Literals& clause) { formula_.add(clause); }
  // A totalizer (Bailleux and Boufkhad).
  void require_at_most(const Literals& literals, std::size_t most);

  const Formula& formula() const { return formula_; }

 private:
  // Entry i is true if more than i of the literals are; there are at most `cap` entries.
  Literals count(std::span<const Literal> literals, std::size_t cap);

  Formula formula_;
  std::map<Literals, Literal> conjunctions_;
  std::unordered_map<std::uint64_t, Literal> pairs_;
};

}  // namespace sataudit::search
