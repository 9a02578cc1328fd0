#include "solver/parts/triple_table.hpp"

#include "support/require.hpp"

namespace sataudit {

TripleTable::TripleTable(const PossibleClauses& clauses)
    : literals_(~Set{0} >> (64 - 2 * clauses.variables)), thirds_(2 * clauses.variables) {
  SATAUDIT_REQUIRE(clauses.variables >= 3 && clauses.variables <= most_variables);
  for (int x = 0; x < 2 * clauses.variables; ++x) pairs_[x] = literals_ & ~both(only(x));
  for (std::size_t k = 0; k < clauses.size(); ++k) {
    if (clauses.is_active(k)) toggle(clauses.clause(k));
  }
}

void TripleTable::toggle(const PossibleClause& triple) {
  for (std::size_t i = 0; i < 3; ++i) {
    const int x = place(triple[i]);
    const int y = place(triple[(i + 1) % 3]);
    thirds_[y][x] = thirds_[x][y] ^= only(place(triple[(i + 2) % 3]));
  }
}

bool TripleTable::has(const PossibleClause& triple) const {
  const int x = place(triple[0]);
  const int y = place(triple[1]);
  return (pairs_[x] & only(y)) != 0 && (thirds(x, y) & only(place(triple[2]))) != 0;
}

bool TripleTable::remove(const PossibleClause& triple) {
  if (has(triple)) toggle(triple);
  return reduce();
}

bool TripleTable::survives(const PossibleClause& imposed) const {
  Row pairs = pairs_;
  for (const Literal literal : imposed) {
    pairs[place(~literal)] = 0;
    for (std::size_t x = 0; x < thirds_.size(); ++x) pairs[x] &= ~only(place(~literal));
  }
  return reduce(pairs);
}

bool TripleTable::reduce(Row& pairs) const {
  for (bool changed = true; changed;) {
    changed = false;
    for (int x = 0; x < std::ssize(thirds_); ++x) {
      for (Set rest = pairs[x] & (only(x) - 1); rest != 0; rest &= rest - 1) {
        const int y = std::countr_zero(rest);
        if (both((thirds_[x][y] & pairs[x] & pairs[y]) | only(x) | only(y)) == literals_) continue;
        pairs[x] &= ~only(y);
        pairs[y] &= ~only(x);
        changed = true;
      }
    }
  }
  return (pairs[0] | pairs[1]) != 0;
}

void TripleTable::write_to(PossibleClauses& clauses) const {
  for (std::size_t k = 0; k < clauses.size(); ++k) {
    if (!has(clauses.clause(k))) clauses.deactivate(k);
  }
}

}  // namespace sataudit
