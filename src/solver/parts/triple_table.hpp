// PossibleClauses as bit masks, for the tuned versions of algorithms that strike out triples of
// literals. A triple is kept only while its three pairs are, and a pair only while every other
// variable has a literal that makes a triple with it.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "solver/parts/possible_clauses.hpp"

namespace sataudit {

class TripleTable {
 public:
  static constexpr int most_variables = 32;

  // A set of literals. Literal x is bit x, as place() numbers them.
  using Set = std::uint64_t;
  static int place(Literal literal) { return static_cast<int>(literal.index()) - 2; }
  static constexpr Set only(int x) { return Set{1} << x; }
  // Both literals of each variable of which the set has one.
  static constexpr Set both(Set set) { return ((set | set >> 1) & 0x5555'5555'5555'5555) * 3; }

  // Requires three to most_variables variables.
  explicit TripleTable(const PossibleClauses& clauses);

  Set literals() const { return literals_; }
  // The literals that make a triple with x and y. Requires that these two are a pair.
  Set thirds(int x, int y) const { return thirds_[x][y] & pairs_[x] & pairs_[y]; }
  bool has(const PossibleClause& triple) const;

  // Each drops the pairs that have lost that support, until none is left to drop, and returns
  // whether anything remains.
  bool reduce() { return reduce(pairs_); }
  bool remove(const PossibleClause& triple);
  // Whether anything remains after reducing a copy that lacks the negations of these literals.
  bool survives(const PossibleClause& imposed) const;

  void write_to(PossibleClauses& clauses) const;

 private:
  using Row = std::array<Set, 2 * most_variables>;

  bool reduce(Row& pairs) const;
  void toggle(const PossibleClause& triple);

  Set literals_;
  Row pairs_{};
  std::vector<Row> thirds_;
};

}  // namespace sataudit
