#include "audit/examine/sequence_judge.hpp"

#include "audit/examine/runner.hpp"
#include "solver/call_judge.hpp"
#include "solver/fault_of.hpp"

namespace sataudit::audit {
namespace {

// Another start could hardly lead to a smaller finding than one of so few calls.
constexpr std::size_t fewest_calls_to_beat = 4;

void take_over(Outcome& outcome, Outcome of_a_solve) {
  of_a_solve.cpu_seconds = outcome.cpu_seconds;
  of_a_solve.output = std::move(outcome.output);
  of_a_solve.internal.footprint = outcome.internal.footprint;
  outcome = std::move(of_a_solve);
}

}  // namespace

void SequenceJudge::note(const evidence::Finding& finding) {
  if (finding.internal.calls.empty() || finding.flaky) return;
  std::size_t& calls =
      known_.try_emplace({finding.fault, finding.signature}, SIZE_MAX).first->second;
  calls = std::min(calls, detail::count_calls(finding.internal.calls));
}

JudgedRun SequenceJudge::judge(Outcome outcome, detail::Replies replies,
                               const Deadline& deadline) const {
  std::optional<FaultySolve> chosen;
  bool is_new = false;
  judge_solves(replies, 0, deadline, [&](FaultySolve solve) {
    const auto known = known_.find({solve.fault, solve.outcome.signature});
    is_new = known == known_.end();
    if (is_new || (!chosen && known->second >= fewest_calls_to_beat)) chosen = std::move(solve);
    return !is_new;
  });
  JudgedRun seen{std::move(outcome)};
  if (!replies.made.empty()) seen.fault = fault_of(seen.outcome.ending);
  if (chosen && (is_new || !seen.fault)) {
    take_over(seen.outcome, std::move(chosen->outcome));
    seen.fault = chosen->fault;
    replies.made.resize(chosen->call + 1);
  }
  if (seen.fault) seen.calls = std::move(replies.made);
  if (seen.outcome.answer != Answer::unknown) {
    const bool is_wrong = seen.fault == Fault::wrong_sat || seen.fault == Fault::wrong_unsat;
    seen.satisfiable = (seen.outcome.answer == Answer::sat) != is_wrong;
  }
  return seen;
}

void SequenceJudge::judge_last(Outcome& outcome, const detail::Replies& replies,
                               const Deadline& deadline) {
  if (outcome.ending != Ending::answered || !detail::ends_in_a_solve(replies.made)) return;
  judge_solves(replies, replies.to_solves.size() - 1, deadline, [&](FaultySolve solve) {
    take_over(outcome, std::move(solve.outcome));
    return false;
  });
}

}  // namespace sataudit::audit
