// A complete assignment with the counts that local search needs, kept up to date as variables flip.
// A flip visits only the clauses of its variable and allocates nothing. Each clause keeps the XOR
// of its true variables, which names the only one when one is left. Whether a clause changes state
// cannot be predicted, so the loops add the outcome of a comparison in place of branching on it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"
#include "solver/parts/occurrences.hpp"
#include "solver/stochastic/chance.hpp"
#include "support/require.hpp"

namespace sataudit {

// What a FlipCounts keeps. Each includes those before it.
enum class Tracked { unsatisfied, breaks, makes };

template <Tracked tracked>
class FlipCounts {
 public:
  // A value, 0 or 1, for each slot.
  using Values = std::vector<std::uint32_t>;

  // Drops tautologies and repeated literals. Call assign() or randomise() before anything else.
  explicit FlipCounts(const Formula& formula);

  void assign(const Values& values);
  void randomise(Chance& chance);
  // Requires that the literal is false.
  void make_true(Literal literal);

  // The formula that clause indices refer to.
  const Formula& formula() const { return formula_; }
  const Occurrences& occurrences() const { return occurrences_; }
  const Values& values() const { return values_; }
  Assignment assignment() const;
  Literal false_literal(Variable variable) const { return {variable, values_[variable] == 0}; }

  bool satisfied(std::size_t clause) const { return clauses_[clause].true_literals > 0; }
  // In no particular order.
  std::span<const std::uint32_t> unsatisfied() const { return {unsatisfied_.data(), open_}; }
  // The clauses that a flip of the variable would make false.
  int breaks(Variable variable) const {
    SATAUDIT_REQUIRE(tracked >= Tracked::breaks);
    return breaks_[variable];
  }
  // The clauses that a flip of the variable would make true.
  int makes(Variable variable) const {
    SATAUDIT_REQUIRE(tracked >= Tracked::makes);
    return makes_[variable];
  }

 private:
  struct Counts {
    std::uint32_t true_literals = 0;
    std::uint32_t true_variables = 0;  // their XOR
  };

  void recount();
  void add_makes(std::uint32_t clause, int amount);

  Formula formula_;
  Occurrences occurrences_;
  Values values_;
  std::vector<Counts> clauses_;
  std::vector<std::uint32_t> unsatisfied_;  // the first open_ entries count
  std::vector<std::uint32_t> places_;       // of each unsatisfied clause in unsatisfied_
  std::vector<std::uint32_t> made_;         // scratch: the clauses that a flip makes true
  std::size_t open_ = 0;
  std::vector<int> breaks_;  // its size is a power of two, so that any XOR is an index
  std::vector<int> makes_;
};

}  // namespace sataudit
