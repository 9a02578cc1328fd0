// The two observations of section 4.2.5, on random formulas.
#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/lemma.hpp"
#include "audit/minimum/methods.hpp"
#include "papers/mueller/lemmas.hpp"
#include "papers/mueller/paper.hpp"
#include "search/generate/family.hpp"
#include "support/text.hpp"

namespace sataudit::papers::mueller {
namespace {

struct Spurious {
  Formula formula;
  std::size_t active_lines = 0;
  std::vector<std::string> clauses;  // active, and on no active line
};

Spurious spurious_clauses(const Formula& formula, const ClauseTable& table,
                          const std::function<void(PossibleClauses&)>& run) {
  PossibleClauses marks(formula);
  Spurious result{formula};
  std::vector<bool> on_active_line(marks.size());
  for (const std::vector<std::size_t>& line : table) {
    if (!std::ranges::all_of(line, [&](std::size_t k) { return marks.is_active(k); })) continue;
    ++result.active_lines;
    for (const std::size_t k : line) on_active_line[k] = true;
  }
  run(marks);
  for (std::size_t k = 0; k < marks.size(); ++k) {
    if (!marks.is_active(k) || on_active_line[k]) continue;
    result.clauses.push_back(clause_line(marks.clause(k), marks.variables));
  }
  return result;
}

}  // namespace

audit::Ruling judge_often_wrong(const Target& variant, const audit::Context& context) {
  const Target algorithm = algorithms().front().target();
  const int formulas = context.effort(3'000, 50'000);
  Random random(context.seed);
  int unsatisfiable = 0;
  int wrong = 0;
  int both_wrong = 0;
  for (int drawn = 0; drawn < formulas; ++drawn) {
    const Formula formula = tested_formula(random);
    if (is_satisfiable(formula, Oracle::screened, context.deadline)) continue;
    ++unsatisfiable;
    if (!audit::accepts(variant, formula, context.deadline)) continue;
    ++wrong;
    both_wrong += audit::accepts(algorithm, formula, context.deadline) ? 1 : 0;
  }
  audit::Ruling ruling{
      100 * (wrong - both_wrong) >= formulas ? audit::Verdict::supported
                                             : audit::Verdict::inconclusive,
      fmt::format(
          "Of {} with 3 to 15 variables and 1 to 100 clauses, {} are unsatisfiable. The "
          "variant calls {} of them satisfiable, and the algorithm with triples {} of those.",
          count_of(formulas, "random formula"), with_commas(unsatisfiable), with_commas(wrong),
          with_commas(both_wrong))};
  if (const auto finding =
          audit::smallest_by_queries(variant, *theory_of(variant), context.options())) {
    ruling.evidence += fmt::format(" The variant's smallest counterexample has {}.",
                                   evidence::size_of(finding->formula));
    ruling.findings.push_back(*finding);
  }
  return ruling;
}

audit::Ruling judge_spurious(const std::function<void(PossibleClauses&)>& run,
                             const audit::Context& context) {
  constexpr int fewest_variables = 5;
  constexpr int most_variables = 9;
  Random random(context.seed);
  std::uint64_t satisfiable = 0;
  std::uint64_t showing = 0;
  std::optional<Spurious> smallest;
  for (int variables = fewest_variables; variables <= most_variables; ++variables) {
    const ClauseTable table = clause_table(variables);
    for (int drawn = context.effort(200, 4000); drawn > 0; --drawn) {
      context.deadline.check();
      const Formula formula =
          search::uniform_formula(random, variables, random.between(variables, 4 * variables));
      const Spurious found = spurious_clauses(formula, table, run);
      if (found.active_lines == 0) continue;
      ++satisfiable;
      if (found.clauses.empty()) continue;
      ++showing;
      if (!smallest || formula.size() < smallest->formula.size()) smallest = found;
    }
  }
  const std::string sample =
      fmt::format("{} of {} to {} variables", count_of(satisfiable, "satisfiable random formula"),
                  fewest_variables, most_variables);
  if (!smallest) return {audit::Verdict::inconclusive, "It does not happen on " + sample + "."};
  audit::Ruling ruling = audit::ruling_on(
      {.cases = satisfiable},
      fmt::format("It happens on {} of {}, with every line of the clause table tried. The "
                  "shortest of them has {} and {}. The paper reports this as an open question; "
                  "it shows that an active clause does not imply an active line.",
                  with_commas(showing), sample, evidence::size_of(smallest->formula),
                  count_of(smallest->active_lines, "active line")));
  ruling.exhibits.emplace_back(
      Listing{"That formula, and the clauses that stay active though they are on no active line.",
              {audit::in_brackets(smallest->formula), join(smallest->clauses, "  ")}});
  return ruling;
}

}  // namespace sataudit::papers::mueller
