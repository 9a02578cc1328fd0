// Sergey Kardash, "Algorithmic complexity of pair cleaning method for k-satisfiability problem",
// for k = 3.
#pragma once

#include "search/enumerate/short_clause.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::kardash {

// The value set of a clause combination (Definition 7).
struct ValueSet {
  std::uint32_t variables = 0;      // twelve at most
  std::vector<std::uint16_t> rows;  // bit i is the value of the i-th lowest of them

  search::ShortClause values(std::uint16_t row) const;
};

struct Cleaned {
  bool empty = false;  // Definition 12
  std::vector<ValueSet> sets;
  Counters counters;
};

// Definition 15. With fewer than four clause groups there is one combination of them all if
// `one_if_few`, and else none. Unless run.literal, only the sets with the most variables are given;
// each other is a projection of one of them.
Cleaned clean_pairs(const Formula& formula, bool one_if_few, const Run& run);

Algorithm algorithm();

}  // namespace sataudit::papers::kardash
