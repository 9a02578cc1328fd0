#include "audit/examine/inquiry.hpp"

#include "checkers/z3_oracle.hpp"
#include "cnf/compact.hpp"
#include "evidence/diagnosis.hpp"
#include "search/shrink/call_passes.hpp"
#include "solver/external/launch/program.hpp"
#include "solver/fault_of.hpp"
#include "solver/truth_table.hpp"
#include "support/error.hpp"
#include "support/signals.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

namespace {

// The features of a finding's formula that only distract from its fault. Using every variable would
// make the formula large.
Features needless_in(const evidence::Finding& finding) {
  Features features = finding.shows_without;
  features.erase(Feature::unused_variable);
  return features;
}

std::string size_of(const Case& input) {
  return input.calls.empty() ? evidence::size_of(input.formula)
                             : count_of(detail::count_calls(input.calls), "call");
}

}  // namespace

bool is_tiny(const Formula& formula) { return formula.variables() <= 8 && formula.size() <= 40; }

bool is_matter_of_chance(const Target& target, Fault fault) {
  return fault == Fault::wrong_unsat && target.traits().randomised;
}

std::optional<evidence::Finding> Inquiry::shrink_and_confirm(Suspect suspect, Effort& effort) {
  const auto wanted = [&](const Suspect& each) { return !effort.wanted || effort.wanted(each); };
  try {
    const double limit = limits().for_search(suspect.seconds);
    const Lead lead = first_look(suspect, effort);
    if (lead == Lead::none) return std::nullopt;
    while (lead == Lead::firm) {
      const Suspect smaller = shrink(suspect, limit, effort);
      if (!wanted(smaller)) return std::nullopt;
      auto finding = confirm(smaller);
      if (finding && go_on_without(finding->needs, suspect, limit)) continue;
      if (Suspect start = smaller; finding && go_on_without(needless_in(*finding), start, limit)) {
        suspect = std::move(start);
        continue;
      }
      if (finding || (smaller.input.formula == suspect.input.formula &&
                      smaller.input.calls == suspect.input.calls))
        return finding;
      break;
    }
  } catch (const Expired&) {
    suspect.minimality.cut_short = true;  // the formula as it came may still be a finding
  }
  return wanted(suspect) ? confirm(suspect) : std::nullopt;
}

// Nearly any fault also shows on an empty clause or on no clauses, where it looks like a matter of
// convention. So shrinking does not bring those in.
void Inquiry::keep_ordinary(const Formula& formula) {
  if (runner_.can().in_catalogue) return;
  for (const Feature feature : {Feature::no_clauses, Feature::empty_clause}) {
    if (!has_any(formula, {feature})) barred_.insert(feature);
  }
}

// Shrinking can turn a fault of logic into one on a feature, such as a tautology. If the case
// fails without those features too, it is shrunk again with them barred.
bool Inquiry::go_on_without(const Features& needs, Suspect& suspect, double limit) {
  const Features before = barred_;
  barred_.insert(needs.begin(), needs.end());
  if (barred_ == before || options().deadline.expired()) return false;
  Case ordinary = suspect.input.with(runner_.fitted(suspect.input.formula, barred_));
  if (!runner_.has_room_for(ordinary.formula) || !fails_once(ordinary, suspect, limit, {}))
    return false;
  suspect.input = std::move(ordinary);
  suspect.outcome.bad_proof.reset();
  return true;
}

