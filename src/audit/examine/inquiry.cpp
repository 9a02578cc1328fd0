#include "audit/examine/inquiry.hpp"

#include "checkers/z3_oracle.hpp"
#include "cnf/compact.hpp"
#include "solver/fault_of.hpp"
#include "solver/truth_table.hpp"
#include "support/error.hpp"
#include "support/grace.hpp"
#include "support/require.hpp"

namespace sataudit::audit {

bool is_tiny(const Formula& formula) { return formula.variables() <= 8 && formula.size() <= 40; }

bool is_matter_of_chance(const Target& target, Fault fault) {
  return fault == Fault::wrong_unsat && target.traits().randomised;
}

Suspect suspect_of(Formula formula, const JudgedRun& run, const Conditions& conditions,
                   std::string origin) {
  SATAUDIT_REQUIRE(run.fault.has_value());
  return {.formula = std::move(formula),
          .fault = *run.fault,
          .conditions = conditions,
          .origin = std::move(origin),
          .detail = run.outcome.detail,
          .output = run.outcome.output,
          .seconds = run.seconds,
          .signature = run.outcome.signature,
          .bad_proof = run.outcome.bad_proof,
          .may_have_given_up = run.outcome.may_have_given_up};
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
      if (finding || smaller.formula == suspect.formula) return finding;
      break;
    }
  } catch (const Expired&) {
    suspect.minimality.cut_short = true;  // the formula as it came may still be a finding
  }
  return wanted(suspect) ? confirm(suspect) : std::nullopt;
}

// Shrinking can turn a fault of logic into one on a feature, such as an empty clause. If the case
// fails without those features too, it is shrunk again with them barred.
bool Inquiry::go_on_without(const Features& needs, Suspect& suspect, double limit) {
  const Features before = barred_;
  barred_.insert(needs.begin(), needs.end());
  if (barred_ == before || options().deadline.expired()) return false;
  Formula ordinary = runner_.fitted(suspect.formula, barred_);
  if (!runner_.has_room_for(ordinary) || !fails_once(ordinary, suspect, limit, {})) return false;
  suspect.formula = std::move(ordinary);
  suspect.bad_proof.reset();
  return true;
}

std::optional<evidence::Finding> Inquiry::confirm(const Suspect& suspect) {
  constexpr double seconds_for_optional_certificate = 2;
  const Grace grace;
  const Target& target = runner_.target();
  if (suspect.fault == Fault::bad_proof && !target.takes(suspect.formula)) {
    Suspect as_given = suspect;  // the proof is of the formula that the solver got
    as_given.formula = target.fitted(suspect.formula);
    return confirm(as_given);
  }
  evidence::Finding finding{.target = target.name,
                            .kind = target.kind,
                            .parameters = target.parameters.all(),
                            .arguments = target.arguments,
                            .fault = suspect.fault,
                            .formula = suspect.formula,
                            .origin = suspect.origin,
                            .minimality = suspect.minimality,
                            .flaky = suspect.flaky,
                            .detail = suspect.detail,
                            .output = suspect.output,
                            .signature = suspect.signature};
  suspect.conditions.write_to(finding);
  if (suspect.fault == Fault::bad_proof) finding.bad_proof = suspect.bad_proof;
  const auto needed = satisfiability_needed(suspect.fault);
  try {
    if (!rerun(suspect, finding) || (suspect.fault == Fault::bad_proof && !finding.bad_proof))
      return std::nullopt;
    if (target.kind != TargetKind::built_in && !finding.flaky) test_features(suspect, finding);
    if (needed && checkers::z3_satisfiable(finding.formula) != *needed) return std::nullopt;
    finding.certificate = evidence::certify(
        finding.formula, Deadline::after(needed ? forever : seconds_for_optional_certificate));
  } catch (const Expired&) {
    if (needed || interrupted()) return std::nullopt;  // else the answer is beside the point
  }
  if (const std::string problem = evidence::certificate_problem(finding); !problem.empty()) {
    fail("Z3 and CaDiCaL disagree on a formula of {}: {}", evidence::size_of(finding.formula),
         problem);
  }
  return finding;
}

