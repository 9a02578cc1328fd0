#include "solver/parts/possible_clauses.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "cnf/form.hpp"
#include "support/require.hpp"

namespace sataudit {

PossibleClauses::PossibleClauses(const Formula& formula) : variables(formula.variables()) {
  SATAUDIT_REQUIRE(formula.empty() || has_form(formula, Form::exact_three));
  const auto n = static_cast<std::size_t>(variables);
  types.reserve(n * (n - 1) * (n - 2) / 6);
  for (Variable a = 1; a <= variables; ++a) {
    for (Variable b = a + 1; b <= variables; ++b) {
      for (Variable c = b + 1; c <= variables; ++c) types.push_back({a, b, c});
    }
  }
  active.assign(types.size(), 0xff);
  for (const Clause written : formula) {
    PossibleClause literals{written[0], written[1], written[2]};
    std::ranges::sort(literals);
    const ClauseType type{literals[0].variable(), literals[1].variable(), literals[2].variable()};
    auto k = static_cast<std::size_t>(std::ranges::lower_bound(types, type) - types.begin());
    for (const Literal literal : literals) k = 2 * k + (literal.positive() ? 1 : 0);
    deactivate(k);
  }
}

std::size_t PossibleClauses::count_active() const {
  std::size_t count = 0;
  for (const std::uint8_t fillings : active) count += std::popcount(fillings);
  return count;
}

std::string clause_line(const PossibleClause& clause, int variables) {
  std::string line(static_cast<std::size_t>(variables), '-');
  for (const Literal literal : clause) line[literal.slot() - 1] = literal.positive() ? '1' : '0';
  return line;
}

std::vector<Exhibit> surviving_clauses(const PossibleClauses& start, const PossibleClauses& end) {
  if (start.variables > 8) return {};
  Table table{.caption = fmt::format(
                  "The possible clauses at the end, one row for each three variables and one "
                  "column for their signs: ● still active, × unmarked, blank if in the formula. {} "
                  "of {} stay active, and one is enough for the answer satisfiable.",
                  end.count_active(), end.size()),
              .header = {"variables", "000", "001", "010", "011", "100", "101", "110", "111"}};
  for (std::size_t k = 0; k < end.size(); ++k) {
    const ClauseType& type = end.types[k / 8];
    if (k % 8 == 0) table.rows.push_back({fmt::format("x{} x{} x{}", type[0], type[1], type[2])});
    table.rows.back().emplace_back(end.is_active(k) ? "●" : start.is_active(k) ? "×" : "");
  }
  return {table};
}

}  // namespace sataudit
