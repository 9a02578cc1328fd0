// A cell holds the formulas of exactly n variables and m clauses. Cells go by n + m, then by n, and
// one is left out if a known counterexample is as small in both ways.
#include "audit/minimum/methods.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "audit/minimum/known_sizes.hpp"
#include "audit/minimum/sharded_walk.hpp"
#include "search/generate/generators.hpp"
#include "solver/capabilities.hpp"
#include "solver/fault_of.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr double default_command_timeout = 5;
constexpr int invariance_trials = 32;

class ByEnumeration {
 public:
  ByEnumeration(const Target& target, const MinimumOptions& options)
      : target_(target),
        options_(options),
        form_(target.traits().form),
        least_width_(form_ == Form::cnf           ? 0
                     : form_ == Form::exact_three ? 3
                                                  : 1),
        most_width_(form_ == Form::two ? 2 : 3),
        most_variables_(options.variables.value_or(search::most_short_variables)),
        most_clauses_(options.clauses.value_or(ExcludedSizes::any)),
        walk_(command(most_clauses_, fmt::format(" --seed {} --variants {} --timeout {}",
                                                 options.seed, options.variants, timeout())),
              options) {
    if (const int limit = target.traits().max_variables; limit > 0) {
      most_variables_ = std::min(most_variables_, limit);
    }
    for (int n = 0; n <= most_variables_; ++n) {
      candidates_.push_back(
          static_cast<int>(search::all_clauses(n, least_width_, most_width_).size()));
      const int fewest = std::max((n + most_width_ - 1) / most_width_, form_ == Form::cnf ? 0 : 1);
      clean_.push_back(fewest > candidates_.back() ? ExcludedSizes::any : fewest - 1);
    }
  }

  Minimum run() {
    const bool limited = options_.clauses || options_.deadline.remaining() != forever;
    std::vector<std::string> notes;
    try {
      try_cells(limited ? options_.deadline : Deadline::after(default_enumeration_seconds));
      walk_.finish();
    } catch (const Expired&) {
      notes.push_back(
          fmt::format("The enumeration stopped within {}; --time gives it longer.", cell_));
    }
    if (unknown_ > 0) {
      notes.push_back(
          fmt::format("The target answered unknown in {}. That is no fault, so the bounds do not "
                      "show that it solves those formulas.",
                      count_of(unknown_, "run")));
    }
    if (depends_on_names()) {
      notes.emplace_back(
          "A fault comes and goes, by chance or with the names, signs or order in a formula, so "
          "nothing is proved: a smaller formula may fail in a run that was not made. hunt reports "
          "such faults.");
    } else if (options_.shard.count == 1 || walk_.clean_in_every_shard()) {
      add_bounds();
    } else {
      notes.emplace_back(one_shard_note);
    }
    const std::string assumption = fmt::format(
        "names, signs and order do not matter, and counting only formulas of distinct clauses on "
        "at most {} distinct variables each",
        most_width_);
    Minimum result = known_.conclude(target_, {.assuming = assumption}, options_);
    result.assumptions = {
        fmt::format("Only formulas of distinct clauses count, each of {} to {} literals on "
                    "distinct variables, with no variable unused.",
                    least_width_, most_width_),
        fmt::format("The target is deterministic, and renaming or negating variables or reordering "
                    "clauses or literals changes no fault. Each class was tried in {}.",
                    count_of(options_.variants + 1, "form"))};
    result.notes.insert(result.notes.begin(), notes.begin(), notes.end());
    result.formulas = walk_.formulas();
    return result;
  }

 private:
  double timeout() const {
    return options_.timeout.value_or(
        capabilities_of(target_).separate_process ? default_command_timeout : forever);
  }

  std::string command(int clauses, const std::string& more = "") const {
    return minimum_command(target_) + fmt::format(" --variables {}", most_variables_) +
           (clauses == ExcludedSizes::any ? "" : fmt::format(" --clauses {}", clauses)) + more;
  }

