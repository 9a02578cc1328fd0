#include "audit/judges/growth_claim.hpp"
#include "audit/judges/strays.hpp"
#include "papers/kardash/cleaning.hpp"

namespace sataudit::papers::kardash {
namespace {

audit::Ruling judge_time(const audit::Context& context) {
  const audit::Trials trials{
      audit::try_bound(context, "On random formulas of 7 variables", algorithm().target(),
                       {.claim = "m^12",
                        .sizes = {8, 9, 10, 11, 12, 13, 14, 16},
                        .runs = 7,
                        .formulas = {.variables = 7},
                        .meter = {.counter = "comparisons", .literal = true}})};
  return rule_on_growth(holds_on_all(trials), trials);
}

}  // namespace

audit::Paper paper() {
  const Target cleaning = algorithm().target();
  const std::string reading =
      "k is 3. With fewer than four clause groups there is one table, as Lemma 1 has it; that is "
      "kinder than Definition 9, which gives none. The pseudocode prints i twice for i and j.";
  return {
      .name = "kardash",
      .author = "Sergey Kardash",
      .title = "Algorithmic complexity of pair cleaning method for k-satisfiability problem",
      .main_claim = "kardash.decides",
      .algorithms = {algorithm()},
      .claims = {
          {"kardash.decides", "Theorem 1, Lemma 1",
           "Pair cleaning empties a table for every unsatisfiable formula.", reading,
           audit::never(Fault::wrong_sat, {{cleaning, 300}})},
          {"kardash.sound", "Theorem 1, Lemma 2", "A satisfiable formula is never rejected.",
           reading, audit::never(Fault::wrong_unsat, {{cleaning, 1000}})},
          {"kardash.every-row", "Theorem 2", "Each row that survives extends to a model.",
           "The paper defers the proof of this theorem.",
           audit::no_stray("a surviving row", {{algorithm().target({{"model", "stray"}}), 100}})},
          {"kardash.time", "§3",
           "The method takes O(m^12) operations on m clauses of three literals.",
           "The paper writes n for the number of clauses.", judge_time}}};
}

}  // namespace sataudit::papers::kardash
