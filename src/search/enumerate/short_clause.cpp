#include "search/enumerate/short_clause.hpp"

#include "support/require.hpp"

namespace sataudit::search {

std::vector<std::uint32_t> subsets_of(std::uint32_t mask) {
  std::vector<std::uint32_t> subsets{0};
  while (subsets.back() != mask) subsets.push_back((subsets.back() - mask) & mask);
  return subsets;
}

ShortFormula all_clauses(int variables, int least, int most) {
  ShortFormula clauses;
  for (int width = most; width >= least; --width) {
    for (std::uint32_t scope = 0; scope < 1U << variables; ++scope) {
      if (std::popcount(scope) != width) continue;
      for (const std::uint32_t negative : subsets_of(scope)) {
        clauses.push_back({scope & ~negative, negative});
      }
    }
  }
  return clauses;
}

Formula to_formula(std::span<const ShortClause> clauses) {
  Formula formula;
  for (const ShortClause clause : clauses) {
    for (std::uint32_t rest = clause.scope(); rest != 0; rest &= rest - 1) {
      const int place = std::countr_zero(rest);
      formula.push(Literal(place + 1, (clause.positive >> place & 1) != 0));
    }
    formula.close();
  }
  return formula;
}

ShortClause to_short(Clause clause) {
  ShortClause masks;
  for (const Literal literal : clause) {
    SATAUDIT_REQUIRE(literal.variable() <= variables_in_a_mask);
    masks = masks.with(1U << (literal.variable() - 1), literal.positive());
  }
  SATAUDIT_REQUIRE((masks.positive & masks.negative) == 0);
  return masks;
}

ShortFormula to_short(const Formula& formula) {
  ShortFormula clauses;
  for (const Clause clause : formula) clauses.push_back(to_short(clause));
  return clauses;
}

}  // namespace sataudit::search
