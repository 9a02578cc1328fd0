// The correctness claims: what the algorithm decides.
#include "audit/judges/by_coq.hpp"
#include "audit/judges/correctness.hpp"
#include "audit/judges/random_tests.hpp"
#include "audit/judges/uniform_errors.hpp"
#include "papers/mueller/paper.hpp"
#include "search/generate/family.hpp"

namespace sataudit::papers::mueller {
namespace {

audit::Ruling judge_random_tests(const Target& target, const audit::Context& context) {
  audit::Ruling ruling = audit::judge_random_tests(
      target, {tested_formula, "3 to 15 variables and 1 to 100 clauses", 20'000}, context);
  ruling.evidence += " For larger ones, see mueller.uniform.";
  return ruling;
}

}  // namespace

Formula tested_formula(Random& random) {
  const int variables = random.between(3, 15);
  return search::uniform_formula(random, variables, random.between(1, 100));
}

audit::Paper paper() {
  audit::Paper paper{.name = "mueller",
                     .author = "Matthias Michael Müller",
                     .title = "Polynomial Exact-3-SAT-Solving Algorithm",
                     .main_claim = "mueller.decides",
                     .algorithms = algorithms()};
  const Target target = paper.algorithms.front().target();
  const std::string braces =
      "A page break misplaces the braces of listing 4.2.6; as §4.2.2 says, k is tested for each "
      "pair i, j.";
  paper.add(
      {{"mueller.sound", "Observation 4.2.8", "A satisfiable formula is never rejected.", braces,
        [target](const audit::Context& context) {
          return audit::prove_sound(audit::judge_never(target, Fault::wrong_unsat, context, 15'000),
                                    theory_of(target)->coq.value(),
                                    "listing 4.2.6 rejects no satisfiable formula of one or more "
                                    "clauses, each of three variables",
                                    context);
        }},
       {"mueller.decides", "Observation 4.2.9", "An unsatisfiable formula is always rejected.",
        braces, audit::never(Fault::wrong_sat, {{target, 20'000}})},
       {"mueller.random-tests", "§5",
        "Tests on random formulas of 3 to 15 variables detect no error.",
        "Clauses are drawn uniformly; the paper does not say how it drew them.",
        [target](const audit::Context& context) { return judge_random_tests(target, context); }},
       audit::uniform_question("mueller.uniform", target, {30, 40, 50, 60, 70}, 6)});
  add_lemmas(paper);
  add_time_claims(paper);
  return paper;
}

}  // namespace sataudit::papers::mueller
