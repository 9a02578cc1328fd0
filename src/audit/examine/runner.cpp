#include "audit/examine/runner.hpp"

#include <fmt/format.h>

#include "audit/examine/inquiry.hpp"
#include "solver/fault_of.hpp"

namespace sataudit::audit {
namespace {

constexpr int most_misleading_runs = 3;

}  // namespace

Runner::Runner(const Target& target, const Options& options)
    : target_(target),
      options_(options),
      can_(capabilities_of(target)),
      limits_(options.timeout, can_.separate_process),
      barred_(target.without) {
  if (target.usual_seconds > 0) limits_.record_answer(target.usual_seconds);
}

Formula Runner::fitted(const Formula& formula, const Features& barred) const {
  const Target narrower{.solver = target_.solver, .without = barred};
  return narrower.takes(formula) ? formula : narrower.fitted(formula);
}

bool Runner::has_room_for(const Formula& formula) const {
  const int most = target_.traits().max_variables;
  return most == 0 || formula.variables() <= most;
}

// Even a busy machine gives a run a tenth of the time, and starting takes up to as much again.
bool Runner::was_idle(double cpu_seconds, double seconds) const {
  const double tenth = seconds / 10;
  return cpu_seconds < tenth + std::min(tenth, limits_.typical().value_or(0));
}

void Runner::note_hold_up() {
  held_up_ = true;
  warn(
      "some runs passed their limit and were quick when repeated, as on a busy machine; that "
      "counts as no fault");
}

void Runner::go_blind() {
  is_blind_ = true;
  observation_ = detail::Observation::none;
}

void Runner::give_up_observing() {
  go_blind();
  warn(
      "the solver behaves otherwise when it is forked and its code is followed, so from then on it "
      "was run plainly; --blind does so from the start");
}

void Runner::note_misled(Fault fault, const std::string& origin) {
  warn(fmt::format(
      "a run whose code was followed showed a fault that no plain run has shown, so it is no "
      "finding: {} on {}",
      name_of(fault), origin));
  if (satisfiability_needed(fault)) has_unexplained_answer_ = true;
  const bool is_at_once = reach_.runs() <= 2;  // it may not run under observation at all
  if (has_unexplained_answer_ || is_at_once || ++misled_ >= most_misleading_runs)
    give_up_observing();
}

bool Runner::affords_the_debugger() {
  constexpr std::uint64_t at_once = 5;
  constexpr std::uint64_t runs_for_each_further = 200;
  const bool affords = can_.debuggable && debugged_ < at_once + calls_ / runs_for_each_further;
  debugged_ += affords ? 1 : 0;
  return affords;
}

std::optional<Case> Runner::control() const {
  const std::lock_guard lock(mutex_);
  return control_;
}

Outcome Runner::run(const Case& input, const Run& run, double limit) {
  detail::Replies replies;
  Outcome outcome = run_recording(input, run, limit, replies);
  SequenceJudge::judge_last(outcome, replies, run.deadline);
  return outcome;
}

Outcome Runner::run_recording(const Case& input, Run run, double limit, detail::Replies& replies) {
  run = input.settings(std::move(run));
  run.internal.replies = &replies;
  const double start = limits_.applies() ? now() : 0;
  Outcome outcome = target_.solve(input.formula, run, limit);
  calls_.fetch_add(1, std::memory_order_relaxed);
  if (limits_.applies() && outcome.ending != Ending::timeout) limits_.record_answer(now() - start);
  // A search that never says "unsatisfiable" need not end where there is nothing to find.
  if (outcome.ending == Ending::timeout && can_.separate_process && !target_.traits().complete &&
      !is_satisfiable(input.formula, Oracle::quick, run.deadline))
    return {};
  if (outcome.ending == Ending::crash)
    outcome.internal.place =
        place_of(with_source_map([&](SourceMap& map) { return stack_of(outcome, map); }));
  for (const std::string& warning : outcome.warnings) warnings_.add(warning, input, target_);
  if (can_.separate_process && outcome.answer != Answer::unknown && is_tiny(input.formula)) {
    const std::lock_guard lock(mutex_);
    if (!control_) control_ = input;
  }
  return outcome;
}

JudgedRun Runner::classify(const Case& input, Outcome outcome, const Deadline& deadline,
                           std::optional<bool> constructed) const {
  const Formula& formula = input.formula;
  JudgedRun seen{std::move(outcome)};
  if (seen.outcome.answer != Answer::unknown) {
    const bool said = seen.outcome.answer == Answer::sat;
    const bool settled = options_.oracle != Oracle::z3 &&
                         (constructed == said || has_checked_model(formula, seen.outcome) ||
                          (!said && seen.outcome.proof_checked && !seen.outcome.bad_proof));
    seen.satisfiable = settled ? said : is_satisfiable(formula, options_.oracle, deadline);
  }
  seen.fault = fault_of(formula, seen.outcome, seen.satisfiable.value_or(false), deadline);
  return seen;
}

JudgedRun Runner::run_and_classify(const Case& input, double limit, const Deadline& deadline,
                                   std::optional<bool> constructed) {
  const Stopwatch watch;
  detail::Replies replies;
  Outcome outcome = run_recording(input, settings(deadline), limit, replies);
  double seconds = watch.seconds();
  if (outcome.ending == Ending::timeout && can_.separate_process &&
      was_idle(outcome.cpu_seconds, seconds) && deadline.remaining() > limit) {
    const Stopwatch again;
    Run plain = settings(deadline);
    plain.internal.observation = detail::Observation::none;
    outcome = run_recording(input, plain, limit, replies);
    seconds = again.seconds();
    if (outcome.ending != Ending::timeout && seconds < limit / 2) {
      note_hold_up();
      // A fork loses the threads that a library has started, and may wait for them for ever.
      if (observes() && reach_.runs() > 0 && ++idle_in_a_row_ >= most_misleading_runs)
        give_up_observing();
    }
  } else if (idle_in_a_row_ != 0) {
    idle_in_a_row_ = 0;
  }
  const Deadline for_oracle = deadline.within(oracle_seconds_);
  JudgedRun seen = input.calls.empty()
                       ? classify(input, std::move(outcome), for_oracle, constructed)
                       : sequences_.judge(std::move(outcome), std::move(replies), for_oracle);
  seen.seconds = seconds;
  return seen;
}

}  // namespace sataudit::audit
