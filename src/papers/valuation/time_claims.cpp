// The two quadratic bounds: Papadimitriou's in section 1, and the walk's in Observation 1.
#include <fmt/format.h>

#include "audit/judges/growth_claim.hpp"
#include "papers/valuation/paper.hpp"
#include "solver/controls/walks.hpp"

namespace sataudit::papers::valuation {
namespace {

using complexity::size_ladder;

audit::Ruling judge_two_sat_walk(const audit::Context& context) {
  const Target target = target_named(control_walks(), "papadimitriou");
  const std::vector<int> sizes = size_ladder(8, context.effort(500, 3000));
  const audit::Trials trials{
      audit::try_bound(
          context, "On planted 2-CNF", target,
          {.claim = "n^2", .sizes = sizes, .formulas = {"planted", complexity::Bound("2*n")}}),
      audit::try_bound(context, "On rings of implications, where the walk has no drift", target,
                       {.claim = "n^2", .sizes = sizes, .formulas = {"ring"}})};
  return rule_on_growth(holds_on_all(trials), trials,
                        "This is a theorem, and serves as a control.");
}

audit::Ruling judge_quadratic_walk(const audit::Context& context) {
  audit::Trials trials;
  for (const int resolution : {2, 4, 16}) {
    const Target target = target_named(algorithms(), "valuation-walk",
                                       {{"M", std::to_string(resolution)}, {"stop", "rounding"}});
    trials.push_back(audit::try_bound(context, fmt::format("With M = {}", resolution), target,
                                      {.claim = "n^2",
                                       .sizes = size_ladder(5, context.effort(22, 30)),
                                       .runs = context.effort(41, 101),
                                       .meter = {.cap = context.effort(6e4, 1e6)}}));
  }
  return rule_on_growth(
      holds_on_any(trials), trials,
      "The paper argues for large M, so the bound fails only if it fails for each. These are costs "
      "to reach a solution on satisfiable random formulas, restarts included.");
}

}  // namespace

void add_time_claims(audit::Paper& paper) {
  paper.add({{"valuation.papadimitriou", "§1",
              "Papadimitriou's walk finds a model of a 2-CNF formula in quadratic time.", "",
              judge_two_sat_walk, audit::Voice::control},
             {"valuation.quadratic", "§2, Observation 1",
              "With rounding, a quadratic number of steps, up to a factor that depends on M, is "
              "enough for the walk to reach a solution.",
              "M is held fixed while n grows; valuation.conjecture is about an M that grows with "
              "n. The walk stops as soon as rounding satisfies the formula, which is a rule of "
              "ours; under those of the paper, the proof against valuation.conjecture holds for "
              "every M from 2, or from 3 with the start on S0. The paper calls its argument a "
              "heuristic one.",
              judge_quadratic_walk, audit::Voice::question}});
}

}  // namespace sataudit::papers::valuation
