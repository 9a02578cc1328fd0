// What the paper claims of its algorithms' answers and of their chance to find a model.
#include "audit/judges/by_potential.hpp"
#include "audit/judges/success.hpp"
#include "papers/dea/paper.hpp"
#include "solver/controls/walks.hpp"

namespace sataudit::papers::dea {
namespace {

using audit::Context;
using audit::Ruling;

Target dea_target(const std::string& name, const Settings& settings = {}) {
  return target_named(algorithms(), name, settings);
}

// Every combination of the readings of these algorithms.
std::vector<Target> all_readings(const std::vector<std::string>& names, Settings settings = {}) {
  std::vector<Target> targets;
  for (const std::string& name : names) {
    for (const char* satisfied : {"represented", "implied"}) {
      settings["satisfied"] = satisfied;
      targets.push_back(dea_target(name, settings));
      if (!name.ends_with("forced")) continue;
      Settings shuffled = settings;
      shuffled["order"] = "random";
      targets.push_back(dea_target(name, shuffled));
    }
  }
  return targets;
}

Ruling plain_succeeds(const Context& context, const evidence::PotentialArgument& argument) {
  const std::string& name = argument.readings.front().name;
  const auto with = [&name](const char* satisfied, const char* constant) {
    return dea_target(name, {{"satisfied", satisfied}, {"C", constant}});
  };
  const search::Ensemble uniform = search::uniform_ensemble();
  const search::Ensemble parity = search::parity_ensemble();
  Ruling ruling = audit::judge_success(context,
                                       {{with("represented", "4"), uniform, {4, 6, 8, 12, 20}, 50},
                                        {with("represented", "64"), uniform, {4, 8, 12, 24}},
                                        {with("implied", "4"), parity, {4, 8, 12, 16, 24}, 16},
                                        {with("implied", "16"), parity, {8, 12, 16, 26}}},
                                       {{with("implied", "4"), uniform, {8, 12, 20}, 20}});
  return audit::refute_by_potential(std::move(ruling), argument,
                                    {with("implied", "4"), {2, 5, 9, 13, 17, 22, 27}}, context);
}

Ruling forced_succeeds(const Context& context, const evidence::PotentialArgument& argument) {
  const std::string& name = argument.readings.front().name;
  const search::Ensemble uniform = search::uniform_ensemble();
  const std::vector<int> sizes{4, 6, 8, 12, 16, 20};
  Ruling ruling = audit::judge_success(
      context, {{dea_target(name), uniform, sizes, 100},
                {dea_target(name, {{"satisfied", "implied"}}), uniform, sizes, 100}});
  const Target kindest = dea_target(name, {{"satisfied", "implied"}, {"order", "random"}});
  return audit::refute_by_potential(std::move(ruling), argument, {kindest, {2, 3, 5, 8, 12}, 40},
                                    context);
}

// Also gives the paper the argument that checks the claim's archive entry.
audit::Claim succeeds_claim(audit::Paper& paper, const std::string& name,
                            const std::string& in_words) {
  const bool forced = name.ends_with("forced");
  const auto argument = std::make_shared<const evidence::PotentialArgument>(
      (forced ? copies_argument : ladder_argument)(all_readings({name}, {{"C", "64"}})));
  paper.arguments.push_back(argument);
  std::string reading =
      "The abstract offers this as a belief, and A2 derives the budget for DEA2 from an "
      "approximate model. High probability is taken as at least a half. C is open, and "
      "\"unsatisfied\" may mean not represented in the chain or not implied by it: the claim fails "
      "only if it fails for every choice.";
  if (forced) {
    reading +=
        " Where no part fits, §3.1 adds nothing, so its branch that discards is never taken. "
        "A version that discarded there would be another algorithm, and is not judged.";
  }
  return {"dea." + name + "-succeeds", "abstract, A2",
          "Conjecture: " + in_words +
              " finds a model with high probability in polynomial time (A2 suggests C·n·N rounds).",
          reading, [=](const Context& context) {
            return (forced ? forced_succeeds : plain_succeeds)(context, *argument);
          }};
}

// A control: WalkSAT is measured as the algorithms of this paper and of the valuation paper are, on
// the same formulas up to the largest sizes used there. Like them, WalkSAT is made to reject when
// it gives up.
Ruling walksat_succeeds(const Context& context) {
  const Target control = walksat().target({{"give-up", "unsat"}});
  Ruling ruling =
      audit::judge_success(context, {{control, search::uniform_ensemble(), {8, 20, 50}, 50},
                                     {control, search::parity_ensemble(), {8, 20, 40, 60}, 50}});
  if (audit::add_smallest_failure(ruling, context, control, 200, 8)) {
    ruling.verdict = audit::Verdict::contradicted;
  }
  return ruling;
}

}  // namespace

audit::Paper paper() {
  audit::Paper paper{
      .name = "dea",
      .author = "Cristian Dumitrescu",
      .title = "Untitled, on the dual expression algorithms DEA1 and DEA2",
      .main_claim = "dea.dea2-succeeds",
      .algorithms = algorithms(),
      .proviso = "from a family that defeats the conjecture for every polynomial budget"};
  paper.add({
      {"dea.example", "A1", "The worked run is a legal run of DEA2 and ends in a model.", "",
       [](const Context&) { return judge_example(printed_example()); }},
      {"dea.sound", "§3", "The answer \"satisfiable\" is always right.", "",
       [](const Context& context) {
         return audit::judge_models(
             context, all_readings({"dea1", "dea2", "dea1-forced", "dea2-forced"}), 200);
       }},
      succeeds_claim(paper, "dea1", "DEA1"),
      succeeds_claim(paper, "dea1-forced",
                     "DEA1 with forced consistency, which as printed never discards,"),
      succeeds_claim(paper, "dea2", "DEA2"),
      succeeds_claim(paper, "dea2-forced",
                     "DEA2 with forced consistency, which as printed never discards,"),
      {"dea.beta", "A2",
       "The condition of the analysis is met: the plain versions find the chain inconsistent in "
       "under 40% of tests.",
       "The paper assumes this and says that it is not proved. It expects the figure only of the "
       "forced versions: see dea.beta-forced.",
       [](const Context& context) {
         return judge_beta(context, all_readings({"dea1", "dea2"}),
                           "Each round adds or discards one of at most N parts, so the share tends "
                           "to a half in any long run.");
       },
       audit::Voice::question},
      {"dea.beta-forced", "A2",
       "With the tests of the parts that they try, the forced versions find the chain inconsistent "
       "in under 40% of tests.",
       "A2 defines the share over all calls of the test, and hopes for this figure. It does not "
       "say whether trials count. If they do not, the share is 0 by construction, and the hope is "
       "met.",
       [](const Context& context) {
         return judge_beta(context, all_readings({"dea1-forced", "dea2-forced"}),
                           "At a dead end, three of the four tests of a round fail.");
       },
       audit::Voice::question},
      {"dea.walksat-control", "not in the paper",
       "WalkSAT finds a model with high probability in 100 n^2 flips, on the uniform and parity "
       "formulas on which the randomised algorithms are measured.",
       "This control shows that the measurements can come out in an algorithm's favour, and says "
       "nothing of larger sizes, or of the families that refute those algorithms.",
       walksat_succeeds, audit::Voice::control},
  });
  add_lemmas(paper);
  add_time_claims(paper);
  return paper;
}

}  // namespace sataudit::papers::dea
