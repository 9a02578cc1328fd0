#include "audit/minimum/methods.hpp"

#include "audit/examine/one_formula.hpp"
#include "audit/minimum/known_sizes.hpp"
#include "cnf/canonical.hpp"
#include "evidence/proof.hpp"
#include "search/enumerate/descent.hpp"

namespace sataudit::audit {
namespace {

// The same for all formulas of a class, so that the archive does not depend on how one was found.
Formula in_canonical_form(const search::ShortFormula& formula) {
  return canonicalise(search::to_formula(formula)).formula;
}

}  // namespace

QueryAnswer ask_for_counterexample(const Theory& theory, int variables, int clauses,
                                   const Deadline& deadline) {
  search::Circuit circuit;
  const search::SymbolicFormula symbolic(circuit, variables, theory.least_width);
  symbolic.require_unsatisfiable();
  theory.require_accepted(symbolic, Encode::counterexamples);
  symbolic.break_symmetry();
  symbolic.require_at_most(clauses);

  evidence::Certificate certificate = evidence::certify(circuit.formula(), deadline);
  QueryAnswer answer{.query = circuit.formula(), .proof = std::move(certificate.proof)};
  if (certificate.model) {
    Random random(1);
    answer.counterexample =
        in_canonical_form(search::random_core(symbolic.chosen_by(*certificate.model), random));
  }
  return answer;
}

std::optional<evidence::Finding> smallest_by_queries(const Target& target, const Theory& theory,
                                                     const Options& options) {
  std::optional<Formula> best;
  for (int variables = theory.least_width; !best && variables <= theory.quick_variables;
       ++variables) {
    for (int clauses = ExcludedSizes::any;; clauses = static_cast<int>(best->size()) - 1) {
      const QueryAnswer answer =
          ask_for_counterexample(theory, variables, clauses, options.deadline);
      if (!answer.counterexample) break;
      best = answer.counterexample;
    }
  }
  if (!best) return std::nullopt;
  const evidence::Minimality proved{
      .fewest_variables = true, .fewest_clauses = true, .proved_by = minimum_command(target)};
  return confirm_and_archive(target, *best, "a SAT query", proved, options);
}

bool accepts(const Target& target, const Formula& formula, const Deadline& deadline) {
  return target.solve(formula, {.deadline = deadline}).answer == Answer::sat;
}

std::vector<Formula> search_round(const Target& target, const Theory& theory, std::uint64_t seed,
                                  std::uint64_t round, const Deadline& deadline) {
  constexpr int first_variables = 6;
  const search::Descent descent{
      .accepts =
          [&](const search::ShortFormula& formula) {
            return accepts(target, search::to_formula(formula), deadline);
          },
      .least_width = theory.least_width,
      .variables = first_variables + static_cast<int>(round % rounds_in_cycle),
      .draws = 2000,
      .steps = 2000};
  Random random(derive_seed(seed, round));
  std::vector<Formula> found;
  for (const search::ShortFormula& core : search::descend(descent, random, deadline)) {
    found.push_back(in_canonical_form(core));
  }
  return found;
}

}  // namespace sataudit::audit
