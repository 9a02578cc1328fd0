#include "audit/judges/correctness.hpp"
#include "audit/judges/growth_claim.hpp"
#include "papers/quigley/implication.hpp"

namespace sataudit::papers::quigley {
namespace {

audit::Ruling judge_shortcut(const audit::Context& context) {
  audit::Ruling ruling =
      audit::judge_never(algorithm().target({{"model", "stray"}}), Fault::bad_model, context, 1000);
  if (ruling.findings.empty()) return ruling;
  ruling.evidence = "On a formula of " + evidence::size_of(ruling.findings.front().formula) +
                    ", a clause D of three literals follows through one resolvent of four, and no "
                    "clause that follows through shorter ones is a part of it. The archive entry "
                    "gives, as its bad model, the values that make D false.";
  return ruling;
}

audit::Ruling judge_time(const audit::Context& context) {
  const auto trial = [&](const std::string& name, const std::string& claim,
                         const std::string& counter) {
    return audit::try_bound(context, name, algorithm().target({{"long", "dropped"}}),
                            {.claim = claim,
                             .sizes = {6, 7, 8, 9, 10, 11, 12},
                             .runs = 7,
                             .formulas = {.clauses = complexity::Bound("5*n")},
                             .meter = {.counter = counter, .literal = true}});
  };
  const audit::Trials trials{trial("On random formulas", "n^12", "comparisons"),
                             trial("For its passes there", "n^3", "passes")};
  return rule_on_growth(holds_on_all(trials), trials);
}

}  // namespace

audit::Paper paper() {
  const Target printed = algorithm().target();
  return {
      .name = "quigley",
      .author = "Robert Quigley",
      .title = "A Polynomial Time Algorithm for 3SAT",
      .main_claim = "quigley.decides",
      .algorithms = {algorithm()},
      .claims = {
          {"quigley.decides", "§6, §8",
           "Every unsatisfiable formula yields two opposite clauses of one literal.",
           "Resolvents of four literals are stored and never used; dropping them, as §7 counts, "
           "gives the same answers. A kinder reading, which goes beyond the text, resolves them "
           "too.",
           audit::never(Fault::wrong_sat,
                        {{printed, 1000}, {algorithm().target({{"long", "resolved"}}), 500}})},
          {"quigley.sound", "§8", "\"Unsatisfiable\" is always right.", "",
           audit::never(Fault::wrong_unsat, {{printed, 5000}})},
          {"quigley.shortcut", "Lemma 5.11",
           "A clause of length k or k - 1 that follows from shorter ones through one resolvent of "
           "length k also follows without it.",
           "k is 4, as §8 needs. D counts as following if any part of it does, by any number of "
           "steps.",
           judge_shortcut},
          {"quigley.time", "§7", "The algorithm takes O(n^12) time, in O(n^3) passes.",
           "Resolvents of four literals are dropped, as §7 counts.", judge_time}}};
}

}  // namespace sataudit::papers::quigley