// Rewriting the widths of clauses changes much, and may lose a fault by chance. So a width is named
// only for a formula that is little more than one such clause.
void Inquiry::test_features(const Suspect& suspect, evidence::Finding& finding) {
  constexpr std::size_t most_with_short_clause = 3;
  constexpr std::size_t most_with_long_clause = 16;
  constexpr int most_variables = 1 << 20;
  const Formula& formula = suspect.formula;
  if (formula.variables() > most_variables || !suspect.conditions.text.empty() ||
      !runner_.target().takes(formula) || is_matter_of_chance(runner_.target(), suspect.fault))
    return;
  Features present = features_of(formula);
  // Dropping a tautology can bring these in, and the fault would live on through them.
  Features kept_out;
  for (const Feature feature : {Feature::no_clauses, Feature::unused_variable}) {
    if (!present.contains(feature)) kept_out.insert(feature);
  }
  if (runner_.target().traits().form == Form::two) {
    present.erase(Feature::few_variables);
    present.erase(Feature::short_clause);
  }
  if (formula.size() > most_with_short_clause) present.erase(Feature::short_clause);
  if (formula.size() > most_with_long_clause) present.erase(Feature::long_clause);
  const double limit = suspect.fault == Fault::timeout
                           ? std::min(limits().patience(0), limits().for_confirming())
                           : limits().for_confirming(suspect.seconds);
  const auto rewritten = [&](Features removed) {
    removed.insert(kept_out.begin(), kept_out.end());
    return without(formula, removed);
  };
  const auto survives = [&](const Features& removed) {
    const Formula other = rewritten(removed);
    return !runner_.has_room_for(other) || fails_once(other, suspect, limit, {});
  };
  if (present.empty()) return;
  const Formula ordinary = rewritten(present);
  if (!runner_.has_room_for(ordinary)) return;
  if (fails_once(ordinary, suspect, limit, {})) {
    // Few variables and short or long clauses are too common to raise a doubt.
    finding.shows_without = {present.begin(), present.lower_bound(Feature::few_variables)};
    return;
  }
  // Removing any feature brings in a variable, which may be all that a formula with none lacks.
  if (formula.variables() == 0 && present.contains(Feature::few_variables)) {
    Formula declared = formula;
    declared.declare(1);
    if (!fails_once(declared, suspect, limit, {})) present = {Feature::few_variables};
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
bool Inquiry::still_fails(const Formula& formula, const Suspect& suspect, double limit) {
  if (formula.variables() <= truth_table_variables && is_ruled_out(formula, suspect.fault))
    return false;
  return fails_once(formula, suspect, limit, options().deadline);
}

// The printed loops have the last word on a tuned algorithm, where they can run.
bool Inquiry::rerun(const Suspect& /*suspect*/, evidence::Finding& finding) {
  Run run = runner_.settings(conditions_of(finding), {});
  run.literal = run.literal || is_tiny(finding.formula);
  return shows_again(finding, run, forever);
}

search::ShrinkOptions Inquiry::shrink_options(const Suspect& suspect, double /*limit*/,
                                              const Effort& effort) {
  // In a hunt another failing case is a better start than the same one in another order.
  constexpr std::uint64_t tests_in_a_hunt = 300;
  return {.form = runner_.target().traits().form,
          .jobs = effort.jobs,
          .attempts = effort.thorough ? thorough_attempts : 1,
          .enough_tests = effort.thorough ? UINT64_MAX : tests_in_a_hunt,
          .most_tests = effort.most_tests,
          .deadline = options().deadline.within(effort.deadline.remaining()),
          .progress = effort.thorough ? progress_line(suspect.fault) : nullptr};
}

// Fewer options make for a simpler run, and a smaller formula may then need still fewer.
Suspect Inquiry::shrink(const Suspect& suspect, double limit, Effort& effort) {
  const auto with_fewer_conditions = [&](Suspect each) {
    const auto fails = [&] {
      ++effort.tests;
      return fails_once(each.formula, each, limit, options().deadline);
    };
    for (auto* words : {&each.conditions.options, &each.conditions.layout})
      shrink_words(*words, fails);
    return each;
  };
  Suspect start = suspect;
  start.conditions.text.clear();
  if (!suspect.conditions.text.empty() && !fails_once(start.formula, start, limit, {}))
    return suspect;  // only these very bytes fail
  const Suspect plainer = with_fewer_conditions(start);
  Suspect smaller = shrink_formula(plainer, limit, effort);
  for (Suspect next = with_fewer_conditions(smaller);
       next.conditions.options != smaller.conditions.options;
       next = with_fewer_conditions(smaller)) {
    next.minimality.cut_short = true;  // so that its origin stays
    smaller = shrink_formula(next, limit, effort);
  }
  return smaller;
}

Suspect Inquiry::shrink_formula(const Suspect& suspect, double limit, Effort& effort) {
  const search::ShrinkOptions shrinking = shrink_options(suspect, limit, effort);
  // Deleting a clause often leaves a variable unused, so where that is barred the gap is closed.
  const auto closed = [&](const Formula& each) {
    return barred_.contains(Feature::unused_variable) ? compact(each).formula : each;
  };
  const auto fails = [&](const Formula& each) {
    if (barred_.empty()) return still_fails(each, suspect, limit);
    const Formula given = closed(each);
    return !has_any(given, barred_) && still_fails(given, suspect, limit);
  };
  search::Shrunk result =
      search::shrink(runner_.fitted(suspect.formula, barred_), fails, shrinking);
  effort.tests += result.tests;
  Suspect smaller = suspect;
  smaller.formula = closed(result.formula);
  if (!result.minimal) close_gaps(smaller, limit);
  if (smaller.formula != suspect.formula) smaller.bad_proof.reset();
  if (result.minimal && !suspect.flaky) smaller.minimality.passes = search::pass_names();
  if (!result.minimal) smaller.minimality.passes.clear();
  smaller.minimality.cut_short = !result.minimal;
  const std::string before = evidence::size_of(suspect.formula);
  if (evidence::size_of(smaller.formula) != before && !suspect.minimality.cut_short)
    smaller.origin += ", shrunk from " + before;
  return smaller;
}

// Without this one run past the end of its time, a formula that was cut short would be reported
// with all the variables of its start. A hang takes too long for it, and a miss may be bad luck.
void Inquiry::close_gaps(Suspect& suspect, double limit) {
  if (suspect.fault == Fault::timeout || is_matter_of_chance(runner_.target(), suspect.fault))
    return;
  Formula dense = compact(suspect.formula).formula;
  if (dense == suspect.formula || has_any(dense, barred_)) return;
  try {
    if (fails_once(dense, suspect, limit, {})) suspect.formula = std::move(dense);
  } catch (const Expired&) {
    return;  // Ctrl-C: the formula stands as it is
  }
}

bool Inquiry::is_ruled_out(const Formula& formula, Fault fault) const {
  const auto needed = satisfiability_needed(fault);
  return needed && is_satisfiable(formula, Oracle::quick, options().deadline) != *needed;
}

bool Inquiry::fails_once(const Formula& formula, const Suspect& suspect, double limit,
                         const Deadline& deadline) {
  Outcome outcome = runner_.run(formula, runner_.settings(suspect.conditions, deadline), limit);
  if (!satisfiability_needed(suspect.fault))
    return shows_without_oracle(outcome, suspect.fault) &&
           (suspect.crashes_variously || outcome.signature == suspect.signature);
  const Answer wrong = suspect.fault == Fault::wrong_unsat ? Answer::unsat : Answer::sat;
  return outcome.answer == wrong &&
         runner_.classify(formula, std::move(outcome), deadline).fault == suspect.fault;
}

bool Inquiry::shows_again(evidence::Finding& finding, const Run& run, double limit) {
  JudgedRun seen = runner_.classify(finding.formula, runner_.run(finding.formula, run, limit), {});
  if (seen.fault != finding.fault && !shows_without_oracle(seen.outcome, finding.fault))
    return false;
  finding.detail = std::move(seen.outcome.detail);
  finding.output = std::move(seen.outcome.output);
  if (finding.fault == Fault::bad_proof) finding.bad_proof = std::move(seen.outcome.bad_proof);
  return true;
}

std::function<void(const Formula&)> Inquiry::progress_line(Fault fault) const {
  return [this, fault](const Formula& smaller) {
    if (!options().progress) return;
    options().progress(
        fmt::format("shrinking a {}: {}", name_of(fault), evidence::size_of(smaller)));
  };
}

}  // namespace sataudit::audit