  bool fails(const Formula& formula, bool satisfiable, const Deadline& deadline) const {
    const Run run{.seed = options_.seed, .literal = options_.literal, .deadline = deadline};
    const Outcome outcome = target_.solve(formula, run, timeout());
    if (outcome.ending == Ending::answered && outcome.answer == Answer::unknown) ++unknown_;
    return fault_of(formula, outcome, satisfiable, deadline).has_value();
  }

  void try_cells(const Deadline& deadline) {
    const int largest = most_variables_ + std::min(most_clauses_, candidates_.back());
    for (int size = 0; size <= largest; ++size) {
      for (int n = 0; n <= std::min(size, most_variables_); ++n) {
        const int m = size - n;
        if (m - 1 != clean_[n] || m > most_clauses_ || known_.has_point_within(n, m)) continue;
        if (cell_is_clean(n, m, deadline)) clean_[n] = m == candidates_[n] ? ExcludedSizes::any : m;
      }
    }
  }

  bool cell_is_clean(int variables, int clauses, const Deadline& deadline) {
    const auto test = [&](const search::ShortFormula& leaf) -> std::optional<Formula> {
      Formula formula = search::to_formula(leaf);
      const bool satisfiable = is_satisfiable(formula, options_.oracle, deadline);
      Random random(derive_seed(options_.seed, formula.hash()));
      for (int variant = 0; variant <= options_.variants; ++variant) {
        if (variant > 0) formula = search::scrambled(formula, random);
        if (fails(formula, satisfiable, deadline)) return formula;
      }
      return std::nullopt;
    };
    cell_ = fmt::format("the formulas of {} and {}", count_of(variables, "variable"),
                        count_of(clauses, "clause"));
    const auto number = static_cast<std::uint64_t>(variables + clauses) * 16 + variables;
    const auto failing = walk_.run(
        {number, cell_, search::all_formulas(variables, clauses, least_width_, most_width_),
         static_cast<std::size_t>(std::min(clauses, 4)), test},
        deadline);
    if (failing) known_.offer(*failing, "the enumeration of " + cell_);
    return !failing;
  }

  // Whether a counterexample passes in another form, which shows the assumption false. After an
  // interrupt that cannot be tried, and is taken to be so.
  bool depends_on_names() const {
    Random random(derive_seed(options_.seed, "invariance"));
    try {
      for (const KnownSizes::Point& point : known_.points()) {
        const bool satisfiable = is_satisfiable(point.formula);
        const Stopwatch trying;  // a fault may be a time-out
        for (int trial = 0; trial < invariance_trials && trying.seconds() < 10; ++trial) {
          if (!fails(search::scrambled(point.formula, random), satisfiable, {})) return true;
        }
      }
    } catch (const Expired&) {
      return true;
    }
    return false;
  }

  void add_bounds() {
    int clauses = ExcludedSizes::any;
    const std::string method = "an enumeration of all formulas";
    for (int n = 0; n <= most_variables_; ++n) {
      clauses = std::min(clauses, clean_[n]);
      if (clauses < 0) return;
      known_.add({n, clauses, method, false, command(most_clauses_)});
      // So few clauses cannot hold more variables.
      known_.add({ExcludedSizes::any, std::min(clauses, n / most_width_), method, false,
                  command(most_clauses_)});
    }
  }

  const Target& target_;
  const MinimumOptions& options_;
  Form form_;
  int least_width_;
  int most_width_;
  int most_variables_;
  int most_clauses_;
  ShardedWalk walk_;
  KnownSizes known_;
  std::vector<int> candidates_;  // for each number of variables, the clauses that there are
  std::vector<int> clean_;       // for each, up to how many clauses no formula fails
  std::string cell_;
  mutable std::atomic<std::uint64_t> unknown_ = 0;  // answers
};

}  // namespace

Minimum minimum_by_enumeration(const Target& target, const MinimumOptions& options) {
  return ByEnumeration(target, options).run();
}

}  // namespace sataudit::audit