std::optional<evidence::Finding> Inquiry::confirm(Suspect suspect) {
  constexpr double seconds_for_optional_certificate = 2;
  const Grace grace;
  Formula& formula = suspect.input.formula;
  // A proof is of the formula that the solver got.
  if (suspect.fault == Fault::bad_proof && !runner_.target().takes(formula))
    formula = runner_.target().fitted(formula);
  const bool is_core = suspect.fault == Fault::bad_core;
  const auto needed = is_core ? true : satisfiability_needed(suspect.fault);
  evidence::Finding finding = finding_of(suspect, runner_.target());
  try {
    std::optional<evidence::Finding> shown = rerun(suspect);
    if (!shown || (suspect.fault == Fault::bad_proof && !shown->bad_proof)) return std::nullopt;
    finding = std::move(*shown);
    // A model of the clauses and the marked assumptions shows that those are no core.
    if (const auto& core = suspect.outcome.internal.core; is_core) {
      if (!core) return std::nullopt;
      finding.formula = formula =
          detail::with_units(detail::last_query(suspect.input.calls).clauses, *core);
    }
    if (!runner_.can().in_catalogue && !finding.flaky && suspect.input.calls.empty()) {
      test_features(suspect, finding);
      test_heap(suspect, finding);
    }
    // A huge formula rests on its certificate alone.
    const bool asks_z3 = options().oracle == Oracle::z3 || !checkers::is_large_for_z3(formula);
    if (needed && asks_z3 && checkers::z3_satisfiable(formula) != *needed) return std::nullopt;
    finding.certificate = evidence::certify(
        formula, Deadline::after(needed ? forever : seconds_for_optional_certificate));
  } catch (const Expired&) {
    if (needed || interrupted()) return std::nullopt;  // else the answer is beside the point
  }
  if (const std::string problem = evidence::certificate_problem(finding); !problem.empty()) {
    fail("Z3 and CaDiCaL disagree on a formula of {}: {}", evidence::size_of(finding.formula),
         problem);
  }
  if (runner_.can().separate_process && !is_matter_of_chance(runner_.target(), suspect.fault) &&
      runner_.affords_a_diagnosis()) {
    finding.internal.diagnosis = diagnoser_.diagnose(suspect, limit_for_a_variant(suspect));
    if (finding.internal.place.empty())
      finding.internal.place = place_of(finding.internal.diagnosis->stack);
  }
  return finding;
}

double Inquiry::limit_for_a_variant(const Suspect& suspect) const {
  return suspect.fault == Fault::timeout ? std::min(limits().patience(0), limits().for_confirming())
                                         : limits().for_confirming(suspect.seconds);
}

// A variable that the user has set reaches every run, so it cannot be tested.
void Inquiry::test_heap(const Suspect& suspect, evidence::Finding& finding) {
  if (finding.internal.heap_byte == 0 || std::getenv(heap_variable) != nullptr ||
      is_matter_of_chance(runner_.target(), suspect.fault))
    return;
  Case plain = suspect.input;
  plain.plain_heap = true;
  if (fails_once(plain, suspect, limit_for_a_variant(suspect), {})) {
    finding.internal.heap_byte = 0;
  } else {
    finding.detail += fmt::format(
        "{}this needs {}={}, so it seems to read heap memory that it has freed or never set",
        finding.detail.empty() ? "" : "; ", heap_variable, finding.internal.heap_byte);
  }
}

