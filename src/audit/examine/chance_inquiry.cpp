// One unlucky run refutes no randomised algorithm. A formula is a finding only if the probability
// of missing its model is shown to reach Options::min_failure.
#include <ctime>

#include "audit/examine/inquiry.hpp"
#include "support/random.hpp"

namespace sataudit::audit {
namespace {

constexpr double most_spaced_seconds = 40;  // for one probability

// A program without a {seed} may take one from the clock, and then all runs of one second are
// alike.
class OneRunASecond final : public Solver {
 public:
  explicit OneRunASecond(const Solver& solver) : solver_(solver) {}
  Traits traits() const override { return solver_.traits(); }
  Outcome solve(const Formula& formula, const Run& run) const override {
    wait_for_next_second();
    return solver_.solve(formula, run);
  }

 private:
  const Solver& solver_;
};

// Whether two runs of one second differ, on a formula with many models or on this one.
bool varies_within_a_second(Runner& runner, const Formula& formula) {
  constexpr int looks = 12;
  const Formula loose(6, {{1, -2}, {3, -4}, {5, -6}});
  for (const Formula* each : {&loose, &formula}) {
    if (!runner.has_room_for(runner.fitted(*each, runner.barred()))) continue;
    std::optional<Outcome> last;
    for (std::time_t look = 0, last_start = 0; look < looks; ++look) {
      const std::time_t start = std::time(nullptr);
      Outcome outcome = runner.run({*each}, {}, runner.limits().for_confirming());
      if (last && std::time(nullptr) == last_start &&
          (outcome.answer != last->answer || outcome.model != last->model))
        return true;
      last = std::move(outcome);
      last_start = start;
    }
  }
  return false;
}

class ChanceInquiry final : public Inquiry {
 public:
  using Inquiry::Inquiry;

 private:
  Lead first_look(Suspect& suspect, Effort& effort) override {
    // A recorded probability is of a formula alone, without options or a layout.
    suspect.input = {suspect.input.formula, suspect.input.seed};
    ++effort.tests;
    return still_fails(suspect.input, suspect, limits().for_search()) ? Lead::firm : Lead::none;
  }

  bool still_fails(const Case& candidate, const Suspect& suspect, double limit) override {
    if (is_ruled_out(candidate, suspect.fault)) return false;
    Run run = runner().settings(options().deadline);
    run.seed = derive_seed(candidate.seed, candidate.formula.hash());
    std::uint64_t runs = 0;
    const bool fails = evidence::seems_to_fail(runner().target(), candidate.formula,
                                               options().min_failure, run, runs, limit);
    runner().count_calls(runs);
    return fails;
  }

  // Measures the probability of failure on seeds that the search has not used.
  std::optional<evidence::Finding> rerun(Suspect& suspect) override {
    const Formula& formula = suspect.input.formula;
    Target target = runner().target();
    Run run{.seed = derive_seed(derive_seed(options().seed, "confirmation"), formula.hash())};
    double limit = limits().for_confirming();
    if (!runner().can().takes_seed && !varies_within_a_second(runner(), formula)) {
      runner().warn(
          "the solver's runs within one second are alike, so a probability is measured on one run "
          "a second; "
          "{seed} in the command is quicker");
      target.solver = std::make_shared<OneRunASecond>(*target.solver);
      run.deadline = Deadline::after(most_spaced_seconds);
      limit += 1;  // for the wait
    }
    const auto probability =
        evidence::establish_failure(target, formula, options().min_failure, run, limit);
    if (!probability) return std::nullopt;
    runner().count_calls(probability->runs);
    if (!find_failing_seed(suspect)) return std::nullopt;
    evidence::Finding finding = finding_of(suspect, runner().target());
    finding.min_failure = options().min_failure;
    finding.probability = probability;
    return finding;
  }

  bool find_failing_seed(Suspect& suspect) {
    constexpr std::uint64_t last_seed = 10'000;
    for (suspect.input.seed = 1; suspect.input.seed <= last_seed; ++suspect.input.seed) {
      const Outcome outcome =
          runner().run(suspect.input, runner().settings({}), limits().for_confirming());
      suspect.outcome.output = outcome.output;
      if (outcome.answer == Answer::unsat) return true;
    }
    return false;
  }
};

}  // namespace

std::unique_ptr<Inquiry> chance_inquiry(Runner& runner) {
  return std::make_unique<ChanceInquiry>(runner);
}

}  // namespace sataudit::audit
