// The algorithms that go by this paper's name, before algorithms.cpp gives them parameters.
#pragma once

#include <memory>

#include "solver/stochastic/stochastic_search.hpp"

namespace sataudit::papers::pagnis {

struct GreedyRules {
  Form form = Form::cnf;
  // A literal is compared with its negation by the clauses that are still unsatisfied, in place of
  // all its clauses.
  bool remaining = false;
  bool second_pass = true;
};

// Section III's algorithm, or without its second pass the author's sweep. Counters: `sweeps` of the
// second pass; `flips` that it makes; `steps`, the entries of value sets that both passes read.
std::shared_ptr<const Solver> greedy(const GreedyRules& rules);

enum class FirstPass {
  descent,   // section IV: a random assignment, then the best improving flip until none is left
  majority,  // the released program: each variable takes its more frequent sign, true on a tie
};

// start() is the first pass, and each step() one of the `iterations` times n iterations of the
// second. The state has a value, 0 or 1, for each slot. Counters: `iterations` of the second pass;
// `flips` in both; `steps`, the clauses that the printed loops read.
std::unique_ptr<StochasticSearch> two_pass(const Formula& formula, FirstPass first_pass,
                                           std::uint64_t iterations, const Run& run);

}  // namespace sataudit::papers::pagnis
