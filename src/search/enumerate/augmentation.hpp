// Formulas up to renaming and negation of variables and order of clauses, each exactly once, by
// canonical augmentation (McKay, "Isomorph-free exhaustive generation"). A formula's parent lacks
// one clause, which is chosen by a rule that ignores names, so the classes form a tree.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "search/enumerate/short_clause.hpp"
#include "support/deadline.hpp"

namespace sataudit::search {

struct Child {
  ShortClause clause;
  std::uint64_t print = 0;  // a fingerprint, equal for isomorphic children
};

// Gives `grown` as a child if, up to symmetry, its last clause is the one that its parent lacks.
// `keys` ranks the clauses, and the parent lacks one of least key. Requires that the last key is a
// least one, that renaming changes no key, and that `grown` leaves no gap in its variables.
std::optional<Child> as_child(const ShortFormula& grown, std::span<const std::uint32_t> keys);

using VisitFormula = std::function<void(const ShortFormula&)>;

struct FormulaTree {
  std::size_t clauses = 0;  // of each leaf
  // The children of a formula on the way to a leaf; some may be isomorphic.
  std::function<std::vector<Child>(const ShortFormula&)> children;

  // The stems: the tree's formulas of `depth` clauses, in a fixed order. They are the pieces of
  // work for threads and shards. Requires depth <= clauses. Throws Expired.
  std::vector<ShortFormula> stems(std::size_t depth, const Deadline& deadline = {}) const;

  // Visits the leaves that grow from a stem; the empty stem gives all. Throws Expired.
  void for_each_leaf(const ShortFormula& stem, const VisitFormula& visit,
                     const Deadline& deadline = {}) const;
};

// All formulas of `clauses` different clauses in which exactly `variables` variables occur. Each
// clause has `least_width` to `most_width` literals, on different variables. Requires
// variables <= most_short_variables.
FormulaTree all_formulas(int variables, int clauses, int least_width, int most_width);

}  // namespace sataudit::search
