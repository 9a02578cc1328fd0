// Random changes to a formula.
#include <numeric>

#include "search/generate/generators.hpp"

namespace sataudit::search {

Renaming random_renaming(Random& random, int variables) {
  Renaming renaming;
  for (Variable v = 1; v <= variables; ++v) renaming.emplace_back(v, random.coin());
  random.shuffle(renaming);
  return renaming;
}

Formula scrambled(const Formula& formula, Random& random) {
  const Renaming renaming = random_renaming(random, formula.variables());
  std::vector<std::size_t> order(formula.size());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  Formula result(formula.variables());
  result.reserve(formula.size(), formula.literals().size());
  std::vector<Literal> clause;
  for (const std::size_t index : order) {
    clause.clear();
    for (const Literal literal : formula[index]) clause.push_back(rename(literal, renaming));
    random.shuffle(clause);
    result.add(clause);
  }
  return result;
}

Formula spliced(const Formula& first, const Formula& second, Random& random) {
  const int shared = random.coin() ? 0 : random.between(0, std::min(first.variables(), 8));
  const std::size_t length = random.coin() ? second.size() : random.below(second.size() + 1);
  const std::size_t start = random.below(second.size() - length + 1);
  Formula result = first;
  for (std::size_t i = start; i < start + length; ++i) {
    for (const Literal literal : second[i])
      result.push({literal.variable() + first.variables() - shared, literal.positive()});
    result.close();
  }
  return result;
}

Formula mutate(const Formula& formula, Random& random) {
  enum class Change { add_clause, drop_clause, flip, replace, drop_literal, add_literal, split };
  Formula result(std::max(1, formula.variables()));
  const auto change = formula.empty() ? Change::add_clause : static_cast<Change>(random.below(7));
  const std::size_t chosen = formula.empty() ? 0 : random.below(formula.size());
  const Literal fresh = random_literal(random, result.variables());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (i != chosen || change == Change::add_clause) {
      result.add(formula[i]);
      continue;
    }
    if (change == Change::drop_clause) continue;
    std::vector<Literal> clause(formula[i].begin(), formula[i].end());
    if (clause.empty() || change == Change::add_literal) {
      clause.push_back(fresh);
    } else if (change == Change::split) {
      clause.push_back(fresh);
      result.add(clause);
      clause.back() = ~fresh;
    } else {
      const auto place = clause.begin() + static_cast<std::ptrdiff_t>(random.below(clause.size()));
      *place = change == Change::replace ? fresh : ~*place;
      if (change == Change::drop_literal && clause.size() > 1) clause.erase(place);
    }
    result.add(clause);
  }
  if (change == Change::add_clause)
    add_random_clause(result, random, std::min(3, result.variables()));
  return result;
}

Formula generate_mutation(Random& random, int variables) {
  const Family& parent = small_families()[random.below(small_families().size() - 1)];
  Formula formula = parent.generate(random, std::clamp(variables, parent.least, parent.most));
  for (int changes = random.between(1, 4); changes > 0; --changes)
    formula = mutate(formula, random);
  return formula;
}

}  // namespace sataudit::search
