// Every clause of three variables, each with a flag: the state of the algorithms that strike out
// what a formula rules out. A type is a set of three variables; types come in lexicographic order.
// Filling f of a type has its first, second and third literal positive where bit 2, 1 and 0 of f is
// set.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "cnf/formula.hpp"
#include "support/exhibit.hpp"

namespace sataudit {

using ClauseType = std::array<Variable, 3>;  // increasing
using PossibleClause = std::array<Literal, 3>;

inline PossibleClause filled(const ClauseType& type, unsigned filling) {
  return {Literal(type[0], (filling & 4) != 0), Literal(type[1], (filling & 2) != 0),
          Literal(type[2], (filling & 1) != 0)};
}

struct PossibleClauses {
  int variables = 0;
  std::vector<ClauseType> types;
  std::vector<std::uint8_t> active;  // for each type, one bit for each filling

  // A clause starts active if it is absent from the formula. Requires Form::exact_three.
  explicit PossibleClauses(const Formula& formula);

  // Clause k is filling k % 8 of type k / 8.
  std::size_t size() const { return 8 * types.size(); }
  PossibleClause clause(std::size_t k) const { return filled(types[k / 8], k % 8); }
  bool is_active(std::size_t k) const { return (active[k / 8] >> k % 8 & 1) != 0; }
  void deactivate(std::size_t k) { active[k / 8] &= static_cast<std::uint8_t>(~(1U << k % 8)); }
  std::size_t count_active() const;

  bool operator==(const PossibleClauses&) const = default;
};

// One character a variable, such as "10-0-".
std::string clause_line(const PossibleClause& clause, int variables);

// What is left of `start` at the `end`, one row a type; nothing if that is too large to look at.
std::vector<Exhibit> surviving_clauses(const PossibleClauses& start, const PossibleClauses& end);

}  // namespace sataudit
