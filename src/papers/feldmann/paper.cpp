#include <fmt/format.h>

#include "audit/judges/correctness.hpp"
#include "papers/feldmann/inference.hpp"
#include "search/generate/cases.hpp"
#include "support/text.hpp"

namespace sataudit::papers::feldmann {
namespace {

audit::Ruling judge_size(const audit::Context& context) {
  constexpr int most_variables = 30;
  const search::Cases cases(context.seed, Form::three, most_variables, {});
  const std::uint64_t formulas = context.effort(1000, 10'000);
  double unknowns = 0;
  double equations = 0;
  for (std::uint64_t index = 0; index < formulas; ++index) {
    context.deadline.check();
    const Formula formula = cases.make(index);
    const LinearSystem system = prior_of(formula, false).system;
    const auto clauses = static_cast<double>(formula.size());
    unknowns = std::max(unknowns, static_cast<double>(system.unknowns) / clauses);
    equations = std::max(equations, static_cast<double>(system.rows.size()) / clauses);
  }
  return {
      unknowns <= 26 && equations <= 28 ? audit::Verdict::supported : audit::Verdict::contradicted,
      fmt::format("In {} on up to {} variables, the system has at most {:g} unknowns and {:g} "
                  "equations a clause. That such a system can be solved in polynomial time is "
                  "known, and is not measured: Z3 uses the simplex method.",
                  count_of(formulas, "generated formula"), most_variables, unknowns, equations)};
}

}  // namespace

audit::Paper paper() {
  const auto readings = [](const std::string& model, std::uint64_t cases) {
    return std::vector<audit::HuntedReading>{
        {algorithm().target({{"model", model}}), cases},
        {algorithm().target({{"model", model}, {"unknowns", "all"}}), cases}};
  };
  const std::string unknowns =
      "Definition 3 gives unknowns only to variables that share a clause. A kinder reading gives "
      "them to every three variables. Both are tried, in exact arithmetic.";
  return {.name = "feldmann",
          .author = "Michel Feldmann",
          .title = "Solving satisfiability by Bayesian inference",
          .main_claim = "feldmann.decides",
          .algorithms = {algorithm()},
          .claims = {
              {"feldmann.decides", "Propositions 7, 8",
               "The linear program of an unsatisfiable formula is infeasible.", unknowns,
               audit::never(Fault::wrong_sat, readings("none", 1000))},
              {"feldmann.sound", "Proposition 8",
               "The linear program of a satisfiable formula is feasible.", unknowns,
               audit::never(Fault::wrong_unsat, readings("none", 300))},
              {"feldmann.search", "§5.7",
               "Fixing the variables one by one, while the program stays feasible, yields a model.",
               "Only satisfiable formulas count. The last variable goes first, and is tried true "
               "first. " +
                   unknowns,
               audit::never(Fault::bad_model, readings("searched", 300))},
              {"feldmann.time", "§5.3–5.6",
               "For M clauses the program has at most 26M unknowns and 28M equations, so it takes "
               "polynomial time.",
               "", judge_size}}};
}

}  // namespace sataudit::papers::feldmann
