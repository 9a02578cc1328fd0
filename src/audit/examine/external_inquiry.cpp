// A solver from outside may depend on the clock, on threads or on earlier formulas. So its fault is
// repeated before and after shrinking, and one that does not always show is marked as flaky.
//
// Trouble of the machine can end a run or cut its output short, but it makes no answer wrong. So
// a wrong answer stands once it has been seen, and any other fault only if it shows again.
//
// An observed run is not quite the solver as its user runs it. So a fault that only such runs have
// shown is examined again in plain ones, and is no finding unless it shows there.
#include "audit/examine/inquiry.hpp"
#include "solver/fault_of.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr int steady_repeats = 3;  // a fault that shows so often in a row is not flaky
constexpr int flaky_tries = 4;     // for each candidate of a flaky fault

class ExternalInquiry final : public Inquiry {
 public:
  using Inquiry::Inquiry;

  // A fault of a sequence may have needed what earlier ones left behind in their process. Then its
  // own calls may leave the same behind, so it is shrunk again, twice in a row in fresh processes.
  std::optional<evidence::Finding> shrink_and_confirm(Suspect suspect, Effort& effort) override {
    was_observed_ = suspect.outcome.internal.footprint != nullptr;
    auto finding = Inquiry::shrink_and_confirm(suspect, effort);
    if (is_misled_) {
      run_plainly();
      has_repeated_ = false;
      if (auto plain = Inquiry::shrink_and_confirm(suspect, effort)) finding = std::move(plain);
      if (!finding && !has_repeated_) runner().note_misled(suspect.fault, suspect.origin);
    }
    if (!finding || !finding->flaky || suspect.input.calls.empty()) return finding;
    run_afresh();
    Calls twice = suspect.input.calls;
    twice.insert(
        twice.end(),
        {{Call::Kind::release}, {Call::Kind::object}, {Call::Kind::release}, {Call::Kind::ask}});
    std::ranges::copy(suspect.input.calls, std::back_inserter(twice));
    suspect.input = suspect.input.with(std::move(twice));
    auto steady = Inquiry::shrink_and_confirm(std::move(suspect), effort);
    return steady && !steady->flaky ? steady : finding;
  }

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
    std::string& place = suspect.outcome.internal.place;
    if (lead != Lead::firm || suspect.flaky || suspect.crashes_variously || !place.empty() ||
        suspect.outcome.internal.signal == 0 || !runner().affords_the_debugger())
      return lead;
    place = place_by_debugger(suspect.input, suspect);
    is_placed_by_debugger_ = !place.empty();
    return !is_placed_by_debugger_ || !effort.wanted || effort.wanted(suspect) ? lead : Lead::none;
  }

  std::string place_by_debugger(const Case& input, const Suspect& suspect) {
    return place_of(diagnoser().ask_debugger(input, limits().for_confirming(suspect.seconds)));
  }

  // gdb is too slow to watch every step. It does so only if the crash has moved without it.
  Suspect shrink(const Suspect& suspect, double limit, Effort& effort) override {
    constexpr std::uint64_t most_tests_under_gdb = 100;
    Suspect smaller = Inquiry::shrink(suspect, limit, effort);
    if (!is_placed_by_debugger_ ||
        may_be_one_place(place_by_debugger(smaller.input, suspect), suspect.outcome.internal.place))
      return smaller;
    checks_each_place_ = true;
    effort.most_tests = std::min(effort.most_tests, most_tests_under_gdb);
    return Inquiry::shrink(suspect, limit, effort);
  }

  Lead repeat(Suspect& suspect, Effort& effort) {
    int shown = 0;
    int tries = 0;
    for (; tries < (shown > 0 ? steady_repeats : steady_repeats * flaky_tries); ++tries)
      shown +=
          still_fails(suspect.input, suspect, limits().for_confirming(suspect.seconds)) ? 1 : 0;
    suspect.flaky = shown < tries;
    effort.tests += tries;
    has_repeated_ = has_repeated_ || shown > 0;
    return shown > 0 ? Lead::firm : Lead::unrepeatable;
  }

  bool still_fails(const Case& candidate, const Suspect& suspect, double limit) override {
    // Most smaller formulas have a model, so for a wrong "satisfiable" the oracle spares most runs.
    constexpr int cheaper_than_a_process = 64;  // variables, for the oracle
    const bool oracle_first = candidate.formula.variables() <= cheaper_than_a_process ||
                              suspect.fault == Fault::wrong_sat;
    if (oracle_first && is_ruled_out(candidate, suspect.fault)) return false;
    for (int tries = suspect.flaky ? flaky_tries : 1; tries > 0; --tries) {
      if (fails_once(candidate, suspect, limit, options().deadline))
        return !checks_each_place_ ||
               place_by_debugger(candidate, suspect) == suspect.outcome.internal.place;
    }
    return false;
  }

  // A search that finds the model on another run has only been unlucky, unless it says that there
  // is none.
  std::optional<evidence::Finding> rerun(Suspect& suspect) override {
    const bool may_be_luck =
        suspect.outcome.may_have_given_up && suspect.fault == Fault::wrong_unsat;
    const bool must_repeat = !satisfiability_needed(suspect.fault);
    bool is_shown_plainly = runs_plainly() && has_repeated_;
    for (int i = 0; i < (must_repeat && !has_repeated_ ? flaky_tries : 1) * steady_repeats; ++i) {
      if (may_be_luck && i == 1) wait_for_next_second();
      const bool shown = shows_again(suspect, {.literal = true, .fresh_process = true},
                                     limits().for_confirming(suspect.seconds));
      has_repeated_ = has_repeated_ || shown;
      is_shown_plainly = is_shown_plainly || shown;
      suspect.flaky = suspect.flaky || !shown;
    }
    if (was_observed_ && !is_shown_plainly) is_misled_ = true;
    if (must_repeat && may_be_the_machine(suspect)) return std::nullopt;
    if (was_observed_ && !is_shown_plainly && !may_be_luck) return std::nullopt;
    if (!may_be_luck || !suspect.flaky) return finding_of(suspect, runner().target());
    runner().warn(
        "the solver misses some models by chance, which is no fault; --randomised measures how "
        "often");
    return std::nullopt;
  }

  bool may_be_the_machine(const Suspect& suspect) {
    if (suspect.outcome.out_of_memory && (suspect.flaky || !is_tiny(suspect.input.formula))) {
      runner().warn(
          "some runs ended for lack of memory, and count as unknown; --memory sets a limit and "
          "makes that a fault");
      return true;
    }
    if (!has_repeated_) {
      runner().warn(fmt::format(
          "one run showed a fault that no repeat has shown, so the machine may have caused it: {} "
          "({}) on {}",
          name_of(suspect.fault), suspect.outcome.detail, suspect.origin));
      return true;
    }
    if (fault_of(suspect.outcome.ending)) require_control_to_pass();
    return false;
  }

  void require_control_to_pass() {
    const std::optional<Case> control = runner().control();
    if (!control) return;
    Outcome outcome;
    for (int i = 0; i < steady_repeats * flaky_tries; ++i) {
      outcome = runner().run(*control, {.fresh_process = true}, limits().for_confirming());
      if (outcome.ending == Ending::answered) return;
      if (outcome.ending == Ending::timeout && i >= steady_repeats) break;
    }
    fail(
        "the solver now fails on an easy formula that it has answered before, so the machine or "
        "the solver's files have changed, and it cannot be judged: {}\n{}",
        outcome.detail, excerpt(trim(outcome.output), 400));
  }

  // Such a solver gets one finding of each kind, so that one is worth more attempts.
  int attempts(const Effort& /*effort*/) const override { return thorough_attempts; }

  bool has_repeated_ = false;
  bool was_observed_ = false;
  bool is_misled_ = false;  // no plain run has shown what an observed one has
  bool is_placed_by_debugger_ = false;
  bool checks_each_place_ = false;
};

}  // namespace

std::unique_ptr<Inquiry> external_inquiry(Runner& runner) {
  return std::make_unique<ExternalInquiry>(runner);
}

}  // namespace sataudit::audit
