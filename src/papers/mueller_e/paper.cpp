#include "audit/judges/growth_claim.hpp"
#include "audit/judges/random_tests.hpp"
#include "audit/judges/strays.hpp"
#include "papers/mueller_e/walk.hpp"
#include "search/generate/family.hpp"

namespace sataudit::papers::mueller_e {
namespace {

Target reading(const std::string& order, const std::string& model = "none") {
  return algorithm().target({{"order", order}, {"model", model}});
}

audit::Ruling judge_time(const audit::Context& context) {
  const audit::Trials trials{audit::try_bound(context, "With the listing, on random formulas",
                                              reading("listing"),
                                              {.claim = "(n*(n-1)*(n-2))^5",
                                               .sizes = {4, 5, 6, 7, 8},
                                               .runs = 5,
                                               .formulas = {.clauses = complexity::Bound("4*n")},
                                               .meter = {.counter = "steps", .literal = true}})};
  return rule_on_growth(holds_on_all(trials), trials,
                        "At these sizes even the number of possible clauses is steeper than n^3. "
                        "The bound is the fifth power of the number of possible clauses, from "
                        "which §6 gets n^15. A step looks at one clause of a block.");
}

// As in section 7.2, an active clause that agrees with no model is an error too.
audit::Ruling judge_random_tests(const audit::Context& context) {
  const auto draw = [](Random& random) {
    const int variables = random.between(4, 15);
    return search::uniform_formula(random, variables,
                                   random.between(2 * variables, 10 * variables));
  };
  return audit::judge_random_tests(reading("listing", "stray"),
                                   {draw, "4 to 15 variables and 2 to 10 clauses a variable", 400},
                                   context);
}

}  // namespace

audit::Paper paper() {
  const std::string orders =
      "The prose of §3.2 fixes three blocks and then picks their clauses. Its listing picks each "
      "clause before it sees the next block, which strikes out more and is kinder. Both are tried.";
  return {
      .name = "mueller-e",
      .author = "Matthias Michael Müller",
      .title = "Polynomial Exact-3-SAT-Solving Algorithm, version E",
      .main_claim = "mueller-e.decides",
      .algorithms = {algorithm()},
      .claims = {
          {"mueller-e.decides", "§4.2", "An unsatisfiable formula is always rejected.", orders,
           audit::never(Fault::wrong_sat, {{reading("prose"), 300}, {reading("listing"), 300}})},
          {"mueller-e.sound", "§4.1", "A satisfiable formula is never rejected.",
           "The listing is tried; the prose strikes out no more than it does.",
           audit::never(Fault::wrong_unsat, {{reading("listing"), 2000}})},
          {"mueller-e.active", "§3.2, §7.2",
           "Each clause that stays active agrees with the inverse of some model.", orders,
           audit::no_stray("an active clause",
                           {{reading("prose", "stray"), 300}, {reading("listing", "stray"), 300}})},
          {"mueller-e.random-tests", "§7.2",
           "Tests on random formulas of 4 to 15 variables detect no error, in the answer or in the "
           "active clauses.",
           "The author tested his program, so the listing is used. Clauses are drawn uniformly; "
           "the paper does not say how it drew them.",
           judge_random_tests},
          {"mueller-e.time", "§6", "The algorithm takes O(n^15) time at worst.", "", judge_time}}};
}

}  // namespace sataudit::papers::mueller_e
