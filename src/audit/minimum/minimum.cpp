// With a theory, the work goes from what is quick and says most to what is slow: a search for small
// counterexamples, queries that settle the fewest variables, the quick part of the bound on
// clauses, the other points of the frontier, and the rest of that bound.
#include "audit/minimum/minimum.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/minimum/known_sizes.hpp"
#include "audit/minimum/methods.hpp"
#include "audit/minimum/sharded_walk.hpp"
#include "cnf/dimacs.hpp"
#include "search/enumerate/probes.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"
#include "support/require.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// A core with so many clauses has at most as many variables as the enumeration can hold.
constexpr int most_core_clauses = search::most_short_variables + 1;

// A level is a number of clauses. Case i of a level has the stage number level * most_cases + i.
constexpr std::uint64_t most_cases = 64;

class Prover {
 public:
  Prover(const Target& target, const Theory& theory, const MinimumOptions& options)
      : target_(target),
        theory_(theory),
        options_(options),
        timed_(options.deadline.remaining() != forever),
        last_level_(options.clauses.value_or(timed_ ? most_core_clauses : theory.quick_clauses)),
        is_plain_(ShardedWalk::has_begun(campaign(false), options)),
        cores_(campaign(goes_by_cases(last_level_)), options) {
    if (last_level_ > most_core_clauses) {
      fail("--clauses is at most {} for {}", most_core_clauses, target.name);
    }
    for (const ExcludedSizes& bound : stored_bounds(theory.stored)) known_.add(bound);
  }

  Minimum run() {
    const bool whole = options_.shard.count == 1;
    within(1, [&](const Deadline& deadline) {
      if (whole) {
        search(2 * rounds_in_cycle, deadline);
        settle_fewest_variables(deadline);
        prove_points(theory_.quick_variables, deadline);
      }
      raise_clause_bound(std::min(last_level_, theory_.quick_clauses), deadline);
    });
    if (whole && (timed_ || options_.variables)) {
      const int most = options_.variables.value_or(theory_.quick_variables + 1);
      within(options_.variables ? 1 : 0.5, [&](const Deadline& each) { prove_points(most, each); });
    }
    if (whole && timed_ && !options_.clauses) {
      within(0.2, [&](const Deadline& deadline) { search(UINT32_MAX, deadline); });
    }
    within(1, [&](const Deadline& deadline) {
      raise_clause_bound(last_level_, deadline);
      cores_.finish();
      if (!whole && cores_.clean_in_every_shard()) add_core_bound(ExcludedSizes::any, last_level_);
    });

    // Each point is a core.
    Minimum result = known_.conclude(target_, {.passes = {"delete clauses"}}, options_);
    result.assumptions = theory_.query_lemmas;
    result.assumptions.emplace_back(
        "Symmetry: renaming and negating variables changes no answer, so one formula of each class "
        "is enough.");
    result.assumptions.emplace_back(
        "Monotonicity: every part of an accepted formula is accepted, so a counterexample with "
        "fewest clauses is minimally unsatisfiable.");
    for (const std::string& lemma : theory_.core_lemmas) result.assumptions.push_back(lemma);
    if (!open_case_.empty()) {
      result.notes.push_back(open_case_);
    } else if (!bound_is_stuck_ && next_level_ <= last_level_) {
      result.notes.push_back(fmt::format(
          "The enumeration did not finish the cores (minimally unsatisfiable formulas) of {}.",
          count_of(next_level_, "clause")));
    } else if (!whole && !known_.freshly_rules_out(ExcludedSizes::any, last_level_)) {
      result.notes.emplace_back(one_shard_note);
    }
    result.formulas = cores_.formulas();
    return result;
  }

 private:
  bool goes_by_cases(int clauses) const {
    return !is_plain_ && theory_.cases && clauses >= theory_.cases_from;
  }

  // Checkpoints hold numbers of stems, so the two enumerations must not share them.
  std::string campaign(bool by_cases) const {
    return minimum_command(
        target_, fmt::format("--clauses {}{}", last_level_, by_cases ? " # by cases" : ""));
  }

