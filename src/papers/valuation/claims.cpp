// What the paper claims of its algorithms' chance to find a model.
#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/by_potential.hpp"
#include "audit/judges/success.hpp"
#include "papers/valuation/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::valuation {
namespace {

using audit::Context;
using audit::Ruling;

Target valuation_target(const std::string& name, const Settings& settings = {}) {
  return target_named(algorithms(), name, settings);
}

Target walk_with(const char* stop, const char* start = "half", const char* constant = "4") {
  return valuation_target("valuation-walk", {{"stop", stop}, {"start", start}, {"C", constant}});
}

Ruling conjecture(const Context& context, const evidence::PotentialArgument& argument) {
  const search::Ensemble uniform = search::uniform_ensemble();
  const std::vector<int> sizes{4, 5, 6, 8, 10};
  Ruling ruling =
      audit::judge_success(context, {{walk_with("assignment"), uniform, sizes, 30},
                                     {walk_with("assignment", "even"), uniform, sizes, 30},
                                     {walk_with("clauses"), uniform, sizes, 30}});
  return audit::refute_by_potential(std::move(ruling), argument,
                                    {walk_with("clauses"), {2, 3, 4, 5, 6, 7, 8}}, context);
}

Ruling rounding_succeeds(const Context& context) {
  return audit::judge_success(
      context, {{walk_with("rounding"), search::parity_ensemble(), {8, 16, 24, 36}}},
      {{walk_with("rounding"), search::uniform_ensemble(), {8, 14, 20}, 20}});
}

Ruling sparrow_succeeds(const Context& context) {
  const auto sparrow = [](const char* alpha, const char* start = "random") {
    return valuation_target("clustered-sparrow", {{"alpha", alpha}, {"start", start}});
  };
  const search::Ensemble parity = search::parity_ensemble();
  Ruling ruling =
      audit::judge_success(context,
                           {{sparrow("0.01"), parity, {4, 6, 10, 20}, 20},
                            {sparrow("0.1"), parity, {10, 20, 44}},
                            {sparrow("0.2", "equal"), parity, {10, 20, 30, 60}}},
                           {{sparrow("0.1"), search::uniform_ensemble(), {10, 20}, 30}});
  audit::add_smallest_failure(ruling, context, sparrow("0.01"), 2000, 7, true);
  return ruling;
}

// The paper puts no bound on the restarts, so no finite run can contradict it. The claim is tested
// where a generous number of them is affordable, and the chance of one try is shown beside it.
Ruling climb_succeeds(const Context& context) {
  const std::uint64_t most_tries = 200'000;
  const int formulas = context.effort(8, 40);
  const std::vector<int> sizes{4, 5, 6};
  const Target patient =
      valuation_target("valuation-climb", {{"tries", std::to_string(most_tries)}});
  Table table{.caption = "Restarts until a model, on satisfiable uniform random formulas",
              .header = {"Variables", "Solved", "Median tries", "Most tries"}};
  Random random(derive_seed(context.seed, "restarts"));
  std::uint64_t solved = 0;
  for (const int size : sizes) {
    const std::uint64_t before = solved;
    std::vector<std::uint64_t> tries;
    for (int i = 0; i < formulas; ++i) {
      const Formula formula = search::uniform_ensemble().draw(random, size, context.deadline);
      const Outcome outcome =
          patient.solve(formula, {.seed = random.next(), .deadline = context.deadline});
      solved += outcome.answer == Answer::sat ? 1 : 0;
      tries.push_back(outcome.counters.at("tries"));
    }
    std::ranges::sort(tries);
    table.rows.push_back({std::to_string(size), fmt::format("{} of {}", solved - before, formulas),
                          with_commas(tries[tries.size() / 2]), with_commas(tries.back())});
  }

  const search::Ensemble uniform = search::uniform_ensemble();
  const Target as_printed = valuation_target("valuation-climb");
  Ruling ruling =
      audit::judge_success(context, {{as_printed, uniform, {4, 6, 8, 12}, 20},
                                     {valuation_target("valuation-climb", {{"stop", "rounding"}}),
                                      uniform,
                                      {4, 8, 12, 16, 20},
                                      20}});
  const std::uint64_t all = formulas * sizes.size();
  ruling.verdict = solved == all ? audit::Verdict::supported : audit::Verdict::inconclusive;
  ruling.evidence = fmt::format(
      "With up to {} restarts the hill climber solves {} of {} satisfiable uniform random formulas "
      "of {} to {} variables. The paper bounds the restarts nowhere, so no finite run could "
      "contradict the claim, and the verdict rests on this result alone. What follows is for {} "
      "restarts. {}",
      with_commas(most_tries), solved, all, sizes.front(), sizes.back(),
      as_printed.parameters.text("tries"), ruling.evidence);
  ruling.exhibits.insert(ruling.exhibits.begin(), table);
  return ruling;
}

}  // namespace

audit::Paper paper() {
  audit::Paper paper{
      .name = "valuation",
      .author = "Cristian Dumitrescu",
      .title = "A randomized, efficient algorithm for 3SAT",
      .main_claim = "valuation.conjecture",
      .algorithms = algorithms(),
      .proviso = "from a family that defeats the conjecture for every polynomial budget"};
  std::vector<Target> readings;
  for (const char* stop : {"assignment", "clauses"}) {
    for (const char* start : {"half", "even"}) readings.push_back(walk_with(stop, start, "64"));
  }
  const auto argument =
      std::make_shared<const evidence::PotentialArgument>(avalanche_argument(readings));
  paper.arguments.push_back(argument);
  paper.add({
      {"valuation.conjecture", "§2",
       "Conjecture: for M near n, the walk finds a model with high probability in 4n²M² steps.",
       "M is n, and high probability is taken as at least a half. The walk starts at 1/2 or on the "
       "class S0. It stops at a model of 0s and 1s, or, kinder, when all clauses have value 1. The "
       "cut-off sentence on a variable at 1 is read as \"decrease\".",
       [argument](const Context& context) { return conjecture(context, *argument); }},
      {"valuation.rounding-succeeds", "§2",
       "If it also stops when rounding gives a model, the walk finds one with high probability in "
       "4n²M² steps.",
       "That rule is not in the paper, and escapes the proof against valuation.conjecture.",
       rounding_succeeds, audit::Voice::question},
      {"valuation.climb-succeeds", "A2", "Random restarts bring the hill climber to a model.",
       "A try ends when a sweep moves no variable by more than a millionth, or after 100 sweeps.",
       climb_succeeds},
      {"valuation.sparrow-succeeds", "A4",
       "Offered without proof: the 2m² flips of clustered Sparrow are enough to find a model.",
       "Taken as: with probability at least a half. The start and alpha are open, so several are "
       "tried. The paper leaves the proof to later work and says that it has not been tested.",
       sparrow_succeeds, audit::Voice::question},
  });
  add_walk_lemmas(paper);
  add_cluster_lemmas(paper);
  add_time_claims(paper);
  return paper;
}

}  // namespace sataudit::papers::valuation
