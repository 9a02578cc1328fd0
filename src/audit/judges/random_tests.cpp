#include "audit/judges/random_tests.hpp"

#include <fmt/format.h>

#include "audit/examine/unanswered.hpp"
#include "solver/fault_of.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

Ruling judge_random_tests(const Target& target, const RandomTests& tests, const Context& context) {
  const std::uint64_t formulas = context.effort(tests.formulas, 25 * tests.formulas);
  Result seen;
  for (std::uint64_t index = 0; index < formulas; ++index) {
    context.deadline.check();
    Random random(derive_seed(context.seed, index));
    const Formula formula = tests.draw(random);
    const bool satisfiable = is_satisfiable(formula);
    const Outcome outcome = target.solve(formula, {.deadline = context.deadline});
    ++seen.cases;
    seen.satisfiable += satisfiable ? 1 : 0;
    seen.answers.count(outcome.answer);
    if (!fault_of(formula, outcome, satisfiable)) continue;
    return {Verdict::inconclusive,
            fmt::format("Uniform random formula number {} shows an error, which the paper's tests "
                        "would hardly have missed.",
                        index + 1),
            shrink(target, formula, "a uniform random formula", context.options()).findings};
  }
  if (const std::string doubt = too_many_unanswered(seen, target); !doubt.empty())
    return {.evidence = fmt::format("The random tests say too little: {}.", doubt)};
  return {Verdict::supported, fmt::format("No error on {} of {}, {} of them unsatisfiable.",
                                          count_of(formulas, "uniform random formula"), tests.range,
                                          with_commas(seen.cases - seen.satisfiable))};
}

}  // namespace sataudit::audit
