// The first sentence of Theorem 3.1, and the self-reduction that the paper draws from it. Any
// counterexample to the filter refutes it. Satisfiable ones are sought near such a counterexample.
#include <fmt/format.h>

#include "audit/examine/one_formula.hpp"
#include "audit/minimum/by_queries.hpp"
#include "checkers/model.hpp"
#include "evidence/proof.hpp"
#include "papers/gubin/elements.hpp"
#include "papers/gubin/filter.hpp"
#include "papers/gubin/lemmas.hpp"
#include "papers/gubin/paper.hpp"
#include "papers/gubin/theory.hpp"
#include "search/enumerate/assignment_set.hpp"
#include "support/require.hpp"
#include "support/text.hpp"

namespace sataudit::papers::gubin {
namespace {

Matrix depleted(const Formula& formula) {
  Matrix matrix(formula);
  deplete(matrix, {});
  return matrix;
}

Formula without_clause(const Formula& formula, std::size_t dropped) {
  Formula result(formula.variables());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (i != dropped) result.add(formula[i]);
  }
  return result;
}

// A satisfiable part of a core that has a stray element, and has none without any one clause.
std::optional<Formula> satisfiable_with_stray(const Formula& core) {
  std::optional<Formula> best;
  for (std::size_t first = 0; first < core.size(); ++first) {
    Formula part = without_clause(core, first);
    if (!stray_element(part)) continue;
    for (std::size_t i = part.size(); i-- > 0;) {
      const Formula smaller = without_clause(part, i);
      if (!smaller.empty() && stray_element(smaller)) part = smaller;
    }
    if (!best || part.size() < best->size()) best = part;
  }
  return best;
}

// The core with a new first variable that switches one clause on: (a b c) becomes (a b y) and
// (-y c -1). It is satisfiable, but not with that variable true.
Formula with_switch(const Formula& core, std::size_t switched) {
  const Literal link(core.variables() + 2);
  Formula result;
  for (std::size_t i = 0; i < core.size(); ++i) {
    for (std::size_t b = 0; b < core[i].size(); ++b) {
      if (i == switched && b + 1 == core[i].size()) {
        result.push(link);
        result.close();
        result.push(~link);
        result.push(Literal(-1));
      }
      result.push(Literal(core[i][b].variable() + 1, core[i][b].positive()));
    }
    result.close();
  }
  return result;
}

// The entry says that the element is a partial model that nothing completes, which `verify`
// replays.
std::optional<evidence::Finding> archive_stray(const Formula& formula,
                                               const audit::Context& context) {
  const auto elements = surviving_elements(formula);
  const auto place = std::ranges::find(elements, stray_element(formula).value()) - elements.begin();
  return audit::confirm_and_archive(
      element_reader().target({{"element", std::to_string(place + 1)}}), formula,
      "a part of a core", {}, context.options());
}

void add_self_reduction(const Formula& core, const Deadline& deadline, audit::Ruling& ruling) {
  for (std::size_t i = 0; i < core.size(); ++i) {
    const Formula formula = with_switch(core, i);
    if (self_reduction_succeeds(formula) || !evidence::certify(formula, deadline).model) continue;
    ruling.evidence +=
        fmt::format(" Self-reduction ends without a model on a satisfiable formula of {}.",
                    evidence::size_of(formula));
    ruling.exhibits.emplace_back(Listing{"A satisfiable formula on which self-reduction fails.",
                                         {audit::in_brackets(formula)}});
    return;
  }
}

}  // namespace

std::optional<std::vector<Literal>> stray_element(const Formula& formula) {
  SATAUDIT_REQUIRE(formula.variables() <= search::most_short_variables);
  const search::ShortFormula clauses = search::to_short(formula);
  search::AssignmentSet models(formula.variables());
  for (const search::ShortClause clause : clauses) models.remove(clause);
  for (const std::vector<Literal>& values : surviving_elements(formula)) {
    search::ShortClause negation;  // the clause that is false just where they hold
    for (const Literal value : values)
      negation = negation.with(1U << (value.variable() - 1), !value.positive());
    if (models.share(negation) == 0) return values;
  }
  return std::nullopt;
}

bool self_reduction_succeeds(const Formula& formula) {
  Formula reduced = formula;
  Assignment assignment;
  for (Variable v = 1; v <= formula.variables(); ++v) {
    Formula tried = reduced;
    tried.add({Literal(v)});
    const Literal chosen(v, !depleted(tried).has_false_box());
    reduced.add({chosen});
    assignment.set(chosen);
  }
  return checkers::is_model(formula, assignment);
}

audit::Ruling judge_every_element(const audit::Context& context) {
  const Target target = algorithms().front().target();
  const auto theory = theory_of(target);
  const std::uint64_t rounds = 8 * audit::rounds_in_cycle;
  for (std::uint64_t round = 0; round < rounds; ++round) {
    const auto cores = audit::search_round(target, *theory, context.seed, round, context.deadline);
    if (cores.empty()) continue;
    const auto part = satisfiable_with_stray(cores.back());
    const auto finding = part ? archive_stray(*part, context) : std::nullopt;
    if (!part || !finding) continue;
    Formula element;
    element.add(stray_element(*part).value());
    audit::Ruling ruling{
        audit::Verdict::refuted,
        fmt::format(
            "On a satisfiable formula of {}, an element survives that no model agrees with: "
            "the one that makes {} true.",
            evidence::size_of(*part), audit::in_brackets(element)),
        {*finding}};
    add_self_reduction(cores.back(), context.deadline, ruling);
    return ruling;
  }
  return {
      audit::Verdict::inconclusive,
      fmt::format("{} of a search found no satisfiable formula with an element that is on no grid.",
                  count_of(rounds, "round"))};
}

}  // namespace sataudit::papers::gubin