// Rewriting the widths of clauses changes much, and may lose a fault by chance. So a width is named
// only for a formula that is little more than one such clause.
void Inquiry::test_features(const Suspect& suspect, evidence::Finding& finding) {
  constexpr std::size_t most_with_short_clause = 3;
  constexpr std::size_t most_with_long_clause = 16;
  constexpr int most_variables = 1 << 20;
  const Formula& formula = suspect.input.formula;
  if (formula.variables() > most_variables || !suspect.input.text.empty() ||
      !runner_.target().takes(formula) || is_matter_of_chance(runner_.target(), suspect.fault))
    return;
  Features present = features_of(formula);
  // Rewriting can bring in these and the barred ones, and the fault would live on through them.
  Features kept_out{Feature::no_clauses, Feature::unused_variable};
  kept_out.insert(barred_.begin(), barred_.end());
  std::erase_if(kept_out, [&](Feature feature) { return present.contains(feature); });
  if (runner_.target().traits().form == Form::two) {
    present.erase(Feature::few_variables);
    present.erase(Feature::short_clause);
  }
  if (formula.size() > most_with_short_clause) present.erase(Feature::short_clause);
  if (formula.size() > most_with_long_clause) present.erase(Feature::long_clause);
  const double limit = limit_for_a_variant(suspect);
  const auto rewritten = [&](Features removed) {
    removed.insert(kept_out.begin(), kept_out.end());
    return without(formula, removed);
  };
  const auto survives = [&](const Features& removed) {
    const Formula other = rewritten(removed);
    return !runner_.has_room_for(other) ||
           fails_once(suspect.input.with(other), suspect, limit, {});
  };
  if (present.empty()) return;
  const Formula ordinary = rewritten(present);
  if (!runner_.has_room_for(ordinary)) return;
  if (fails_once(suspect.input.with(ordinary), suspect, limit, {})) {
    // Few variables and short or long clauses are too common to raise a doubt.
    finding.shows_without = {present.begin(), present.lower_bound(Feature::few_variables)};
    return;
  }
  // Removing any feature brings in a variable, which may be all that a formula with none lacks.
  if (formula.variables() == 0 && present.contains(Feature::few_variables)) {
    Formula declared = formula;
    declared.declare(1);
    if (!fails_once(suspect.input.with(declared), suspect, limit, {}))
      present = {Feature::few_variables};
  }
  // Those that need not go are left in, starting with the most ordinary.
  const std::vector<Feature> order(present.rbegin(), present.rend());
  for (const Feature feature : order) {
    present.erase(feature);
    if (present.empty() || survives(present)) present.insert(feature);
  }
  finding.needs = std::move(present);
}

// The oracle goes first where it is cheaper than the target.
bool Inquiry::still_fails(const Case& candidate, const Suspect& suspect, double limit) {
  if (candidate.formula.variables() <= truth_table_variables &&
      is_ruled_out(candidate, suspect.fault))
    return false;
  return fails_once(candidate, suspect, limit, options().deadline);
}

void Inquiry::on_step(const Case& smaller, const Suspect& suspect, double /*limit*/,
                      const Effort& effort) {
  if (effort.thorough || !runner_.can().repeatable) show_progress(smaller, suspect.fault);
}

// The printed loops have the last word on a tuned algorithm, where they can run.
std::optional<evidence::Finding> Inquiry::rerun(Suspect& suspect) {
  if (!shows_again(suspect, {.literal = options().literal || is_tiny(suspect.input.formula)},
                   forever))
    return std::nullopt;
  return finding_of(suspect, runner_.target());
}

Suspect Inquiry::shrink(const Suspect& suspect, double limit, Effort& effort) {
  // In a hunt another failing case is a better start than the same one in another order.
  constexpr std::uint64_t tests_in_a_hunt = 300;
  const bool has_calls = !suspect.input.calls.empty();
  if (!has_calls) keep_ordinary(suspect.input.formula);
  // Deleting a clause often leaves a variable unused, so where that is barred the gap is closed.
  const auto closed = [&](const Case& each) {
    return barred_.contains(Feature::unused_variable) ? each.with(compact(each.formula).formula)
                                                      : each;
  };
  const auto fails = [&](const Case& each) {
    if (barred_.empty()) return still_fails(each, suspect, limit);
    const Case given = closed(each);
    return !has_any(given.formula, barred_) && still_fails(given, suspect, limit);
  };
  const Formula& formula = suspect.input.formula;
  const ShrunkCase result = shrink_case(
      has_calls ? suspect.input : suspect.input.with(runner_.fitted(formula, barred_)), fails,
      {.form = runner_.target().traits().form,
       .jobs = effort.jobs,
       .attempts = attempts(effort),
       .enough_tests = effort.thorough ? UINT64_MAX : tests_in_a_hunt,
       .most_tests = effort.most_tests,
       .deadline = options().deadline.within(effort.deadline.remaining())},
      [&](const Case& each) { on_step(each, suspect, limit, effort); });
  effort.tests += result.tests;
  if (!result.smaller.text.empty()) return suspect;
  Suspect smaller = suspect;
  smaller.input = closed(result.smaller);
  if (!result.minimal && !has_calls) close_gaps(smaller, limit);
  if (smaller.input.formula != formula) smaller.outcome.bad_proof.reset();
  if (smaller.input.calls != suspect.input.calls) smaller.outcome.internal.core.reset();
  if (result.minimal && !suspect.flaky)
    smaller.minimality.passes = has_calls ? search::call_pass_names() : search::pass_names();
  if (!result.minimal) smaller.minimality.passes.clear();
  smaller.minimality.cut_short = !result.minimal;
  const std::string before = size_of(suspect.input);
  if (size_of(smaller.input) != before && !suspect.minimality.cut_short)
    smaller.origin += ", shrunk from " + before;
  return smaller;
}

