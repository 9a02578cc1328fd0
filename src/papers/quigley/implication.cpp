#include "papers/quigley/implication.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_set>

#include "audit/judges/lemma.hpp"
#include "audit/judges/strays.hpp"
#include "solver/parts/traced.hpp"

namespace sataudit::papers::quigley {
namespace {

using search::ShortClause;
using search::ShortFormula;

int length(ShortClause clause) { return std::popcount(clause.scope()); }
std::uint64_t key_of(ShortClause clause) { return std::bit_cast<std::uint64_t>(clause); }

// Lemma 5.9. A resolvent that has both forms of a terminal is disregarded (section 4).
std::optional<ShortClause> resolvent(ShortClause c, ShortClause d) {
  const std::uint32_t opposite = (c.positive & d.negative) | (c.negative & d.positive);
  if (opposite == 0 || (opposite & (opposite - 1)) != 0) return std::nullopt;
  return (c | d).within(~opposite);
}

bool has_part_of(const ShortFormula& clauses, ShortClause whole) {
  return std::ranges::any_of(clauses, [&](ShortClause each) { return (each | whole) == whole; });
}

class PrintedSteps {
 public:
  PrintedSteps(const Formula& formula, LongResolvents long_resolvents)
      : terminals_(formula.variables()),
        longest_taken_(long_resolvents == LongResolvents::resolved ? 4 : 3),
        longest_added_(long_resolvents == LongResolvents::dropped ? 3 : 4) {
    for (const ShortClause given : search::to_short(formula)) add(given);
  }

  // Each loop also meets the clauses that are added while it runs.
  Derived run(const Deadline& deadline) {
    std::uint64_t passes = 0;
    bool contradicting = false;
    for (std::size_t before = 0; before < instance_.size() && !contradicting; ++passes) {  // (3)
      before = instance_.size();
      for (std::size_t c = 0; c < taken_.size(); ++c) {  // (1)
        deadline.check();
        for (std::size_t d = 0; d < taken_.size(); ++d) {  // (1.a)
          if (const auto implied = resolvent(taken_[c], taken_[d])) add(*implied);
        }
        expand(taken_[c], 0);  // (1.b)
      }
      contradicting = std::ranges::any_of(instance_, [&](ShortClause e) {  // (2)
        return length(e) == 1 && present_.contains(key_of(e.negated()));
      });
    }
    Derived result{contradicting, instance_};
    result.counters.add("passes", passes);
    result.counters.add("comparisons", comparisons_);
    return result;
  }

 private:
  // Steps 1.a.ii and 1.c.i. Section 7 searches the whole instance, so that is what is counted.
  void add(ShortClause clause) {
    if (length(clause) > longest_added_) return;
    comparisons_ += instance_.size();
    if (!present_.insert(key_of(clause)).second) return;
    instance_.push_back(clause);
    if (length(clause) <= longest_taken_) taken_.push_back(clause);
  }

  // Lemma 5.8, with the terminals from `first` on.
  void expand(ShortClause clause, int first) {
    for (int t = first; t < terminals_ && length(clause) < 3; ++t) {
      if ((clause.scope() >> t & 1) != 0) continue;
      for (const bool positive : {true, false}) {
        add(clause.with(1U << t, positive));
        expand(clause.with(1U << t, positive), t + 1);
      }
    }
  }

