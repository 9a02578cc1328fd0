#include "cnf/form.hpp"

#include <array>

#include "cnf/compact.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

constexpr std::array<std::string_view, 4> form_names{"cnf", "3cnf", "exact-3cnf", "2cnf"};

std::size_t least_width(Form form) { return form == Form::exact_three ? 3 : 1; }
std::size_t most_width(Form form) { return form == Form::two ? 2 : 3; }

// Splits a wide clause into a chain (a b y1)(-y1 c y2)...(-yk d e).
void add_chain(Formula& result, Clause clause) {
  Literal link = clause[0];
  for (std::size_t i = 1; i + 2 < clause.size(); ++i) {
    const Literal next(result.add_variable());
    result.add({link, clause[i], next});
    link = ~next;
  }
  result.add({link, clause[clause.size() - 2], clause.back()});
}

// Adds the clause once for each choice of signs of the padding variables that it needs. Together
// the copies are equivalent to the clause, so all clauses can share the same padding variables.
void add_padded(Formula& result, Clause clause, std::size_t width, std::vector<Variable>& padding) {
  const std::size_t missing = width > clause.size() ? width - clause.size() : 0;
  while (padding.size() < missing) padding.push_back(result.add_variable());
  for (unsigned signs = 0; signs < 1U << missing; ++signs) {
    for (const Literal literal : clause) result.push(literal);
    for (std::size_t i = 0; i < missing; ++i)
      result.push(Literal(padding[i], (signs >> i & 1) == 0));
    result.close();
  }
}

}  // namespace

std::string_view name_of(Form form) { return form_names.at(static_cast<std::size_t>(form)); }

Form parse_form(std::string_view name) {
  const auto* found = std::ranges::find(form_names, name);
  if (found == form_names.end()) {
    throw Error(unknown_name("input form", name, {form_names.begin(), form_names.end()}));
  }
  return static_cast<Form>(found - form_names.begin());
}

bool has_form(const Formula& formula, Form form) {
  if (form == Form::cnf) return true;
  for (const Clause clause : formula) {
    if (clause.size() < least_width(form) || clause.size() > most_width(form)) return false;
    for (std::size_t i = 1; i < clause.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (clause[i].variable() == clause[j].variable()) return false;
      }
    }
  }
  return !formula.empty();
}

Formula without_repeats(const Formula& formula) {
  Formula result(formula.variables());
  if (const Compact used = is_sparse(formula) ? compact(formula) : Compact();
      !used.formula.empty()) {
    for (const Clause clause : without_repeats(used.formula)) {
      for (const Literal literal : clause) result.push(used.restore(literal));
      result.close();
    }
    return result;
  }
  std::vector<bool> seen(2 * (static_cast<std::size_t>(highest_variable(formula)) + 1));
  std::vector<Literal> kept;
  for (const Clause clause : formula) {
    bool tautology = false;
    kept.clear();
    for (const Literal literal : clause) {
      tautology = tautology || seen[(~literal).index()];
      if (!seen[literal.index()]) kept.push_back(literal);
      seen[literal.index()] = true;
    }
    for (const Literal literal : kept) seen[literal.index()] = false;
    if (!tautology) result.add(kept);
  }
  return result;
}

Formula convert(const Formula& formula, Form form) {
  if (has_form(formula, form)) return formula;
  Formula result(formula.variables());
  std::vector<Variable> padding;
  for (const Clause clause : without_repeats(formula)) {
    if (clause.size() <= most_width(form)) {
      add_padded(result, clause, least_width(form), padding);
    } else if (form == Form::two) {
      fail("a clause has {} literals, and this algorithm takes at most two", clause.size());
    } else {
      add_chain(result, clause);
    }
  }
  if (result.empty()) {
    for (std::size_t i = 0; i < least_width(form); ++i) result.push(Literal(result.add_variable()));
    result.close();
  }
  return result;
}

}  // namespace sataudit
