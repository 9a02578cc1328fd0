#include "audit/examiner.hpp"

#include "checkers/z3_oracle.hpp"
#include "evidence/archive.hpp"
#include "search/cases.hpp"
#include "search/shrinker.hpp"
#include "solver/judge.hpp"
#include "solver/truth_table.hpp"
#include "support/error.hpp"
#include "support/grace.hpp"

namespace sataudit::audit {
namespace {

constexpr int repeats = 3;      // of a fault of an external solver, before it counts as steady
constexpr int flaky_tries = 4;  // for each candidate, when it is not
constexpr double grace_seconds = 3;

}  // namespace

bool is_tiny(const Formula& formula) { return formula.variables() <= 8 && formula.size() <= 40; }

Suspect suspect_of(Formula formula, const Observation& observation, std::uint64_t seed,
                   std::string origin) {
  return {std::move(formula), *observation.fault,         seed,
          std::move(origin),  observation.outcome.detail, observation.outcome.output};
}

Examiner::Examiner(const Target& target, const Options& options)
    : target_(target),
      options_(options),
      external_(target.kind != TargetKind::built_in),
      randomised_(target.traits().randomised),
      limits_(options.timeout, target.kind == TargetKind::command) {}

Outcome Examiner::run(const Formula& formula, std::uint64_t seed, double limit,
                      const Deadline& deadline, bool literal) {
  const double start = limits_.applies() ? now() : 0;
  Outcome outcome = target_.solve(
      formula, {.seed = seed, .literal = literal || options_.literal, .deadline = deadline}, limit);
  calls_.fetch_add(1, std::memory_order_relaxed);
  if (limits_.applies() && outcome.ending != Ending::timeout) limits_.record_answer(now() - start);
  return outcome;
}

Observation Examiner::judge(const Formula& formula, Outcome outcome,
                            const Deadline& deadline) const {
  Observation seen{std::move(outcome)};
  if (seen.outcome.answer != Answer::unknown) {
    const bool witnessed =
        options_.oracle != Oracle::z3 && has_checked_model(formula, seen.outcome);
    seen.satisfiable = witnessed || is_satisfiable(formula, options_.oracle, deadline);
  }
  seen.fault = fault_of(formula, seen.outcome, seen.satisfiable.value_or(false), deadline);
  return seen;
}

Observation Examiner::observe(const Formula& formula, std::uint64_t seed, double limit,
                              const Deadline& deadline) {
  return judge(formula, run(formula, seed, limit, deadline), deadline);
}

// The shrinker's predicate.
bool Examiner::shows(const Formula& formula, const Suspect& suspect, double limit) {
  const Deadline& deadline = options_.deadline;
  const auto needed = satisfiability_needed(suspect.fault);
  // Where the oracle is cheaper than the target, it goes first.
  if (needed &&
      (by_chance(suspect.fault) ||
       formula.variables() <= (external_ ? 64 : truth_table_variables)) &&
      is_satisfiable(formula, Oracle::screened, deadline) != *needed) {
    return false;
  }
  if (by_chance(suspect.fault)) {
    std::uint64_t runs = 0;
    const Run search{.seed = derive_seed(suspect.seed, formula.hash()),
                     .literal = options_.literal,
                     .deadline = deadline};
    const bool fails =
        evidence::seems_to_fail(target_, formula, options_.min_failure, search, runs, limit);
    calls_ += runs;
    return fails;
  }
  for (int tries = suspect.flaky ? flaky_tries : 1; tries > 0; --tries) {
    Outcome outcome = run(formula, suspect.seed, limit, deadline);
    const Answer wrong = suspect.fault == Fault::wrong_unsat ? Answer::unsat : Answer::sat;
    if (!needed ? fault_of(outcome.ending) == suspect.fault
                : outcome.answer == wrong &&
                      judge(formula, std::move(outcome), deadline).fault == suspect.fault) {
      return true;
    }
  }
  return false;
}

Suspect Examiner::shrunk(const Suspect& suspect, double limit, Effort& effort) {
  const bool hang = suspect.fault == Fault::timeout;
  search::ShrinkOptions shrinking{
      .form = target_.traits().form, .jobs = effort.jobs, .deadline = options_.deadline};
  if (!hang && (effort.thorough || external_)) shrinking.attempts = 4;
  if (!effort.thorough) shrinking.enough_tests = 300;
  shrinking.progress = [&, steps = 0U](const Formula& smaller) mutable {
    if (options_.progress && (external_ || effort.thorough)) {
      options_.progress(
          fmt::format("shrinking a {}: {}", name_of(suspect.fault), evidence::size_of(smaller)));
    }
    // Each step of a merely slow formula costs the whole limit, so that is looked for early.
    const bool looks =
        hang && limit < limits_.for_confirming() && (++steps == 4 || steps % 16 == 0);
    if (looks && !shows(smaller, suspect, 4 * limit)) throw Expired();
  };
  search::Shrunk result = search::shrink(
      convert(suspect.formula, shrinking.form),
      [&](const Formula& each) { return shows(each, suspect, limit); }, shrinking);
  effort.tests += result.tests;
  Suspect smaller = suspect;
  smaller.formula = std::move(result.formula);
  if (result.minimal && !suspect.flaky) smaller.minimality.passes = search::pass_names();
  const std::string before = evidence::size_of(suspect.formula);
  if (evidence::size_of(smaller.formula) != before) smaller.origin += ", shrunk from " + before;
  return smaller;
}

std::optional<evidence::Finding> Examiner::pursue(Suspect suspect, Effort& effort) {
  try {
    if (suspect.fault == Fault::timeout) return pursue_hang(suspect, effort);
    const double limit = limits_.for_search();
    if (by_chance(suspect.fault)) {
      ++effort.tests;
      if (!shows(suspect.formula, suspect, limit)) return std::nullopt;
    } else if (external_) {
      int shown = 0;
      int tries = 0;
      for (; tries < (shown > 0 ? repeats : 3 * flaky_tries); ++tries)
        shown += shows(suspect.formula, suspect, limits_.for_confirming()) ? 1 : 0;
      suspect.flaky = shown < tries;
      effort.tests += tries;
      if (shown == 0)
        return !effort.wanted || effort.wanted(suspect) ? confirm(suspect)
                                                        : std::nullopt;  // nothing to shrink by
    }
    const Suspect smaller = shrunk(suspect, limit, effort);
    if (effort.wanted && !effort.wanted(smaller)) return std::nullopt;
    if (auto finding = confirm(smaller)) return finding;
    if (smaller.formula == suspect.formula) return std::nullopt;
  } catch (const Expired&) {
    if (suspect.fault == Fault::timeout && limits_.derived()) return std::nullopt;
  }
  if (effort.wanted && !effort.wanted(suspect)) return std::nullopt;
  return confirm(suspect);
}

// A hang and a slow run look alike, so the formula is shrunk under a short limit. If the solver is
// only slow, that ends at a formula that takes little more than the short limit, and it finishes
// under the long one. If it still does not, there is a cliff: every smaller neighbour is quick.
std::optional<evidence::Finding> Examiner::pursue_hang(const Suspect& suspect, Effort& effort) {
  if (!limits_.typical()) {
    Suspect least = suspect;
    least.formula = search::trivial_formula(target_.traits().form);
    least.origin += ", replaced by the smallest formula";
    if (auto finding = confirm(least)) return finding;
  }
  const Suspect smaller = shrunk(suspect, limits_.for_shrinking_a_hang(), effort);
  if (limits_.derived()) {
    return !smaller.minimality.passes.empty() || is_tiny(smaller.formula) ? confirm(smaller)
                                                                          : std::nullopt;
  }
  if (auto finding = confirm(smaller)) return finding;
  // The user's limit makes slowness a fault. The margin keeps the result clear of that limit.
  return confirm(shrunk(suspect, 1.5 * limits_.for_confirming(), effort));
}

// Returns whether the fault stands.
bool Examiner::repeat(const Suspect& suspect, evidence::Finding& finding) {
  const bool timed_out = suspect.fault == Fault::timeout;
  const int runs = external_ && !timed_out ? repeats : 1;
  // The printed loops have the last word on a tuned algorithm, and a fresh process on a batch.
  const bool literal = external_ || (!timed_out && is_tiny(suspect.formula));
  const double limit = external_ || timed_out ? limits_.for_confirming() : forever;
  int shown = 0;
  for (int i = 0; i < runs; ++i) {
    const Observation seen =
        judge(suspect.formula, run(suspect.formula, suspect.seed, limit, {}, literal), {});
    if (seen.fault != suspect.fault) continue;
    ++shown;
    finding.detail = seen.outcome.detail;
    finding.output = seen.outcome.output;
  }
  if (timed_out) finding.timeout = limit;
  if (timed_out && limits_.derived())
    finding.detail += ", a limit that sataudit chose; --timeout sets another";
  finding.flaky = suspect.flaky || shown < runs;
  return shown > 0 || (external_ && !timed_out);
}

// Measures the probability of failure on seeds that the search has not used, and finds a seed
// that shows it.
bool Examiner::establish(evidence::Finding& finding) {
  const std::uint64_t fresh =
      derive_seed(derive_seed(options_.seed, "confirmation"), finding.formula.hash());
  const double limit = limits_.for_confirming();
  finding.min_failure = options_.min_failure;
  finding.probability = evidence::establish_failure(target_, finding.formula, options_.min_failure,
                                                    {.seed = fresh}, limit);
  if (!finding.probability) return false;
  calls_ += finding.probability->runs;
  for (finding.seed = 1; finding.seed <= 10'000; ++finding.seed) {
    const Outcome outcome = run(finding.formula, finding.seed, limit, {});
    finding.output = outcome.output;
    if (outcome.answer == Answer::unsat) return true;
  }
  return false;
}

std::optional<evidence::Finding> Examiner::confirm(const Suspect& suspect) {
  const Grace grace(grace_seconds);
  evidence::Finding finding{.target = target_.name,
                            .kind = target_.kind,
                            .parameters = target_.parameters.all(),
                            .arguments = target_.arguments,
                            .fault = suspect.fault,
                            .formula = suspect.formula,
                            .seed = suspect.seed,
                            .origin = suspect.origin,
                            .minimality = suspect.minimality,
                            .detail = suspect.detail,
                            .output = suspect.output};
  const auto needed = satisfiability_needed(suspect.fault);
  try {
    if (!(by_chance(suspect.fault) ? establish(finding) : repeat(suspect, finding)))
      return std::nullopt;
    if (needed && checkers::z3_satisfiable(finding.formula) != *needed) return std::nullopt;
    finding.certificate = evidence::certify(finding.formula, Deadline::after(needed ? forever : 2));
  } catch (const Expired&) {
    if (needed || interrupted()) return std::nullopt;  // else the answer is beside the point
  }
  if (const std::string problem = evidence::certificate_problem(finding); !problem.empty()) {
    fail("Z3 and CaDiCaL disagree on a formula of {}: {}", evidence::size_of(finding.formula),
         problem);
  }
  return finding;
}

evidence::Finding Examiner::archive(evidence::Finding finding) {
  if (options_.archive.empty()) return finding;
  const Grace grace(grace_seconds);
  const auto still_fails = [&](const evidence::Finding& old) {
    if (!external_) return true;
    try {
      return observe(old.formula, old.seed, limits_.for_shrinking_a_hang(), {}).fault == old.fault;
    } catch (const Expired&) {
      return false;
    }
  };
  evidence::Finding stored = evidence::store(options_.archive, finding, still_fails);
  stored.origin = std::move(finding.origin);  // of this run, even where the entry is older
  return stored;
}

}  // namespace sataudit::audit
