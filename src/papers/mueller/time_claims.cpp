// The bound of section 4.3, and the passes that section 4.2.4 reports.
#include <fmt/format.h>

#include <map>

#include "audit/judges/growth_claim.hpp"
#include "evidence/sampling.hpp"
#include "papers/mueller/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::mueller {
namespace {

// Passes are most numerous a little below the threshold, where clauses are unmarked one by one.
audit::Trial search_passes(const audit::Context& context, std::string claim, std::string counter,
                           std::vector<int> sizes) {
  return audit::try_bound(context, "On random formulas", algorithms().front().target(),
                          {.claim = std::move(claim),
                           .sizes = std::move(sizes),
                           .runs = 15,
                           .formulas = {.clauses = complexity::Bound("3.5*n")},
                           .meter = {std::move(counter)},
                           .worst_case = true,
                           .worst_steps = context.effort<std::uint64_t>(500, 5000)});
}

audit::Ruling judge_twelfth_power(const audit::Context& context) {
  const audit::Trials trials{
      search_passes(context, "n^12", "steps", {8, 10, 12, 14, 16, 18, 21, 24})};
  return rule_on_growth(
      holds_on_all(trials), trials,
      "A step is one round of the j loop. A pass has about 4*C(n,3)^3 of them, which at these "
      "sizes is steeper than the n^9 that it tends to.");
}

audit::Ruling judge_passes(const audit::Context& context) {
  constexpr std::uint64_t most_reported = 5;
  const Target target = algorithms().front().target();
  const std::uint64_t formulas = context.effort(10'000, 200'000);
  Random random(context.seed);
  std::map<std::uint64_t, std::uint64_t> seen;  // formulas by their passes that change something
  Formula longest;
  std::uint64_t beyond = 0;
  for (std::uint64_t i = 0; i < formulas; ++i) {
    const Formula formula = tested_formula(random);
    const std::uint64_t passes =
        target.solve(formula, {.count = true, .deadline = context.deadline}).counters.at("passes") -
        1;
    if (seen.empty() || passes > seen.rbegin()->first) longest = formula;
    ++seen[passes];
    beyond += passes > most_reported;
  }
  const evidence::Rate rate = evidence::rate_of(beyond, formulas, 0.999);
  Table table{
      .caption = "Random formulas by their passes, not counting the last, which changes nothing.",
      .header = {"passes", "formulas"}};
  for (const auto& [passes, count] : seen)
    table.rows.push_back({std::to_string(passes), with_commas(count)});

  const complexity::Scaling search =
      search_passes(context, "1", "passes", {6, 8, 10, 12, 14}).scaling;
  const complexity::Champion& worst = *std::ranges::max_element(
      search.champions, {}, [](const complexity::Champion& each) { return each.row.reading.cost; });
  return {.verdict = beyond > 0 ? audit::Verdict::contradicted : audit::Verdict::supported,
          .evidence = fmt::format(
              "Among uniform random formulas of 3 to 15 variables and 1 to 100 clauses, the range "
              "of section 5, {:.1f}% need five passes or fewer. More are needed by {} at 99.9% "
              "confidence, and the most is {}. A search on 6 to 14 variables found a formula of {} "
              "that needs {}. The paper reports what its author saw and claims no bound, so this "
              "does not touch O(n^12).",
              100 * (1 - rate.value()), describe(rate), seen.rbegin()->first,
              evidence::size_of(worst.formula), worst.row.reading.cost - 1),
          .exhibits = {
              table, audit::champion_listing("The random formula with the most passes.", longest),
              champion_table(search),
              audit::champion_listing("The worst formula that the search found.", worst.formula)}};
}

}  // namespace

void add_time_claims(audit::Paper& paper) {
  paper.add({{"mueller.time", "Observation 4.3.1", "The algorithm takes O(n^12) time at worst.", "",
              judge_twelfth_power},
             {"mueller.passes", "§4.2.4",
              "Four or five passes are enough on random formulas like those tested.",
              "The paper reports that its tests never took more, and says neither how many it "
              "watched nor how they were drawn. The verdict is on whether that carries over to "
              "uniform formulas of the sizes in section 5, not on what was seen. The last pass, "
              "which changes nothing, is not counted.",
              judge_passes, audit::Voice::question}});
}

}  // namespace sataudit::papers::mueller
