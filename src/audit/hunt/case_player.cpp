#include "audit/hunt/case_player.hpp"

#include "cnf/compact.hpp"
#include "search/generate/sequences.hpp"

namespace sataudit::audit {

std::optional<Case> CasePlayer::case_from(Formula given, std::uint64_t seed) const {
  Case input{std::move(given), seed};
  Formula& formula = input.formula;
  if (has_any(formula, runner_.barred())) {
    // Closing the gaps keeps a formula small, where using every variable would not.
    const bool closes = runner_.barred().contains(Feature::unused_variable);
    formula = runner_.fitted(closes ? compact(formula).formula : formula, runner_.barred());
    if (!runner_.has_room_for(formula)) return std::nullopt;
  }
  if (runner_.can().takes_calls) {
    Random random(derive_seed(seed, "calls"));
    input.calls = search::sequence_from(formula, random, {runner_.target().traits().max_variables});
  }
  variations_.draw(input, true);
  return input;
}

void CasePlayer::play(CaseRecord& record, Case& input, std::optional<bool> constructed,
                      const Allowance& allowance) {
  const Options& options = runner_.options();
  const Formula& formula = input.formula;
  JudgedRun seen = variations_.run(input, allowance.seconds, allowance.deadline, constructed,
                                   allowance.seconds_for_much);
  const bool timed_out = seen.fault == Fault::timeout;
  const std::optional<bool> known = seen.satisfiable ? seen.satisfiable : constructed;
  record.satisfiable =
      known ? *known : !timed_out && is_satisfiable(formula, options.oracle, allowance.deadline);
  record.answer = seen.outcome.answer;
  if (seen.outcome.ending == Ending::answered) record.unread = seen.outcome.signature;
  record.has_model = seen.outcome.model.has_value();
  record.has_proof = seen.outcome.proof_checked;
  record.variables = formula.variables();
  record.clauses = formula.size();
  record.run_seconds = seen.seconds;
  record.done = true;
  if (const auto& footprint = seen.outcome.internal.footprint)
    record.fresh = runner_.reach().add(*footprint);
  // Like time, memory may run out on a formula that is too large for this solver's method.
  const bool excused = (seen.outcome.out_of_memory && !is_tiny(formula)) ||
                       (timed_out && (allowance.may_be_slow || !runner_.limits().applies()));
  record.stopped = excused || (timed_out && allowance.seconds < options.timeout.value_or(forever));
  if (seen.fault && !excused)
    record.suspect = std::make_unique<Suspect>(suspect_of(input, std::move(seen), ""));
}

}  // namespace sataudit::audit