  // Gives the work a share of the time that is left.
  template <typename Work>
  void within(double share, Work work) {
    try {
      work(timed_ ? options_.deadline.within(share * options_.deadline.remaining())
                  : options_.deadline);
    } catch (const Expired&) {
      return;  // what it has proved stands
    }
  }

  void progress(const std::string& line) const {
    if (options_.progress) options_.progress(line);
  }

  // Until the rounds are done, or nothing smaller than the known points can exist.
  void search(std::uint64_t last_round, const Deadline& deadline) {
    const std::size_t batch = rounds_in_cycle * 2;
    for (; round_ < last_round && !settled(); round_ += batch) {
      progress(fmt::format("searching for small counterexamples: round {}", round_ + 1));
      std::vector<std::vector<Formula>> found(batch);
      parallel_for(batch, options_.jobs, [&](std::size_t i) {
        found[i] = search_round(target_, theory_, options_.seed, round_ + i, deadline);
      });
      for (const std::vector<Formula>& formulas : found) {
        for (const Formula& formula : formulas) known_.offer(formula, "a search among cores");
      }
    }
  }

  bool settled() const {
    const std::vector<KnownSizes::Point>& points = known_.points();
    if (points.empty() || !known_.rules_out(ExcludedSizes::any, points.back().clauses() - 1))
      return false;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const int clauses = i == 0 ? ExcludedSizes::any : points[i - 1].clauses() - 1;
      if (!known_.rules_out(points[i].variables() - 1, clauses)) return false;
    }
    return true;
  }

  // Returns whether there is a counterexample within the sizes.
  bool query(int variables, int clauses, const Deadline& deadline) {
    const std::string sizes =
        count_of(variables, "variable") +
        (clauses == ExcludedSizes::any ? "" : " and at most " + count_of(clauses, "clause"));
    progress("asking for a counterexample on " + sizes);
    const QueryAnswer answer = ask_for_counterexample(theory_, variables, clauses, deadline);
    if (answer.counterexample) {
      known_.offer(*answer.counterexample, "a SAT query for " + sizes);
      return true;
    }
    known_.add({.variables = variables,
                .clauses = clauses,
                .method = fmt::format("a SAT query of {}, refuted in {} of checked LRAT",
                                      count_of(answer.query.size(), "clause"),
                                      count_of(std::ranges::count(answer.proof, '\n'), "step")),
                .command = command_for(variables)});
    if (!options_.proofs.empty()) {
      const std::string name =
          fmt::format("{}-{}-{}", target_.name, variables,
                      clauses == ExcludedSizes::any ? "any" : std::to_string(clauses));
      write_file(options_.proofs / (name + ".cnf"), to_dimacs(answer.query));
      write_file(options_.proofs / (name + ".lrat"), answer.proof);
    }
    return false;
  }

  std::string command_for(int variables) const {
    return minimum_command(target_, variables <= theory_.quick_variables
                                        ? ""
                                        : fmt::format("--variables {}", variables));
  }

  void settle_fewest_variables(const Deadline& deadline) {
    known_.add({.variables = theory_.least_width - 1, .method = "no clause fits"});
    for (int variables = theory_.least_width; variables <= theory_.quick_variables; ++variables) {
      if (known_.has_point_within(variables, ExcludedSizes::any)) return;
      if (query(variables, ExcludedSizes::any, deadline)) return;
    }
  }

  // For each number of variables up to `most`, looks below the best known number of clauses.
  void prove_points(int most, const Deadline& deadline) {
    for (int variables = 1; variables <= most; ++variables) {
      while (true) {
        int below = ExcludedSizes::any;
        for (const KnownSizes::Point& point : known_.points()) {
          if (point.variables() <= variables) below = point.clauses() - 1;
        }
        if (below == ExcludedSizes::any || known_.freshly_rules_out(variables, below)) break;
        const bool smaller = variables <= theory_.query_variables
                                 ? query(variables, below, deadline)
                                 : try_cores_on(variables, below, deadline);
        if (!smaller) break;
      }
    }
  }

  // Returns whether a counterexample within the sizes has come up.
  bool try_cores_on(int variables, int clauses, const Deadline& deadline) {
    MinimumOptions unsaved = options_;
    unsaved.checkpoints.clear();
    ShardedWalk enumeration("", unsaved);
    for (int level = 1; level <= std::min(clauses, search::Probes::most_clauses); ++level) {
      if (known_.freshly_rules_out(variables, level)) continue;
      if (!level_is_clean(enumeration, variables, level, deadline)) break;
      add_core_bound(variables, level);
    }
    return known_.has_point_within(variables, clauses);
  }

  void raise_clause_bound(int last, const Deadline& deadline) {
    for (; next_level_ <= last && !bound_is_stuck_; ++next_level_) {
      bound_is_stuck_ = goes_by_cases(next_level_)
                            ? !cases_are_closed(next_level_, deadline)
                            : !level_is_clean(cores_, ExcludedSizes::any, next_level_, deadline);
      if (!bound_is_stuck_ && options_.shard.count == 1)
        add_core_bound(ExcludedSizes::any, next_level_);
    }
  }

  bool level_is_clean(ShardedWalk& enumeration, int variables, int clauses,
                      const Deadline& deadline) {
    search::CoreSpace space = theory_.cores;
    space.clauses = clauses;
    space.most_variables = std::min(variables, search::most_short_variables);
    return is_closed(enumeration, clauses, {"cores of " + count_of(clauses, "clause"), space},
                     deadline);
  }

  bool cases_are_closed(int clauses, const Deadline& deadline) {
    std::vector<CoreCase> cases = theory_.cases(clauses);
    SATAUDIT_REQUIRE(cases.size() <= most_cases);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      cases[i].name += fmt::format(", for the bound of {}", count_of(clauses, "clause"));
      if (!is_closed(cores_, clauses * most_cases + i, cases[i], deadline)) return false;
    }
    return true;
  }

  bool is_closed(ShardedWalk& enumeration, std::uint64_t stage, const CoreCase& each,
                 const Deadline& deadline) {
    const auto test = [&](const search::ShortFormula& core) -> std::optional<Formula> {
      const Formula formula = convert(search::to_formula(core), target_.traits().form);
      const bool open =
          each.survives ? each.survives(core, deadline) : accepts(target_, formula, deadline);
      return open ? std::optional(formula) : std::nullopt;
    };
    const int clauses = each.space.clauses;
    const auto depth = static_cast<std::size_t>(clauses >= 12 ? 5 : std::min(clauses, 4));
    const auto failing =
        enumeration.run({stage, each.name, search::all_cores(each.space), depth, test}, deadline);
    if (failing && each.survives) {
      open_case_ = fmt::format("The lemmas leave a case open among the {}.", each.name);
    } else if (failing) {
      known_.offer(*failing, "the enumeration of " + each.name);
    }
    return !failing;
  }

  void add_core_bound(int variables, int clauses) {
    known_.add({.variables = variables,
                .clauses = clauses,
                .method = "an enumeration of minimally unsatisfiable formulas",
                .command = variables == ExcludedSizes::any
                               ? minimum_command(target_, fmt::format("--clauses {}", clauses))
                               : command_for(variables)});
  }

  const Target& target_;
  const Theory& theory_;
  const MinimumOptions& options_;
  bool timed_;
  int last_level_;
  bool is_plain_;  // some shard has begun without cases, so all go on without them
  ShardedWalk cores_;
  KnownSizes known_;
  std::uint64_t round_ = 0;
  int next_level_ = 1;
  bool bound_is_stuck_ = false;
  std::string open_case_;  // the note for the user, if an open case stopped the bound
};

}  // namespace

Minimum minimum(const Target& target, const Theory* theory, const MinimumOptions& options) {
  if (target.traits().randomised) {
    fail(
        "{} is randomised, so one run does not tell whether a formula is a counterexample; use "
        "`sataudit hunt`, which shrinks to a locally minimal one",
        target.name);
  }
  if (options.shard.count > 1 && !options.clauses) {
    fail("--shard needs --clauses, so that all shards do parts of the same enumeration");
  }
  const Stopwatch stopwatch;
  Minimum result = theory != nullptr ? Prover(target, *theory, options).run()
                                     : minimum_by_enumeration(target, options);
  result.seconds = stopwatch.seconds();
  result.interrupted = interrupted();
  return result;
}

}  // namespace sataudit::audit
