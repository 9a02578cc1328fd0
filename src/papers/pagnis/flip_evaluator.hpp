// The bookkeeping under the pseudocode of section IV, twice: as printed, where every question is
// answered by reading all clauses, and incrementally. A property shows that they answer alike and
// count the same steps.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit::papers::pagnis {

struct Flip {
  Literal literal;  // the one that becomes true
  int net_gain = 0;
  int multiset_cost = 0;  // the clauses that it breaks

  // "Better net gain, or better cost on tie."
  bool better_than(const Flip& other) const {
    return net_gain > other.net_gain ||
           (net_gain == other.net_gain && multiset_cost < other.multiset_cost);
  }
};

class FlipEvaluator {
 public:
  // A value, 0 or 1, for each slot.
  using Values = std::vector<std::uint32_t>;

  virtual ~FlipEvaluator() = default;

  virtual void assign(const Values& values) = 0;
  virtual const Values& values() const = 0;
  virtual std::size_t unsatisfied() const = 0;

  // The unsatisfied clause that has `rank` others before it.
  virtual Clause select(std::size_t rank) = 0;
  // Each requires that the literal is false.
  virtual Flip weigh(Literal literal) = 0;
  virtual void apply(Literal literal) = 0;
  // The first pass's choice: the first of the best flips among the literals of all unsatisfied
  // clauses, if its net gain is positive.
  virtual std::optional<Flip> best_improvement() = 0;

  // The clauses that the printed loops read in select(), weigh(), apply() and best_improvement().
  virtual std::uint64_t steps() const = 0;
};

// Both leave out tautologies and repeated literals.
std::unique_ptr<FlipEvaluator> printed_evaluator(const Formula& formula, const Deadline& deadline);
std::unique_ptr<FlipEvaluator> incremental_evaluator(const Formula& formula);

}  // namespace sataudit::papers::pagnis
