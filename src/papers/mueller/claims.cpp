// The correctness claims: what the algorithm decides.
#include <fmt/format.h>

#include "audit/examine/one_formula.hpp"
#include "audit/judges/by_coq.hpp"
#include "audit/judges/correctness.hpp"
#include "audit/judges/uniform_errors.hpp"
#include "papers/mueller/paper.hpp"
#include "papers/mueller/theory.hpp"
#include "search/generate/family.hpp"
#include "support/text.hpp"

namespace sataudit::papers::mueller {
namespace {

// Repeats the experiment of section 5 on fewer formulas.
audit::Ruling judge_random_tests(const Target& target, const audit::Context& context) {
  const std::uint64_t formulas = context.effort(20'000, 500'000);
  std::uint64_t unsatisfiable = 0;
  for (std::uint64_t index = 0; index < formulas; ++index) {
    context.deadline.check();
    Random random(derive_seed(context.seed, index));
    const int variables = random.between(3, 15);
    const int clauses = random.between(1, 100);
    const Formula formula = search::uniform_formula(random, variables, clauses);
    const bool satisfiable = is_satisfiable(formula);
    unsatisfiable += satisfiable ? 0 : 1;
    if ((target.solve(formula).answer == Answer::sat) == satisfiable) continue;
    // One error here does not show that the paper's own sample had one.
    return {audit::Verdict::inconclusive,
            fmt::format("Uniform random formula number {} gets a wrong answer, which five million "
                        "would hardly have missed.",
                        index + 1),
            audit::shrink(target, formula, "a uniform random formula", context.options()).findings};
  }
  return {audit::Verdict::supported,
          fmt::format(
              "No error on {} of 3 to 15 variables and 1 to 100 clauses, {} of them unsatisfiable. "
              "For larger ones, see mueller.uniform.",
              count_of(formulas, "uniform random formula"), with_commas(unsatisfiable))};
}

}  // namespace

void add_claims(audit::Paper& paper) {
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
        braces,
        [target](const audit::Context& context) {
          return audit::judge_never(target, Fault::wrong_sat, context, 80'000);
        }},
       {"mueller.random-tests", "§5",
        "Tests on random formulas of 3 to 15 variables detect no error.",
        "Clauses are drawn uniformly; the paper does not say how it drew them.",
        [target](const audit::Context& context) { return judge_random_tests(target, context); }},
       audit::uniform_question("mueller.uniform", target, {30, 40, 50, 60, 70}, 6)});
}

}  // namespace sataudit::papers::mueller
