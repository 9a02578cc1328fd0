// The running times of appendix A2, and Schöning's bound from section 2.
#include "audit/judges/growth_claim.hpp"
#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {
namespace {

using complexity::size_ladder;

// One reading of DEA2, and how far it can be measured: the largest size, and the cap on the cost.
struct TimedReading {
  bool forced;
  bool implied;
  int largest;
  double cap;
  std::string family = "uniform";
};

audit::Ruling judge_readings(const audit::Context& context, const std::string& claim,
                             const std::string& counter,
                             const std::vector<TimedReading>& readings) {
  audit::Trials trials;
  for (const TimedReading& reading : readings) {
    const std::string satisfied = reading.implied ? "implied" : "represented";
    // A forced run that is stuck idles to the end of its budget, so a short budget is kinder.
    const Target target =
        target_named(algorithms(), reading.forced ? "dea2-forced" : "dea2",
                     {{"satisfied", satisfied}, {"C", reading.forced ? "1" : "4"}});
    complexity::WorkloadChoice formulas{reading.family};
    if (reading.family == "uniform") formulas.clauses.emplace("4.5*n");
    trials.push_back(audit::try_bound(
        context, "For " + target.name + " with clauses " + satisfied, target,
        {.claim = claim,
         .sizes = size_ladder(reading.forced && reading.family == "uniform" ? 5 : 4,
                              reading.largest + context.effort(0, 5)),
         .runs = context.effort(41, 101),
         .formulas = formulas,
         .meter = {.counter = counter, .cap = reading.cap * context.effort(1, 10)}}));
  }
  return rule_on_growth(holds_on_any(trials), trials,
                        "These are costs to reach a solution, restarts included.");
}

audit::Ruling judge_quadratic(const audit::Context& context) {
  return judge_readings(context, "n*m", "rounds",
                        {{false, false, 14, 1e5},
                         {false, true, 26, 2e4},
                         {true, false, 19, 3e5},
                         {true, true, 22, 2e5}});
}

audit::Ruling judge_biquadratic(const audit::Context& context) {
  return judge_readings(context, "n^4", "steps",
                        {{false, false, 22, 3e6, "ring"},
                         {false, true, 26, 6e5, "ring"},
                         {true, false, 9, 3e7, "horn"},
                         {true, true, 9, 3e7, "horn"}});
}

audit::Ruling judge_schoening_tries(const audit::Context& context) {
  const Target target = target_named(algorithms(), "schoening");
  const audit::Trials trials{
      audit::try_bound(context, "On satisfiable random formulas", target,
                       {.claim = "(4/3)^n",
                        .sizes = size_ladder(6, context.effort(40, 60)),
                        .runs = 21,
                        .meter = {"tries"}}),
      audit::try_bound(context, "On planted formulas", target,
                       {.claim = "(4/3)^n",
                        .sizes = {5, 7, 9, 11, 13, 15, 17, 19},
                        .runs = 21,
                        .formulas = {"planted"},
                        .meter = {"tries"},
                        .worst_case = true,
                        .worst_steps = context.effort<std::uint64_t>(200, 2000)})};
  return rule_on_growth(holds_on_all(trials), trials,
                        "This is a theorem, and serves as a control.");
}

}  // namespace

void add_time_claims(audit::Paper& paper) {
  const std::string readings =
      "The paper states this of the expected time of one run. That is not measured here, since "
      "runs are restarted; by Markov's inequality, whatever refutes dea.dea2-succeeds and "
      "dea.dea2-forced-succeeds for every polynomial budget refutes it too. The plain and the "
      "forced algorithm are each tried with a clause satisfied if it is represented in the chain, "
      "and if it is implied by it. The claim fails only if it fails for all four.";
  paper.add(
      {{"dea.time", "Appendix A2",
        "With restarts, DEA2 reaches a solution in time n·N, which is quadratic near 4.5 "
        "clauses a variable.",
        readings + " Only rounds are counted, not the work of Test2CNF within them.",
        judge_quadratic, audit::Voice::question},
       {"dea.worst-time", "Appendix A2",
        "With restarts, and the time for Test2CNF included, DEA2 is at most biquadratic in n.",
        readings + " Each is tried on a family that is hard for it.", judge_biquadratic,
        audit::Voice::question},
       {"dea.schoening", "§2",
        "Schöning's walk reaches a solution in (4/3)^n tries, up to a polynomial factor.", "",
        judge_schoening_tries, audit::Voice::control}});
}

}  // namespace sataudit::papers::dea