// Without this one run past the end of its time, a formula that was cut short would be reported
// with all the variables of its start. A hang takes too long for it, and a miss may be bad luck.
void Inquiry::close_gaps(Suspect& suspect, double limit) {
  if (suspect.fault == Fault::timeout || is_matter_of_chance(runner_.target(), suspect.fault))
    return;
  Case dense = suspect.input.with(compact(suspect.input.formula).formula);
  if (dense.formula == suspect.input.formula || has_any(dense.formula, barred_)) return;
  try {
    if (fails_once(dense, suspect, limit, {})) suspect.input = std::move(dense);
  } catch (const Expired&) {
    return;  // Ctrl-C: the formula stands as it is
  }
}

bool Inquiry::is_ruled_out(const Case& candidate, Fault fault) const {
  const auto needed = satisfiability_needed(fault);
  return needed && is_satisfiable(candidate.formula, Oracle::quick, options().deadline) != *needed;
}

Run Inquiry::settings(const Deadline& deadline) const {
  Run run = runner_.settings(deadline);
  run.fresh_process = always_afresh_;
  // The diagnoser compares these runs place by place.
  run.internal.observation = runner_.observes() && !always_plainly_ ? detail::Observation::full
                                                                    : detail::Observation::none;
  return run;
}

bool Inquiry::fails_once(const Case& candidate, const Suspect& suspect, double limit,
                         const Deadline& deadline) {
  const Outcome outcome = runner_.run(candidate, settings(deadline), limit);
  const bool is_alike = outcome.signature == suspect.outcome.signature &&
                        may_be_one_place(outcome.internal.place, suspect.outcome.internal.place);
  const Answer wrong = suspect.fault == Fault::wrong_unsat ? Answer::unsat : Answer::sat;
  const bool fails =
      satisfiability_needed(suspect.fault)
          ? outcome.answer == wrong && is_alike &&
                runner_.classify(candidate, outcome, deadline).fault == suspect.fault
          : shows_without_oracle(outcome, suspect.fault) && (suspect.crashes_variously || is_alike);
  diagnoser_.note(outcome, fails);
  return fails;
}

bool Inquiry::shows_again(Suspect& suspect, const Run& run, double limit) {
  JudgedRun seen = runner_.classify(suspect.input, runner_.run(suspect.input, run, limit), {});
  if (seen.fault != suspect.fault && !shows_without_oracle(seen.outcome, suspect.fault))
    return false;
  seen.outcome.signature = suspect.outcome.signature;  // the hunt knows the fault by this one
  if (!suspect.outcome.internal.place.empty())
    seen.outcome.internal.place = suspect.outcome.internal.place;
  suspect.outcome = std::move(seen.outcome);
  return true;
}

void Inquiry::show_progress(const Case& smaller, Fault fault) const {
  if (options().progress)
    options().progress(fmt::format("shrinking a {}: {}", name_of(fault), size_of(smaller)));
}

}  // namespace sataudit::audit
