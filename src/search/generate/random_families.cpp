// Families whose clauses are drawn one by one.
#include <algorithm>
#include <array>

#include "search/generate/generators.hpp"
#include "support/require.hpp"

namespace sataudit::search {
namespace {

// Clauses a variable, in hundredths, at which half of the formulas of this width have a model.
int threshold(int width) { return std::array{0, 50, 100, 426, 993, 2112}.at(width); }

// Within a quarter of the threshold, where both answers are common.
int clauses_near_threshold(Random& random, int variables, int width) {
  const std::int64_t middle = std::int64_t{threshold(width)} * variables + 300 * width;
  return static_cast<int>(std::max<std::int64_t>(1, middle * random.between(75, 125) / 10'000));
}

}  // namespace

void add_random_clause(Formula& formula, Random& random, int width) {
  SATAUDIT_REQUIRE(width <= formula.variables());
  const std::size_t start = formula.literals().size();
  while (formula.literals().size() - start < static_cast<std::size_t>(width)) {
    const Literal literal = random_literal(random, formula.variables());
    if (std::ranges::count(formula.literals().subspan(start), literal.variable(),
                           &Literal::variable) == 0) {
      formula.push(literal);
    }
  }
  formula.close();
}

Formula uniform_formula(Random& random, int variables, int clauses, int width) {
  Formula formula(variables);
  formula.reserve(clauses, static_cast<std::size_t>(clauses) * width);
  for (int i = 0; i < clauses; ++i) add_random_clause(formula, random, width);
  return formula;
}

Formula planted_formula(Random& random, int variables, int clauses, int width) {
  std::vector<bool> hidden(static_cast<std::size_t>(variables) + 1);
  for (Variable v = 1; v <= variables; ++v) hidden[v] = random.coin();
  Formula formula(variables);
  Formula drawn;
  while (formula.size() < static_cast<std::size_t>(clauses)) {
    drawn.reset(variables);
    add_random_clause(drawn, random, width);
    if (std::ranges::any_of(drawn[0],
                            [&](Literal l) { return hidden[l.slot()] == l.positive(); })) {
      formula.add(drawn[0]);
    }
  }
  return formula;
}

Formula generate_uniform(Random& random, int variables) {
  const int width = std::min(variables, 3);
  const int clauses = clauses_near_threshold(random, variables, width);
  return uniform_formula(random, variables, clauses, width);
}

// With many models, most values are left to the solver's own rule of choice.
Formula generate_sparse(Random& random, int variables) {
  const int clauses = random.between(1, random.between(1, 3) * variables);
  return uniform_formula(random, variables, clauses, std::min(variables, 3));
}

Formula generate_planted(Random& random, int variables) {
  const int width = std::min(variables, 3);
  const int clauses = clauses_near_threshold(random, variables, width);
  return planted_formula(random, variables, clauses + random.between(0, 2 * variables), width);
}

Formula generate_binary(Random& random, int variables) {
  const int width = std::min(variables, 2);
  const int clauses = random.between(variables, 2 * variables + 1);
  return uniform_formula(random, variables, clauses, width);
}

Formula generate_mixed(Random& random, int variables) {
  const int widest = random.one_in(4) ? random.between(4, 12) : 4;
  const int unit_share = random.one_in(3) ? 0 : random.between(1, 12);
  const int binary_share = unit_share + random.between(0, 50);
  const int wide_share = random.between(0, 40);
  Formula formula(variables);
  // Short clauses use up the room for clauses sooner.
  for (int room = variables * random.between(300, 550) + 300; room > 0;) {
    const int draw = random.between(0, 99);
    int width = draw < unit_share ? 1 : draw < binary_share ? 2 : 3;
    if (width == 3 && random.between(0, 99) < wide_share) width = random.between(4, widest);
    width = std::min(width, variables);
    add_random_clause(formula, random, width);
    room -= width == 1 ? 600 : width == 2 ? 220 : width == 3 ? 100 : 50;
  }
  return formula;
}

Formula generate_wide(Random& random, int variables) {
  if (variables <= 16 && random.coin()) {
    const int width = std::min(variables, random.between(4, 5));
    const int clauses = clauses_near_threshold(random, variables, width);
    return uniform_formula(random, variables, clauses, width);
  }
  // A few long clauses, with most of their literals made false by short ones.
  Formula formula = uniform_formula(random, variables, random.between(1, 3),
                                    random.between((variables + 1) / 2, variables));
  const std::vector<Literal> first(formula[0].begin(), formula[0].end());
  const Literal spared = random.one_in(3) ? Literal() : random.pick(first);
  for (const Literal literal : first) {
    if (literal == spared) continue;
    if (random.coin()) {
      formula.add({~literal});
    } else {
      const Literal either = random_literal(random, variables);
      formula.add({~literal, either});
      formula.add({~literal, ~either});
    }
  }
  return scrambled(formula, random);
}

Formula generate_degenerate(Random& random, int variables) {
  Formula formula(variables);
  const int used = random.between(1, variables);
  const bool may_be_empty = random.one_in(6);
  const int clauses = random.between(0, 3 * used + 1);
  std::vector<Literal> clause;
  for (int i = 0; i < clauses; ++i) {
    if (clause.empty() || !random.one_in(6)) {  // else the last clause once more
      clause.clear();
      for (int width = random.between(may_be_empty ? 0 : 1, 4); width > 0; --width) {
        const bool echo = !clause.empty() && random.one_in(4);
        const Literal literal = echo ? random.pick(clause) : random_literal(random, used);
        clause.push_back(echo && random.coin() ? ~literal : literal);
      }
    }
    formula.add(clause);
  }
  return random.coin() ? formula : scrambled(formula, random);
}

}  // namespace sataudit::search
