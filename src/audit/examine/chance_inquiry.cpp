// One unlucky run refutes no randomised algorithm. A formula is a finding only if the probability
// of missing its model is shown to reach Options::min_failure.
#include <ctime>

#include "audit/examine/inquiries.hpp"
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
      Outcome outcome = runner.run(*each, {}, runner.limits().for_confirming());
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
    suspect.conditions = {suspect.conditions.seed};  // a recorded probability has no others
    ++effort.tests;
    return still_fails(suspect.formula, suspect, limits().for_search()) ? Lead::firm : Lead::none;
  }

  bool still_fails(const Formula& formula, const Suspect& suspect, double limit) override {
    if (is_ruled_out(formula, suspect.fault)) return false;
    Run run = runner().settings(suspect.conditions, options().deadline);
    run.seed = derive_seed(run.seed, formula.hash());
    std::uint64_t runs = 0;
    const bool fails = evidence::seems_to_fail(runner().target(), formula, options().min_failure,
                                               run, runs, limit);
    runner().count_calls(runs);
    return fails;
  }

  // Measures the probability of failure on seeds that the search has not used.
  bool rerun(const Suspect& /*suspect*/, evidence::Finding& finding) override {
    const std::uint64_t unused_seed =
        derive_seed(derive_seed(options().seed, "confirmation"), finding.formula.hash());
    finding.min_failure = options().min_failure;
    Target target = runner().target();
    Run run{.seed = unused_seed};
    double limit = limits().for_confirming();
    if (target.kind == TargetKind::command && target.name.find("{seed}") == std::string::npos &&
        !varies_within_a_second(runner(), finding.formula)) {
      runner().warn(
          "its runs within one second are alike, so a probability is measured on one run a second; "
          "{seed} in the command is quicker");
      target.solver = std::make_shared<OneRunASecond>(*target.solver);
      run.deadline = Deadline::after(most_spaced_seconds);
      limit += 1;  // for the wait
    }
    finding.probability =
        evidence::establish_failure(target, finding.formula, finding.min_failure, run, limit);
    if (!finding.probability) return false;
    runner().count_calls(finding.probability->runs);
    return find_failing_seed(finding);
  }

  bool find_failing_seed(evidence::Finding& finding) {
    constexpr std::uint64_t last_seed = 10'000;
    for (finding.seed = 1; finding.seed <= last_seed; ++finding.seed) {
      const Outcome outcome =
          runner().run(finding.formula, runner().settings(conditions_of(finding), {}),
                       limits().for_confirming());
      finding.output = outcome.output;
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
