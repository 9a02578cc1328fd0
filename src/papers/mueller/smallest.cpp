// Making a frequent literal true leaves a much smaller formula, its remainder, which has no model
// either. In a smallest counterexample the algorithm misses that, or a clause could be shortened to
// the literal's negation. So remainders are enumerated in place of whole cores. docs/minimum.md has
// the proofs.
#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "cnf/form.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/mueller/paper.hpp"
#include "search/enumerate/assignment_set.hpp"
#include "search/enumerate/probes.hpp"
#include "support/text.hpp"

namespace sataudit::papers::mueller {
namespace {

using search::ShortClause;
using search::ShortFormula;
using Barred = std::optional<ShortClause>;

// A literal that occurs so often has a remainder that is small enough.
constexpr int frequent = 3;
// A remainder that lacks more clauses has too many completions to try.
constexpr int most_completed = 4;

// With at most one step through a clause of three literals, what a probe concludes depends on at
// most two of its assumptions, and so is a clause of at most three.
bool can_shorten(std::span<const ShortClause> clauses) {
  search::Probes probes(clauses);
  probes.follow_binaries();
  probes.follow_ternaries();
  probes.follow_binaries();
  return probes.conflict();
}

// A clause in one word, with the negative literals in the upper half.
constexpr int half = 16;
std::uint32_t packed(ShortClause clause) { return clause.positive | clause.negative << half; }
std::uint32_t negated(std::uint32_t literals) { return std::rotl(literals, half); }
std::uint32_t without_lowest(std::uint32_t literals) { return literals & (literals - 1); }

// The literals that occur `most` times, or nothing if one occurs more often.
Barred used_up(const ShortFormula& part, int most) {
  if (most > static_cast<int>(part.size())) return ShortClause();
  std::array<std::uint32_t, search::Probes::most_clauses + 2> at_least{~0U};
  for (const ShortClause clause : part) {
    for (int k = most + 1; k > 0; --k) at_least[k] |= at_least[k - 1] & packed(clause);
  }
  if (at_least[most + 1] != 0) return std::nullopt;
  return ShortClause{at_least[most] & ((1U << half) - 1), at_least[most] >> half};
}

// Whether, with `literal` true, resolvents of at most two literals lead to the empty clause. Each
// has room for the literal's negation, which is then inactive.
bool quickly_refuted(std::span<const ShortClause> remainder, ShortClause literal) {
  constexpr int literals = 2 * search::most_short_variables;
  std::array<std::uint32_t, search::Probes::most_clauses + literals * literals> known;
  std::size_t count = 0;
  for (const ShortClause clause : remainder) {
    known[count++] = packed(clause) & ~negated(packed(literal));
  }
  for (std::size_t i = 1; i < count; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const std::uint32_t pivot = known[i] & negated(known[j]);
      if (pivot == 0 || without_lowest(pivot) != 0) continue;
      const std::uint32_t resolvent = (known[i] | known[j]) & ~(pivot | negated(pivot));
      if (resolvent == 0) return true;
      if (without_lowest(without_lowest(resolvent)) != 0) continue;
      const auto subsumes = [&](std::uint32_t old) { return (old & ~resolvent) == 0; };
      if (std::none_of(known.begin(), known.begin() + count, subsumes)) known[count++] = resolvent;
    }
  }
  return false;
}

// The whole core has `spare` clauses more than the remainder.
Barred narrow_remainder(const ShortFormula& part, int to_come, int spare) {
  std::array<ShortClause, search::Probes::most_clauses> longer;
  std::size_t count = 0;
  std::optional<ShortClause> unit;
  for (const ShortClause clause : part) {
    if (without_lowest(clause.scope()) != 0) {
      longer.at(count++) = clause;
    } else if (std::exchange(unit, clause)) {
      return std::nullopt;
    }
  }
  const std::span<const ShortClause> remainder(longer.data(), count);
  if (to_come == 0 && !unit) return std::nullopt;
  const bool propagates = unit && std::ranges::any_of(remainder, [&](ShortClause clause) {
                            return clause.clashes(*unit) && clause.width() == 2;
                          });
  const int most = propagates ? spare - 1 : spare;
  const Barred barred = most < frequent ? std::nullopt : used_up(part, most);
  return barred && !can_shorten(remainder) ? barred : std::nullopt;
}

// Whether the algorithm leaves some clause active that holds `part`.
bool stays_active(const ShortFormula& formula, ShortClause part, const Deadline& deadline) {
  PossibleClauses marks(convert(search::to_formula(formula), Form::exact_three));
  run_passes(marks, Tuples::triples, {.deadline = deadline});
  Formula active;
  for (std::size_t k = 0; k < marks.size(); ++k) {
    if (marks.is_active(k)) active.add(marks.clause(k));
  }
  return std::ranges::any_of(search::to_short(active),
                             [&](ShortClause k) { return (k | part) == k; });
}

// Whether at most `to_come` of the candidates make the formula unsatisfiable and leave it accepted,
// with no clause to shorten. One of them would have to remove 1 / to_come of the models.
bool can_complete(ShortFormula& formula, const ShortFormula& candidates, int to_come,
                  const Deadline& deadline) {
  deadline.check();
  if (can_shorten(formula)) return false;
  const search::AssignmentSet models(search::most_short_variables, formula);
  const std::uint32_t left = models.share();
  if (left == 0) return stays_active(formula, {}, deadline);
  return std::ranges::any_of(candidates, [&](ShortClause clause) {
    if (models.share(clause) * to_come < left) return false;
    formula.push_back(clause);
    const bool found = can_complete(formula, candidates, to_come - 1, deadline);
    formula.pop_back();
    return found;
  });
}

bool remainder_survives(const ShortFormula& core, int spare, const Deadline& deadline) {
  ShortFormula remainder = core;
  const auto unit = std::ranges::find(remainder, 1, &ShortClause::width);
  const ShortClause literal = *unit;
  const ShortClause negation = literal.negated();
  remainder.erase(unit);
  if (quickly_refuted(remainder, literal) || !stays_active(remainder, negation, deadline)) {
    return false;
  }
  // The completion lemma needs a literal that occurs `spare` times, and a frequent one besides the
  // negation. Without them the case stays open.
  const bool tight = !used_up(remainder, spare - 1);
  ShortFormula others = remainder;
  for (ShortClause& clause : others) {
    clause = {clause.positive & ~negation.positive, clause.negative & ~negation.negative};
  }
  const bool is_part = !used_up(others, frequent - 1);
  if (!tight || !is_part || spare > most_completed) return true;
  ShortFormula candidates = search::all_clauses(search::most_short_variables, 2, 3);
  std::erase_if(candidates, [&](ShortClause clause) { return !clause.shares_literal(literal); });
  return can_complete(remainder, candidates, spare, deadline);
}

}  // namespace

Barred narrow_by_resolution(const ShortFormula& part, int /*to_come*/) {
  return can_shorten(part) ? std::nullopt : Barred(ShortClause());
}

std::vector<audit::CoreCase> remainder_cases(int clauses) {
  std::vector<audit::CoreCase> cases;
  for (int size = 1; size <= clauses - frequent; ++size) {
    const int spare = clauses - size;
    const auto survives = [spare](const ShortFormula& core, const Deadline& deadline) {
      return remainder_survives(core, spare, deadline);
    };
    const auto narrow = [spare](const ShortFormula& part, int to_come) {
      return narrow_remainder(part, to_come, spare);
    };
    cases.push_back({.name = "remainders of " + count_of(size, "clause"),
                     .space = {.clauses = size + 1, .least_width = 1, .narrow = narrow},
                     .survives = survives});
  }
  const auto narrow = [](const ShortFormula& part, int /*to_come*/) {
    return can_shorten(part) ? std::nullopt : used_up(part, frequent - 1);
  };
  cases.push_back({.name = "cores without a frequent literal",
                   .space = {.clauses = clauses, .least_width = 3, .narrow = narrow}});
  return cases;
}

}  // namespace sataudit::papers::mueller
