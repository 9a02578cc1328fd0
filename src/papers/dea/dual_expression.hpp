// The dual expression algorithms of section 3. The active chain holds one part of some of the
// clauses: a literal in DEA1, a 2-clause in DEA2. While the chain is consistent a round adds a part
// of an unsatisfied clause, and while it is not a round discards a part. The forced versions add
// only what keeps the chain consistent, so they never discard.
#pragma once

#include <string>
#include <vector>

#include "solver/parts/two_sat.hpp"
#include "solver/stochastic/stochastic_search.hpp"

namespace sataudit::papers::dea {

struct Variant {
  int width = 2;  // of a part: 1 for DEA1, 2 for DEA2
  bool forced = false;
  std::uint64_t constant = 4;  // C in the budget of C n N rounds (A2)
  bool implied = false;        // a clause that the chain implies counts as satisfied
  bool random_order = false;   // a forced round tries the three parts in random order
};

// Part 0, 1 or 2 of a clause, in the order of section 3.1: (a b), (a c), (b c).
inline Pair part_of(Clause clause, int width, std::size_t which) {
  if (width == 1) return {clause[which], clause[which]};
  return {clause[which == 2 ? 1 : 0], clause[which == 0 ? 1 : 2]};
}

// The state has an entry for each clause: 0 if it has no part in the chain, else 1 + the part.
// Counters: `rounds`; `inconsistent`, those that discard; `refused`, the parts tried that did not
// fit; `tests`, the calls of Test1CNF or Test2CNF; `steps`, the parts that those calls read.
class DualExpression final : public StochasticSearch {
 public:
  // Requires Form::exact_three.
  DualExpression(const Formula& formula, const Variant& variant, const Run& run);

  void start(Chance& chance) override;
  void step(Chance& chance) override;
  bool solved() const override { return consistent_ && unsatisfied().empty(); }
  State state() const override { return parts_; }
  void restore(const State& state) override;
  Outcome outcome(const Budget& taken) const override;

  bool consistent() const { return consistent_; }
  // A forced run has found that no part of some clause fits, and so can never finish.
  bool at_dead_end() const { return dead_end_; }
  Pair part(std::size_t clause, std::size_t which) const;
  // "(1 -2)", or "1" in DEA1.
  std::string name_of_part(std::size_t clause, std::size_t which) const;

 private:
  const std::vector<std::uint32_t>& unsatisfied() const {
    return variant_.implied ? not_implied_ : absent_;
  }
  void add(std::uint32_t clause, std::size_t which);
  void discard(std::size_t place);
  void force(std::uint32_t clause, Chance& chance);
  bool fits(std::uint32_t clause, std::size_t which);
  bool test();
  bool test_1cnf();
  bool holds(Literal literal) const;
  void count_test(std::size_t parts);
  void look_at_chain();

  const Formula& formula_;
  Variant variant_;
  State parts_;
  std::vector<Pair> chain_;
  std::vector<std::uint32_t> sources_;      // the clause of each part of the chain
  std::vector<std::uint32_t> absent_;       // the clauses with no part in the chain
  std::vector<std::uint32_t> places_;       // of each such clause in absent_
  std::vector<std::uint32_t> not_implied_;  // those of them that the chain does not imply
  std::vector<bool> blocked_;               // clauses of which no part has fitted
  bool consistent_ = true;
  bool dead_end_ = false;

  TwoSat two_sat_;
  std::vector<std::uint64_t> seen_;  // for each literal, the last Test1CNF that met it
  std::uint64_t tests_run_ = 0;
  bool has_model_ = false;  // holds() gives a model of the chain

  std::uint64_t inconsistent_ = 0;
  std::uint64_t refused_ = 0;
  std::uint64_t tests_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace sataudit::papers::dea
