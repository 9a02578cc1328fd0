// The interesting formulas are minimally unsatisfiable, so deleting clauses is never enough: most
// passes take a variable out while keeping the formula unsatisfiable.
#include "search/shrink/passes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <tuple>

#include "cnf/canonical.hpp"

namespace sataudit::search {
namespace {

using Step = std::optional<Formula>;

std::size_t variable_places(const Formula& formula) { return formula.slots() - 1; }

// Unused variables may be very many, so the passes that change a variable count only used ones.
std::size_t used_places(const Formula& formula) { return used_variables(formula).size(); }

bool mentions(Clause clause, Variable variable) {
  return std::ranges::find(clause, variable, &Literal::variable) != clause.end();
}

bool holds(Clause clause, Literal literal) {
  return std::ranges::find(clause, literal) != clause.end();
}

bool subsumes(Clause small, Clause large) {
  return std::ranges::all_of(small, [&](Literal each) { return holds(large, each); });
}

// Adds the clause without repeats, unless it is a tautology or another clause subsumes it.
void add_tidied(Formula& formula, const std::vector<Literal>& literals) {
  std::vector<Literal> kept;
  for (const Literal literal : literals) {
    if (holds(kept, ~literal)) return;
    if (!holds(kept, literal)) kept.push_back(literal);
  }
  if (std::ranges::none_of(formula, [&](Clause each) { return subsumes(each, kept); }))
    formula.add(kept);
}

Step delete_clauses(const Formula& formula, std::size_t first, std::size_t end) {
  Formula result(formula.variables());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (i < first || i >= end) result.add(formula[i]);
  }
  return result;
}

Step delete_literals(const Formula& formula, std::size_t first, std::size_t end) {
  Formula result(formula.variables());
  std::size_t place = 0;
  for (const Clause clause : formula) {
    for (const Literal literal : clause) {
      if (place < first || place >= end) result.push(literal);
      ++place;
    }
    result.close();
  }
  return result;
}

// Closes the gaps that unused variables of the range leave.
Step renumber(const Formula& formula, std::size_t first, std::size_t end) {
  std::vector<std::size_t> used;
  for (const Literal literal : formula.literals()) {
    if (literal.slot() > first && literal.slot() <= end) used.push_back(literal.slot());
  }
  std::ranges::sort(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  const std::size_t gaps = end - first - used.size();
  if (gaps == 0) return std::nullopt;
  Formula result(formula.variables() - static_cast<int>(gaps));
  for (const Clause clause : formula) {
    for (const Literal literal : clause) {
      std::size_t slot = literal.slot();
      if (slot > end) {
        slot -= gaps;
      } else if (slot > first) {
        slot = first + 1 + (std::ranges::lower_bound(used, slot) - used.begin());
      }
      result.push(Literal(static_cast<Variable>(slot), literal.positive()));
    }
    result.close();
  }
  return result;
}

// An even place makes a variable true, and the next makes it false.
Step fix_variable(const Formula& formula, std::size_t place, std::size_t /*end*/) {
  const Literal fixed(used_variables(formula)[place / 2], place % 2 == 0);
  Formula result(formula.variables());
  for (const Clause clause : formula) {
    if (holds(clause, fixed)) continue;
    for (const Literal literal : clause) {
      if (literal != ~fixed) result.push(literal);
    }
    result.close();
  }
  return result;
}

// Replaces the clauses on a variable by their resolvents (Davis and Putnam).
Step resolved(const Formula& formula, Variable variable) {
  const Literal pivot(variable);
  Formula result(formula.variables());
  std::array<std::vector<Clause>, 2> sides;
  for (const Clause clause : formula) {
    if (!mentions(clause, pivot.variable())) {
      result.add(clause);
    } else if (holds(clause, pivot) != holds(clause, ~pivot)) {
      sides[holds(clause, pivot) ? 0 : 1].push_back(clause);
    }
  }
  if (sides[0].size() * sides[1].size() > 400) return std::nullopt;
  std::vector<Literal> resolvent;
  for (const Clause positive : sides[0]) {
    for (const Clause negative : sides[1]) {
      resolvent.assign(positive.begin(), positive.end());
      resolvent.insert(resolvent.end(), negative.begin(), negative.end());
      std::erase_if(resolvent, [&](Literal each) { return each.variable() == pivot.variable(); });
      add_tidied(result, resolvent);
    }
  }
  return result;
}

Step resolve_away(const Formula& formula, std::size_t place, std::size_t /*end*/) {
  return resolved(formula, used_variables(formula)[place]);
}

// For each two variables, puts the lower or its negation in the place of the higher. The clauses
// that this touches are tidied in one half of the places, and left as they come in the other.
Step merge_variables(const Formula& formula, std::size_t place, std::size_t /*end*/) {
  const std::vector<Variable> used = used_variables(formula);
  const std::size_t n = used.size();
  const bool tidy = place < n * n;
  const Variable a = used[place % (n * n) / n];
  const Variable b = used[place % n];
  const Variable gone = std::max(a, b);
  const Literal stand_in(std::min(a, b), a < b);
  if (a == b) return std::nullopt;
  Formula result(formula.variables());
  std::vector<Literal> literals;
  for (const Clause clause : formula) {
    literals.assign(clause.begin(), clause.end());
    for (Literal& literal : literals) {
      if (literal.variable() == gone) literal = literal.positive() ? stand_in : ~stand_in;
    }
    if (tidy && mentions(literals, stand_in.variable())) {
      add_tidied(result, literals);
    } else if (tidy || !mentions(clause, gone) || !mentions(clause, stand_in.variable()) ||
               formula.size() <= 12) {
      result.add(literals);
    } else {
      return std::nullopt;  // repeats are worth keeping only near the end
    }
  }
  return result;
}

Step flip_sign(const Formula& formula, std::size_t place, std::size_t /*end*/) {
  const Variable flipped = used_variables(formula)[place];
  Formula result(formula.variables());
  for (const Clause clause : formula) {
    for (const Literal literal : clause)
      result.push(literal.variable() == flipped ? ~literal : literal);
    result.close();
  }
  return result;
}

constexpr std::array<Pass, 8> all_passes{{
    {"delete clauses", true, [](const Formula& formula) { return formula.size(); }, delete_clauses},
    {"renumber", true, variable_places, renumber},
    {"fix variables", false, [](const Formula& formula) { return 2 * used_places(formula); },
     fix_variable},
    {"resolve variables away", false, used_places, resolve_away},
    {"delete literals", true, [](const Formula& formula) { return formula.literals().size(); },
     delete_literals},
    {"flip signs", false, used_places, flip_sign},
    {"sort", false, [](const Formula&) { return std::size_t{1}; },
     [](const Formula& formula, std::size_t, std::size_t) { return Step(sorted(formula)); }},
    {"merge variables", false,
     [](const Formula& formula) { return 2 * used_places(formula) * used_places(formula); },
     merge_variables},
}};

// Where exactly three literals are needed, a step often leaves short clauses. Resolving their
// variables away may give long ones again.
Step restored_to_exact_three(Formula formula) {
  for (int tries = 0; tries < 4 && has_form(formula, Form::three); ++tries) {
    const auto short_clause =
        std::ranges::find_if(formula, [](Clause each) { return each.size() < 3; });
    if (short_clause == formula.end()) break;
    Step best;
    for (const Literal literal : *short_clause) {
      Step next = resolved(formula, literal.variable());
      if (next && has_form(*next, Form::three) && (!best || next->size() < best->size()))
        best = std::move(next);
    }
    if (!best) return std::nullopt;
    formula = std::move(*best);
  }
  return formula;
}

auto size_key(const Formula& formula) {
  const auto negations = std::ranges::count(formula.literals(), false, &Literal::positive);
  return std::tuple(used_places(formula), formula.variables(), formula.literals().size(),
                    negations);
}

bool is_smaller(const Formula& a, const Formula& b) {
  if (a.size() != b.size()) return a.size() < b.size();
  const auto key_a = size_key(a);
  const auto key_b = size_key(b);
  return key_a != key_b ? key_a < key_b : a != b && a == sorted(b);
}

}  // namespace

std::span<const Pass> passes() { return all_passes; }

std::optional<Formula> candidate(const Formula& formula, Form form, const Pass& pass,
                                 std::size_t first, std::size_t end) {
  Step result = pass.apply(formula, first, end);
  return result ? as_candidate(formula, form, std::move(*result)) : std::nullopt;
}

std::optional<Formula> as_candidate(const Formula& formula, Form form, Formula result) {
  Step fitted = form == Form::exact_three && !has_form(result, form)
                    ? restored_to_exact_three(std::move(result))
                    : std::move(result);
  if (!fitted || !has_form(*fitted, form) || !is_smaller(*fitted, formula)) return std::nullopt;
  return fitted;
}

std::optional<Formula> Steps::next() {
  while (pass_ < all_passes.size()) {
    const Pass& pass = all_passes[pass_];
    const std::size_t places = pass.places(formula_);
    if (length_ == 0) length_ = pass.in_ranges ? std::bit_ceil(places) : 1;
    while (first_ < places) {
      const std::size_t first = std::exchange(first_, first_ + length_);
      if (auto smaller = candidate(formula_, form_, pass, first, std::min(first_, places)))
        return smaller;
    }
    first_ = 0;
    length_ /= 2;
    if (length_ == 0) ++pass_;
  }
  return std::nullopt;
}

}  // namespace sataudit::search
