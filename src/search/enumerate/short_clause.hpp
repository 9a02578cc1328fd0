// Clauses over a few variables as bit masks: for the searches for the smallest counterexamples, and
// for algorithms that are too slow for many variables anyway.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "cnf/formula.hpp"

namespace sataudit::search {

inline constexpr int most_short_variables = 13;  // the most that a search enumerates
inline constexpr int variables_in_a_mask = 32;

// The number of bits in a mask of 16, without a call on processors that have no such instruction.
constexpr int count_bits(std::uint32_t mask) {
  mask -= mask >> 1 & 0x5555;
  mask = (mask & 0x3333) + (mask >> 2 & 0x3333);
  mask = (mask + (mask >> 4)) & 0x0f0f;
  return static_cast<int>((mask + (mask >> 8)) & 31);
}

// Bit v - 1 stands for variable v, here and in an assignment.
struct ShortClause {
  std::uint32_t positive = 0;
  std::uint32_t negative = 0;

  std::uint32_t scope() const { return positive | negative; }
  int width() const { return count_bits(scope()); }  // among the first 16 variables
  bool clashes(ShortClause other) const {
    return ((positive & other.negative) | (negative & other.positive)) != 0;
  }
  bool shares_literal(ShortClause other) const {
    return ((positive & other.positive) | (negative & other.negative)) != 0;
  }
  // With one more literal, on the variable whose bit is `bit`.
  ShortClause with(std::uint32_t bit, bool sign) const {
    return {positive | (sign ? bit : 0), negative | (sign ? 0 : bit)};
  }
  ShortClause operator|(ShortClause other) const {
    return {positive | other.positive, negative | other.negative};
  }
  ShortClause negated() const { return {negative, positive}; }
  ShortClause within(std::uint32_t variables) const {
    return {positive & variables, negative & variables};
  }
  auto operator<=>(const ShortClause&) const = default;  // NOLINT(modernize-use-nullptr)
};

using ShortFormula = std::vector<ShortClause>;

// The literals that occur.
inline ShortClause literals_of(std::span<const ShortClause> clauses) {
  ShortClause all;
  for (const ShortClause clause : clauses) all = all | clause;
  return all;
}

// The subsets of a mask, in increasing order: all values of the variables in a scope.
std::vector<std::uint32_t> subsets_of(std::uint32_t mask);

// Every clause of `least` to `most` literals: the widest first, and those of one scope together.
ShortFormula all_clauses(int variables, int least, int most);

// Declares no variable above the highest that occurs.
Formula to_formula(std::span<const ShortClause> clauses);
// Each requires no tautology, and at most variables_in_a_mask variables.
ShortClause to_short(Clause clause);
ShortFormula to_short(const Formula& formula);

}  // namespace sataudit::search
