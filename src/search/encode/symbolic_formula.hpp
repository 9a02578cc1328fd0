// An unknown formula, as variables of a circuit: one for each clause that it might hold. A
// statement about all formulas on n variables then becomes one SAT query.
#pragma once

#include <map>

#include "cnf/assignment.hpp"
#include "search/encode/circuit.hpp"
#include "search/enumerate/short_clause.hpp"

namespace sataudit::search {

class SymbolicFormula {
 public:
  // The candidates are all clauses of `least_width` to three literals. `circuit` must outlive it.
  SymbolicFormula(Circuit& circuit, int variables, int least_width)
      : SymbolicFormula(circuit, variables, all_clauses(variables, least_width, 3)) {}
  // The candidates must be all the clauses of some scopes, grouped by scope.
  SymbolicFormula(Circuit& circuit, int variables, ShortFormula candidates);

  Circuit& circuit() const { return circuit_; }
  int variables() const { return variables_; }
  const ShortFormula& candidates() const { return candidates_; }
  // The scopes of the candidates. A clause's scope is the set of its variables.
  const std::vector<std::uint32_t>& scopes() const { return scopes_; }

  // The formula holds this candidate.
  Literal holds(ShortClause clause) const { return holds_.at(clause); }
  // It holds the clause on `scope` that the assignment falsifies.
  Literal forbids(std::uint32_t scope, std::uint32_t assignment) const {
    return holds({scope & ~assignment, scope & assignment});
  }
  // It holds some clause on `scope`.
  Literal uses(std::uint32_t scope) const { return uses_.at(scope); }
  // Some assignment falsifies none of its clauses.
  Literal satisfiable() const;

  void require_unsatisfiable() const;
  void require_at_most(std::size_t clauses) const;
  // Leaves at least one formula of each class under renaming and negation: the lexicographically
  // greatest (Crawford, Ginsberg, Luks and Roy, "Symmetry-breaking predicates for search
  // problems").
  void break_symmetry() const;

  // The formula that a model of the circuit chooses.
  ShortFormula chosen_by(const Assignment& model) const;

 private:
  Literals forbidding(std::uint32_t assignment) const;
  void require_not_below_image(std::uint32_t swapped, std::uint32_t negated) const;

  Circuit& circuit_;
  int variables_;
  ShortFormula candidates_;
  std::vector<std::uint32_t> scopes_;
  std::map<ShortClause, Literal> holds_;
  std::map<std::uint32_t, Literal> uses_;
};

}  // namespace sataudit::search
