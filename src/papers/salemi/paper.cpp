#include <fmt/format.h>

#include "audit/judges/correctness.hpp"
#include "audit/judges/growth_claim.hpp"
#include "audit/judges/lemma.hpp"
#include "papers/salemi/saturation.hpp"

namespace sataudit::papers::salemi {
namespace {

audit::Ruling judge_example(const audit::Context& context) {
  const Formula initial(4, {{1, 2, 3},
                            {1, 2, -3},
                            {-1, 2, 3},
                            {-1, 2, -3},
                            {-1, -2, 3},
                            {-1, -2, -3},
                            {1, 2, -4},
                            {1, -2, 4},
                            {-1, 2, 4},
                            {-1, 2, -4},
                            {-1, 3, -4},
                            {2, 3, -4}});
  const Formula printed(
      4, {{-1, 2, 3}, {-1, 2, -3}, {-1, 2, 4}, {-1, 3, 4}, {-1, -3, 4}, {2, 3, 4}, {2, -3, 4}});
  PossibleClauses table = complement_of_reverse(initial);
  const std::size_t at_first = table.count_active();
  saturate(table, Imposed::literals, {.literal = true, .deadline = context.deadline});
  const PossibleClauses others(printed);
  audit::LemmaCheck check;
  check.expect(at_first == 20, [&] { return fmt::format("it starts with {} entries", at_first); });
  for (std::size_t k = 0; k < table.size(); ++k) {
    check.expect(table.is_active(k) != others.is_active(k), [&] {
      return "Saturation differs on " + clause_line(table.clause(k), table.variables);
    });
  }
  return ruling_on(check, fmt::format("For this one formula: Saturation shrinks its {} entries to "
                                      "exactly the {} that are printed.",
                                      at_first, table.count_active()));
}

audit::Ruling judge_time(const audit::Context& context) {
  const auto trial = [&](const std::string& name, const std::string& claim,
                         const std::string& counter) {
    return audit::try_bound(context, name, algorithm().target(),
                            {.claim = claim,
                             .sizes = {6, 7, 8, 9, 10, 11, 12, 14},
                             .runs = 7,
                             .formulas = {.clauses = complexity::Bound("4*n")},
                             .meter = {.counter = counter, .literal = true}});
  };
  const audit::Trials trials{trial("For Saturation on random formulas", "n^15", "steps"),
                             trial("For its longest Reduction", "n^9", "longest-reduction")};
  return rule_on_growth(holds_on_all(trials), trials, "A step looks at one Pair in one Row.");
}

}  // namespace

audit::Paper paper() {
  const Target saturation = algorithm().target();
  const std::string misprint =
      "The definition of Saturation imposes Ai, Aj and Ak. The proofs of Theorems 9 and 11 impose "
      "the entry's own literals Li, Lj and Lk, which is taken here, and is kinder.";
  return {.name = "salemi",
          .author = "Luigi Salemi",
          .title = "Method of resolution of 3SAT in polynomial time",
          .main_claim = "salemi.decides",
          .algorithms = {algorithm()},
          .claims = {
              {"salemi.decides", "Theorems 11, 12",
               "A saturated table without an empty row has a solution.", misprint,
               audit::never(Fault::wrong_sat, {{saturation, 1000}})},
              {"salemi.sound", "Theorems 6, 8, 10",
               "No solution is lost, so \"unsatisfiable\" is always right.", misprint,
               audit::never(Fault::wrong_unsat, {{saturation, 3000}})},
              {"salemi.constructs", "proof of Theorem 11",
               "The rule of choice builds a model from a saturated table.",
               "Only satisfiable formulas count. The paper starts from the first entry and gives "
               "no order for entries; as for its Pairs, positive literals come first here.",
               audit::never(Fault::bad_model, {{algorithm().target({{"model", "built"}}), 6000}})},
              {"salemi.example", "\"One example\"", "In the example, 20 entries shrink to 7.",
               "The seven are printed as clauses, with the signs of the solutions. They are read "
               "as entries of CI3Sat.",
               judge_example},
              {"salemi.time", "Abstract, after Theorems 5 and 7",
               "Saturation takes O(n^15) time, and a Reduction O(n^9).", "", judge_time}}};
}

}  // namespace sataudit::papers::salemi
