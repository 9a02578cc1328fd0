// The time bounds of sections 3, 4 and 6.
#include <fmt/format.h>

#include "audit/judges/growth_claim.hpp"
#include "audit/judges/uniform_errors.hpp"
#include "papers/gubin/paper.hpp"
#include "search/generate/family.hpp"

namespace sataudit::papers::gubin {
namespace {

using audit::try_bound;
using complexity::size_ladder;

// A search for the worst case that starts from Horn derivations, where iterations are many.
complexity::ScaleOptions horn_search(const audit::Context& context, std::string claim,
                                     std::string counter) {
  return {.claim = std::move(claim),
          .sizes = context.effort<std::vector<int>>({6, 8, 11, 15, 20, 26, 33, 42},
                                                    {6, 9, 13, 19, 27, 38, 53, 75}),
          .runs = 7,
          .formulas = {"horn"},
          .meter = {std::move(counter)},
          .worst_case = true,
          .worst_steps = context.effort<std::uint64_t>(600, 3000)};
}

audit::Ruling judge_fifth_power(const audit::Context& context, std::string_view name) {
  const Target target = target_named(algorithms(), name);
  const audit::Trials trials{
      try_bound(context, "On random formulas", target,
                {.claim = "m^5", .sizes = size_ladder(5, context.effort(30, 80)), .runs = 5}),
      try_bound(context, "On Horn formulas", target, horn_search(context, "m^5", "steps"))};
  return rule_on_growth(holds_on_all(trials), trials, "A step is one product of two boxes.");
}

audit::Ruling judge_iterations(const audit::Context& context) {
  const Target target = target_named(algorithms(), "gubin-basic");
  const complexity::Meter meter{"iterations"};
  // At the threshold the iterations peak near 85 variables, so the sizes must go well beyond that.
  audit::Trials trials{try_bound(context, "On random formulas at the threshold", target,
                                 {.claim = "log(m)",
                                  .sizes = {5, 8, 13, 20, 30, 45, 60, 75, 85, 100, 120, 145, 175},
                                  .runs = context.effort(3, 15),
                                  .meter = meter}),
                       try_bound(context, "On random formulas of 12 variables", target,
                                 {.claim = "log(m)",
                                  .sizes = size_ladder(8, 300),
                                  .runs = context.effort(5, 30),
                                  .formulas = {.variables = 12},
                                  .meter = meter})};
  const audit::Verdict on_average = holds_on_all(trials);
  trials.push_back(try_bound(context, "On Horn formulas", target,
                             {.claim = "log(m)",
                              .sizes = size_ladder(8, context.effort(170, 500)),
                              .runs = 5,
                              .formulas = {"horn"},
                              .meter = meter}));
  const bool fails_at_worst = audit::holds_on_all({trials.back()}) == audit::Verdict::contradicted;
  trials.push_back(try_bound(context, "On small Horn formulas", target,
                             horn_search(context, "log(m)", "iterations")));
  constexpr int past_the_peak = 120;
  return rule_on_growth(
      on_average, trials,
      fmt::format("{} Few iterations need not mean a right answer: of unsatisfiable formulas of {} "
                  "variables at the threshold, the filter accepts {}.",
                  fails_at_worst ? "The verdict is for the kinder reading, an average over random "
                                   "formulas. Read as a bound for every formula, the claim fails."
                                 : "The verdict is for the random formulas.",
                  past_the_peak,
                  describe(audit::wrongly_accepted(target, past_the_peak, 3, context))));
}

audit::Ruling judge_async_time(const audit::Context& context) {
  const Target target = target_named(algorithms(), "gubin-async");
  const audit::Trials trials{
      try_bound(context, "On random formulas", target,
                {.claim = "m^3", .sizes = size_ladder(5, context.effort(22, 50)), .runs = 5}),
      try_bound(context, "On Horn formulas", target, horn_search(context, "m^3", "steps"))};
  return rule_on_growth(holds_on_all(trials), trials);
}

// Satisfiable clauses on other variables, then the eight clauses on x1, x2, x3. No fewer clauses of
// three literals are unsatisfiable, so s = 8 at every size.
Formula padded_core(Random& random, int clauses) {
  Formula formula;
  const Formula padding = search::planted_formula(random, clauses, clauses - 8);
  for (const Clause clause : padding) {
    for (const Literal literal : clause) formula.push({literal.variable() + 3, literal.positive()});
    formula.close();
  }
  for (int signs = 0; signs < 8; ++signs) {
    formula.add(
        {Literal(1, (signs & 1) != 0), Literal(2, (signs & 2) != 0), Literal(3, (signs & 4) != 0)});
  }
  return formula;
}

audit::Ruling judge_core_time(const audit::Context& context) {
  const complexity::Workload workload{.name = "one core of 8 clauses after satisfiable padding",
                                      .size_name = "clauses m",
                                      .smallest = 8,
                                      .generate = padded_core};
  const audit::Trials trials{
      try_bound(context, "With the core held at s = 8 clauses",
                target_named(algorithms(), "gubin-async", {{"stop", "pattern"}}),
                {.claim = "8^3",
                 .sizes = size_ladder(8, context.effort(120, 300)),
                 .runs = 5,
                 .workload = workload})};
  return rule_on_growth(
      holds_on_all(trials), trials,
      "The first size is the core alone. A schema that began with the core's triplets would "
      "keep to the bound, but it would have to know where the core is.");
}

}  // namespace

void add_time_claims(audit::Paper& paper) {
  paper.add({
      {"gubin.time", "§3", "The basic algorithm takes O(m^5) time at worst.", "",
       [](const audit::Context& context) { return judge_fifth_power(context, "gubin-basic"); }},
      {"gubin.iterations", "§3",
       "The basic algorithm is expected to need O(log m) iterations, and so O(m^3 log m) time.",
       "The paper names no distribution, and its argument does not depend on the formula. The "
       "kinder reading takes \"expected\" to be over uniform random formulas.",
       judge_iterations},
      {"gubin.async-time", "§4", "The asynchronous algorithm takes O(m^3) time.",
       "The algorithm is that of §4, which runs until no box changes. The paper counts the cost of "
       "one sweep of the triplets; that takes m^3 steps by construction, and is not what is "
       "judged.",
       judge_async_time},
      {"gubin.core-time", "§4",
       "An all-false box is found in O(s^3) time, for a smallest unsatisfiable core of s clauses.",
       "The schema is the paper's simplest, a cycle through all triplets, and it stops at the "
       "first all-false box. Section 4 allows others, but any schema must read the m clauses to "
       "find the core. Only one that is told where the core is can keep to a bound without m.",
       judge_core_time},
      {"gubin.square-time", "§6", "The square algorithm has the basic one's bound, O(m^5).",
       "Formula 6.1 is read with ν, as in formula 3.2.",
       [](const audit::Context& context) { return judge_fifth_power(context, "gubin-square"); }},
  });
}

}  // namespace sataudit::papers::gubin
