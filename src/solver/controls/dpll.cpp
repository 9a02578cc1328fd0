// Davis, Logemann and Loveland, "A machine program for theorem-proving": unit propagation and
// backtracking, with no learning. It branches on the variable that weighs most in short clauses.
#include <fmt/format.h>

#include <algorithm>

#include "cnf/compact.hpp"
#include "solver/controls/controls.hpp"
#include "solver/parts/occurrences.hpp"
#include "support/require.hpp"

namespace sataudit {
namespace {

class DpllSearch {
 public:
  DpllSearch(const Compact& input, const Run& run)
      : input_(input),
        formula_(input.formula),
        run_(run),
        occurrences_(formula_),
        is_true_(2 * formula_.slots()),
        weights_(2 * formula_.slots()),
        true_literals_(formula_.size()) {
    SATAUDIT_REQUIRE(without_repeats(input.formula) == input.formula);
    for (std::size_t i = 0; i < formula_.size(); ++i) {
      not_false_.push_back(formula_[i].size());
      if (formula_[i].size() <= 1) short_clauses_.push_back(i);
    }
  }

  Outcome solve() {
    Outcome outcome;
    outcome.answer = search() ? Answer::sat : Answer::unsat;
    if (outcome.answer == Answer::sat) {
      Assignment model;
      for (const Literal literal : trail_) model.set(literal);
      outcome.model = input_.restore(model.completed(formula_.variables()));
    }
    outcome.counters.add("decisions", decisions_);
    outcome.counters.add("assignments", assignments_);
    return outcome;
  }

 private:
  bool search() {
    std::vector<std::size_t> untried;  // places on the trail whose other branch is still open
    while (true) {
      run_.deadline.check();
      if (propagate()) {
        const Literal choice = choose();
        if (choice == Literal()) return true;
        ++decisions_;
        untried.push_back(trail_.size());
        assign(choice, "decide");
      } else {
        if (untried.empty()) return false;
        const Literal failed = trail_[untried.back()];
        while (trail_.size() > untried.back()) unassign();
        untried.pop_back();
        short_clauses_.clear();
        assign(~failed, "conflict; try");
      }
    }
  }

  bool is_open(Literal literal) const {
    return is_true_[literal.index()] == 0 && is_true_[(~literal).index()] == 0;
  }

  // Returns false on a conflict.
  bool propagate() {
    while (!short_clauses_.empty()) {
      const std::size_t i = short_clauses_.back();
      short_clauses_.pop_back();
      if (true_literals_[i] > 0) continue;
      if (not_false_[i] == 0) return false;
      const Clause clause = formula_[i];
      assign(*std::ranges::find_if(clause, [&](Literal each) { return is_open(each); }), "unit");
    }
    return true;
  }

  // No literal if every clause is satisfied.
  Literal choose() {
    std::ranges::fill(weights_, 0);
    for (std::size_t i = 0; i < formula_.size(); ++i) {
      if (true_literals_[i] > 0) continue;
      const std::uint64_t weight = std::uint64_t{1}
                                   << 2 * (6 - std::min<std::size_t>(not_false_[i], 6));
      for (const Literal literal : formula_[i]) weights_[literal.index()] += weight;
    }
    Literal best;
    double best_score = 1;
    for (Variable v = 1; v <= formula_.variables(); ++v) {
      const std::uint64_t positive = weights_[Literal(v).index()];
      const std::uint64_t negative = weights_[Literal(-v).index()];
      const double score = static_cast<double>(positive + 1) * static_cast<double>(negative + 1);
      if (score > best_score && is_open(Literal(v))) {
        best = Literal(v, positive >= negative);
        best_score = score;
      }
    }
    return best;
  }

  void assign(Literal literal, std::string_view why) {
    if (run_.trace) run_.trace(fmt::format("{} {}", why, input_.restore(literal).dimacs()));
    ++assignments_;
    trail_.push_back(literal);
    is_true_[literal.index()] = 1;
    for (const std::size_t i : occurrences_[literal]) ++true_literals_[i];
    for (const std::size_t i : occurrences_[~literal]) {
      if (--not_false_[i] <= 1) short_clauses_.push_back(i);
    }
  }

  void unassign() {
    const Literal literal = trail_.back();
    trail_.pop_back();
    is_true_[literal.index()] = 0;
    for (const std::size_t i : occurrences_[literal]) --true_literals_[i];
    for (const std::size_t i : occurrences_[~literal]) ++not_false_[i];
  }

  const Compact& input_;
  const Formula& formula_;
  const Run& run_;
  Occurrences occurrences_;
  std::vector<char> is_true_;  // these two by Literal::index()
  std::vector<std::uint64_t> weights_;
  std::vector<std::size_t> true_literals_;  // these two by clause
  std::vector<std::size_t> not_false_;
  std::vector<std::size_t> short_clauses_;  // that may be unit or empty
  std::vector<Literal> trail_;
  std::uint64_t decisions_ = 0;
  std::uint64_t assignments_ = 0;
};

class Dpll : public Solver {
 public:
  Traits traits() const override { return {}; }
  Outcome solve(const Formula& formula, const Run& run) const override {
    const Compact input = compact(without_repeats(formula));
    Outcome outcome = DpllSearch(input, run).solve();
    if (outcome.model) outcome.model = outcome.model->completed(highest_variable(formula));
    return outcome;
  }
};

}  // namespace

std::shared_ptr<const Solver> make_dpll(const Parameters& /*none*/) {
  return std::make_shared<Dpll>();
}

}  // namespace sataudit
