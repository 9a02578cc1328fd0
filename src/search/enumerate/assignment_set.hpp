// A set of assignments to a few variables, as a truth table. All is inline, so that a caller marked
// SATAUDIT_VECTOR_CODE counts bits with the processor's own instruction.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "search/enumerate/short_clause.hpp"
#include "support/require.hpp"

namespace sataudit::search {

class AssignmentSet {
 public:
  // The share of all assignments that a set holds is counted in units of 1 / whole.
  static constexpr std::uint32_t whole = 1U << 20;

  // The assignments that satisfy the clauses.
  explicit AssignmentSet(int variables, std::span<const ShortClause> clauses = {})
      : word_bits_(std::max(0, variables - variables_in_word)) {
    SATAUDIT_REQUIRE(variables <= most_short_variables);
    std::fill_n(words_.begin(), 1U << word_bits_, ~std::uint64_t{0});
    for (const ShortClause clause : clauses) remove(clause);
  }
  AssignmentSet(const AssignmentSet&) = delete;
  AssignmentSet& operator=(const AssignmentSet&) = delete;

  // Removes those on which the clause is false.
  void remove(ShortClause clause) {
    for_each_falsified(clause, [&](std::uint32_t i, std::uint64_t bits) { words_[i] &= ~bits; });
  }

  // The same, and where the clause is false, `other` is left with just those that were removed.
  void move(ShortClause clause, AssignmentSet& other) {
    for_each_falsified(clause, [&](std::uint32_t i, std::uint64_t bits) {
      other.words_[i] = (other.words_[i] & ~bits) | (words_[i] & bits);
      words_[i] &= ~bits;
    });
  }

  // The share of all assignments that are in the set and on which the clause is false.
  [[gnu::always_inline]] std::uint32_t share(ShortClause clause = {}) const {
    std::uint32_t count = 0;
    for_each_falsified(clause, [&](std::uint32_t i, std::uint64_t bits) {
      count += __builtin_popcountll(words_[i] & bits);
    });
    return count * (whole / 64 >> word_bits_);
  }

 private:
  // The first six variables select a bit of a word, and the others select the word.
  static constexpr int variables_in_word = 6;

  // Entry v holds, for each set of the first six variables, the bits at which all have value v.
  static constexpr auto bits_where = [] {
    std::array<std::array<std::uint64_t, 64>, 2> table{};
    for (std::uint32_t set = 0; set < 64; ++set) {
      for (std::uint32_t bit = 0; bit < 64; ++bit) {
        if ((bit & set) == 0) table[0][set] |= std::uint64_t{1} << bit;
        if ((bit & set) == set) table[1][set] |= std::uint64_t{1} << bit;
      }
    }
    return table;
  }();

  // Calls visit(index, bits) for each word in which the clause is false somewhere.
  template <typename Visit>
  [[gnu::always_inline]] void for_each_falsified(ShortClause clause, Visit visit) const {
    const std::uint64_t bits =
        bits_where[0][clause.positive % 64] & bits_where[1][clause.negative % 64];
    const std::uint32_t fixed = clause.negative >> variables_in_word;
    const std::uint32_t free = ((1U << word_bits_) - 1) & ~(clause.scope() >> variables_in_word);
    std::uint32_t rest = 0;
    do {
      visit(fixed | rest, bits);
      rest = (rest - free) & free;
    } while (rest != 0);
  }

  int word_bits_;
  // Only the first 2^word_bits_ are set.
  std::array<std::uint64_t, 1U << (most_short_variables - variables_in_word)> words_;
};

}  // namespace sataudit::search
