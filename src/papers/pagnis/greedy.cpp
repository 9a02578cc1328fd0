// The algorithm as section III tells it, and the single sweep that the author's program for
// industrial files makes. Neither makes a random choice.
#include <algorithm>

#include "papers/pagnis/variants.hpp"
#include "solver/parts/occurrences.hpp"

namespace sataudit::papers::pagnis {
namespace {

class Greedy {
 public:
  // Steps 1 and 2: the dictionary from each literal to its clauses.
  Greedy(const Formula& formula, const GreedyRules& rules, const Run& run)
      : rules_(rules),
        run_(run),
        clauses_(without_repeats(formula)),
        dictionary_(clauses_),
        multiset_(clauses_.size()),
        set_variables_(clauses_.variables()),
        unsatisfied_(clauses_.size()),
        steps_(clauses_.literals().size()) {}

  Outcome solve() {
    first_pass();
    if (run_.trace) run_.trace(fmt::format("the first pass leaves {} unsatisfied", unsatisfied_));
    // Step 8: until no clause is unsatisfied or nothing more can be changed.
    while (rules_.second_pass && unsatisfied_ > 0 && sweep()) continue;
    Outcome outcome = outcome_of(unsatisfied_ == 0, set_variables_.completed(clauses_.variables()),
                                 Answer::unsat);
    outcome.counters.add("sweeps", sweeps_);
    outcome.counters.add("flips", flips_);
    outcome.counters.add("steps", steps_);
    return outcome;
  }

 private:
  // Step 3. Literals that occur equally often stay in the order in which they were first met.
  std::vector<Literal> sorted_dictionary() const {
    std::vector<Literal> keys;
    std::vector<bool> met(2 * clauses_.slots());
    for (const Literal literal : clauses_.literals()) {
      if (!met[literal.index()]) keys.push_back(literal);
      met[literal.index()] = true;
    }
    std::ranges::stable_sort(keys, [this](Literal left, Literal right) {
      return dictionary_[left].size() > dictionary_[right].size();
    });
    return keys;
  }

  // Steps 4 to 6. A negation that is already set came earlier in the order, so its value set is at
  // least as long, and it stays.
  void first_pass() {
    const std::vector<Literal> keys = sorted_dictionary();
    for (const Literal literal : keys) {
      run_.deadline.check();
      if (unsatisfied_ == 0) return;
      if (set_variables_.has_value(literal.variable())) continue;
      const std::size_t open = open_clauses(literal);
      if (rules_.remaining) {
        set(open >= open_clauses(~literal) ? literal : ~literal);
      } else if (open > 0) {
        set(literal);
      }
    }
    // "Continue until all variables (or their respective negations) are set."
    for (const Literal literal : keys) {
      if (!set_variables_.has_value(literal.variable())) set(literal);
    }
  }

  // Step 7: a literal of an unsatisfied clause is set if every clause of its negation is in the
  // multiset more than once. Returns whether any was.
  bool sweep() {
    ++sweeps_;
    const std::uint64_t before = flips_;
    for (std::size_t index = 0; index < clauses_.size(); ++index) {
      for (const Literal literal : clauses_[index]) {
        if (multiset_[index] > 0) break;
        run_.deadline.check();
        const bool free = std::ranges::all_of(dictionary_[~literal], [this](std::uint32_t other) {
          ++steps_;
          return multiset_[other] > 1;
        });
        if (!free) continue;
        for (const std::uint32_t other : read(~literal)) --multiset_[other];
        set(literal);
        ++flips_;
      }
    }
    return flips_ > before;
  }

  std::span<const std::uint32_t> read(Literal literal) {
    steps_ += dictionary_[literal].size();
    return dictionary_[literal];
  }

  std::size_t open_clauses(Literal literal) {
    return std::ranges::count_if(read(literal),
                                 [this](std::uint32_t index) { return multiset_[index] == 0; });
  }

  void set(Literal literal) {
    set_variables_.set(literal);
    for (const std::uint32_t index : read(literal)) unsatisfied_ -= multiset_[index]++ == 0;
    if (!run_.trace) return;
    run_.trace(fmt::format("set {}: {} unsatisfied", literal.dimacs(), unsatisfied_));
  }

  const GreedyRules& rules_;
  const Run& run_;
  Formula clauses_;
  Occurrences dictionary_;
  std::vector<std::uint32_t> multiset_;  // how often each clause is satisfied
  Assignment set_variables_;
  std::size_t unsatisfied_;
  std::uint64_t steps_;
  std::uint64_t sweeps_ = 0;
  std::uint64_t flips_ = 0;
};

class GreedySolver final : public Solver {
 public:
  explicit GreedySolver(const GreedyRules& rules) : rules_(rules) {}

  Traits traits() const override {
    return {.form = rules_.form, .complete = false, .hunt_variables = 20};
  }
  Outcome solve(const Formula& formula, const Run& run) const override {
    return Greedy(formula, rules_, run).solve();
  }
  double memory_needed(const Formula& formula, const Run& /*run*/) const override {
    return linear_memory(formula);
  }
  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override {
    return {abridged_trace(*this, formula, run)};
  }

 private:
  GreedyRules rules_;
};

}  // namespace

std::shared_ptr<const Solver> greedy(const GreedyRules& rules) {
  return std::make_shared<GreedySolver>(rules);
}

}  // namespace sataudit::papers::pagnis
