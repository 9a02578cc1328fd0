// A solver from outside may depend on the clock, on threads or on earlier formulas. So its fault is
// repeated before and after shrinking, and one that does not always show is marked as flaky.
#include "audit/examine/inquiry.hpp"

namespace sataudit::audit {
namespace {

constexpr int steady_repeats = 3;  // a fault that shows so often in a row is not flaky
constexpr int flaky_tries = 4;     // for each candidate of a flaky fault

class ExternalInquiry final : public Inquiry {
 public:
  using Inquiry::Inquiry;

 private:
  Lead first_look(Suspect& suspect, Effort& effort) override {
    Lead lead = repeat(suspect, effort);
    if (suspect.flaky && suspect.fault == Fault::crash && !suspect.crashes_variously) {
      Suspect any_crash = suspect;
      any_crash.flaky = false;
      any_crash.crashes_variously = true;
      if (repeat(any_crash, effort) == Lead::firm && !any_crash.flaky) {
        suspect = std::move(any_crash);
        lead = Lead::firm;
      }
    }
    return lead;
  }

  Lead repeat(Suspect& suspect, Effort& effort) {
    int shown = 0;
    int tries = 0;
    for (; tries < (shown > 0 ? steady_repeats : steady_repeats * flaky_tries); ++tries)
      shown +=
          still_fails(suspect.input, suspect, limits().for_confirming(suspect.seconds)) ? 1 : 0;
    suspect.flaky = shown < tries;
    effort.tests += tries;
    return shown > 0 ? Lead::firm : Lead::unrepeatable;
  }

  bool still_fails(const Case& candidate, const Suspect& suspect, double limit) override {
    // Most smaller formulas have a model, so for a wrong "satisfiable" the oracle spares most runs.
    constexpr int cheaper_than_a_process = 64;  // variables, for the oracle
    const bool oracle_first = candidate.formula.variables() <= cheaper_than_a_process ||
                              suspect.fault == Fault::wrong_sat;
    if (oracle_first && is_ruled_out(candidate, suspect.fault)) return false;
    for (int tries = suspect.flaky ? flaky_tries : 1; tries > 0; --tries) {
      if (fails_once(candidate, suspect, limit, options().deadline)) return true;
    }
    return false;
  }

  // The fault has been seen, so it stands even if none of these runs shows it. But a search that
  // finds the model on another run has only been unlucky, unless it says that there is none.
  std::optional<evidence::Finding> rerun(Suspect& suspect) override {
    const bool may_be_luck =
        suspect.outcome.may_have_given_up && suspect.fault == Fault::wrong_unsat;
    for (int i = 0; i < steady_repeats; ++i) {
      if (may_be_luck && i == 1) wait_for_next_second();
      if (!shows_again(suspect, {.literal = true, .fresh_process = true},
                       limits().for_confirming(suspect.seconds)))
        suspect.flaky = true;
    }
    if (!may_be_luck || !suspect.flaky) return finding_of(suspect, runner().target());
    runner().warn(
        "the solver misses some models by chance, which is no fault; --randomised measures how "
        "often");
    return std::nullopt;
  }

  // Such a solver gets one finding of each kind, so that one is worth more attempts.
  int attempts(const Effort& /*effort*/) const override { return thorough_attempts; }
};

}  // namespace

std::unique_ptr<Inquiry> external_inquiry(Runner& runner) {
  return std::make_unique<ExternalInquiry>(runner);
}

}  // namespace sataudit::audit