  int terminals_;
  int longest_taken_;
  int longest_added_;
  ShortFormula instance_;
  ShortFormula taken_;  // those of the instance that step 1 takes
  std::unordered_set<std::uint64_t> present_;
  std::uint64_t comparisons_ = 0;
};

// A clause that contains another implies nothing but clauses that contain what that one implies. So
// it is left out, with all expansions, and the shortest clauses go first.
Derived derive_unsubsumed(const Formula& formula, int longest, const Deadline& deadline) {
  std::set<std::pair<int, ShortClause>> waiting;
  for (const ShortClause given : search::to_short(formula)) waiting.emplace(length(given), given);
  Derived result;
  std::unordered_set<std::uint64_t> seen;
  while (!waiting.empty() && !result.contradicting) {
    deadline.check();
    const ShortClause c = waiting.extract(waiting.begin()).value().second;
    if (has_part_of(result.clauses, c)) continue;
    std::erase_if(result.clauses, [&](ShortClause d) { return (c | d) == d; });
    for (const ShortClause d : result.clauses) {
      const auto implied = resolvent(c, d);
      if (!implied || length(*implied) > longest || !seen.insert(key_of(*implied)).second) continue;
      result.contradicting = result.contradicting || length(*implied) == 0;
      waiting.emplace(length(*implied), *implied);
    }
    result.clauses.push_back(c);
  }
  result.counters.add("resolvents", seen.size());
  return result;
}

// Lemma 5.11 for k = 4: A and B imply E, of four literals, and C and E imply D, of three. Gives the
// values that the first D blocks of which no part is derived. The lemma says that there is none.
ShortFormula missed_shortcuts(const Formula& formula, ShortFormula derived, const Run& run) {
  std::erase_if(derived, [](ShortClause each) { return length(each) > 3; });
  const ShortFormula given = search::to_short(formula);
  for (const ShortClause a : given) {
    run.deadline.check();
    for (const ShortClause b : given) {
      const auto e = resolvent(a, b);
      if (!e || length(*e) != 4) continue;
      for (const ShortClause c : given) {
        const auto d = resolvent(c, *e);
        if (!d || !c.clashes(a) || length(*d) != 3 || has_part_of(derived, *d)) continue;
        const auto text = [](ShortClause each) {
          return audit::in_brackets(search::to_formula({&each, 1}));
        };
        if (run.trace) {
          run.trace(fmt::format("A = {} and B = {} imply E = {}", text(a), text(b), text(*e)));
          run.trace(
              fmt::format("C = {} and E imply D = {}, which is not derived", text(c), text(*d)));
        }
        return {d->negated()};
      }
    }
  }
  return {};
}

class ShortImplication : public TracedSolver {
 public:
  explicit ShortImplication(const Parameters& parameters)
      : long_resolvents_(parameters.text("long") == "stored"    ? LongResolvents::stored
                         : parameters.text("long") == "dropped" ? LongResolvents::dropped
                                                                : LongResolvents::resolved),
        stray_(audit::wants_stray(parameters)) {}

  Traits traits() const override {
    return {.form = Form::exact_three,
            .max_variables = search::variables_in_a_mask,
            .hunt_variables = 18};
  }

  Outcome solve(const Formula& formula, const Run& run) const override {
    const Derived derived = derive(formula, long_resolvents_, run);
    Outcome outcome{.answer = derived.contradicting ? Answer::unsat : Answer::sat,
                    .counters = derived.counters};
    if (derived.contradicting) return outcome;
    if (run.trace) {
      const auto shortest = std::ranges::min(derived.clauses, {}, length);
      run.trace(fmt::format("nothing new is implied; the shortest clause has {} literals",
                            length(shortest)));
    }
    if (stray_)
      outcome.model = audit::first_stray(formula, missed_shortcuts(formula, derived.clauses, run),
                                         run.deadline);
    return outcome;
  }

 private:
  LongResolvents long_resolvents_;
  bool stray_;
};

}  // namespace

Derived derive(const Formula& formula, LongResolvents long_resolvents, const Run& run) {
  if (run.literal) return PrintedSteps(formula, long_resolvents).run(run.deadline);
  return derive_unsubsumed(formula, long_resolvents == LongResolvents::resolved ? 4 : 3,
                           run.deadline);
}

Algorithm algorithm() {
  return {
      "quigley",
      "implication between clauses of up to three literals (section 6)",
      {{"long",
        "stored",
        "what becomes of a resolvent of four literals",
        {"stored", "dropped", "resolved"}},
       audit::stray_parameter("the negation of a missed D of Lemma 5.11")},
      [](const Parameters& parameters) { return std::make_shared<ShortImplication>(parameters); }};
}

}  // namespace sataudit::papers::quigley
