// Formulas that are large in one way and easy in every other, so that even a plain solver gets far.
// Each is as large as a table or an integer type might be, or just larger, and its answer depends
// on the part that lies beyond that limit.
#include <algorithm>
#include <bit>

#include "search/generate/generators.hpp"
#include "solver/truth_table.hpp"

namespace sataudit::search {
namespace {

// A power of two or a round number between size / 2 and size, and up to two more.
int near_edge(Random& random, int size) {
  if (size < 6) return std::max(size, 4);
  int edge = static_cast<int>(std::bit_floor(static_cast<unsigned>(size - 2)));
  int power = 1;
  while (power <= (size - 2) / 10) power *= 10;
  if (const int round = (size - 2) / power * power; round > edge && random.coin()) edge = round;
  return edge + (random.one_in(5) ? 0 : random.between(1, 2));
}

// Other signs, and the same numbers and order.
Formula with_random_signs(const Formula& formula, Random& random) {
  Renaming signs;
  for (Variable v = 1; v <= formula.variables(); ++v) signs.emplace_back(v, random.coin());
  return rename(formula, signs);
}

}  // namespace

// Some numbers differ by a power of two, so that a solver that cuts them short confuses them.
Generated construct_high_numbers(Random& random, int variables) {
  const int highest = near_edge(random, variables);
  const Formula small = generate_uniform(random, random.between(3, std::min(highest, 8)));
  const int stride = static_cast<int>(std::bit_floor(static_cast<unsigned>(highest - 1)));
  Renaming numbers{Literal(highest)};
  while (std::ssize(numbers) < small.variables()) {
    const Variable other = random.pick(numbers).variable();
    const Variable near = random.coin() ? other - 1 : other - stride;
    const Literal next(near >= 1 && !random.one_in(4) ? near : random.between(1, highest));
    if (std::ranges::count(numbers, next) == 0) numbers.push_back(next);
  }
  Formula formula = rename(small, numbers);
  formula.declare(highest);
  return {formula, truth_table_satisfiable(small)};
}

// About variables² clauses, each with at most one false literal under a hidden model. The last two
// fix the last variable, and may contradict each other.
Generated construct_crowd(Random& random, int variables) {
  variables = std::max(variables, 4);
  const int clauses = near_edge(random, variables * variables);
  Formula formula(variables);
  Formula drawn;
  for (int i = 2; i < clauses; ++i) {
    drawn.reset(variables - 1);
    add_random_clause(drawn, random, 3);
    for (const Literal literal : drawn[0])
      formula.push(literal == drawn[0][0] ? literal : Literal(literal.variable()));
    formula.close();
  }
  const bool satisfiable = random.coin();
  formula.add({Literal(variables)});
  formula.add({satisfiable ? Literal(1) : Literal(-variables)});
  return {with_random_signs(formula, random), satisfiable};
}

// Other clauses make all of its literals false, or all but one.
Generated construct_long_clause(Random& random, int variables) {
  const int length = near_edge(random, variables);
  const bool satisfiable = !random.one_in(3);
  const Variable spared = !satisfiable ? 0 : random.one_in(4) ? random.between(1, length) : length;
  const bool by_units = random.coin();
  Formula others(length);
  for (Variable v = 1, last = 0; v <= length; ++v) {
    if (v == spared) continue;
    if (!by_units && last != 0) others.push(Literal(last));
    others.add({Literal(-v)});
    last = v;
  }
  const bool comes_first = !random.one_in(4);
  Formula formula = comes_first ? Formula(length) : others;
  for (Variable v = 1; v <= length; ++v) formula.push(Literal(v));
  formula.close();
  if (comes_first) {
    for (const Clause clause : others) formula.add(clause);
  }
  return {with_random_signs(formula, random), satisfiable};
}

// Variable 1 is true and implies all others, and the last two of them may exclude each other.
Generated construct_hub(Random& random, int variables) {
  const int last = near_edge(random, variables - 1) + 1;
  const bool ternary = random.coin();
  Formula formula(last);
  for (Variable v = 2; v <= last; ++v) {
    formula.push(Literal(-1));
    if (ternary && v > 2) formula.push(Literal(-2));
    formula.add({Literal(v)});
  }
  const bool satisfiable = random.coin();
  formula.add({Literal(1 - last), Literal(last, satisfiable)});
  formula.add({Literal(1)});
  return {with_random_signs(formula, random), satisfiable};
}

// Apart, each block needs a decision. In a line, each follows from the one before.
Generated construct_blocks(Random& random, int variables) {
  const int last = near_edge(random, variables);
  const bool in_line = random.coin();
  Formula formula(last);
  if (in_line) formula.add({Literal(1)});
  for (Variable v = 2; v <= last; ++v) {
    if (in_line || v % 2 == 0 || v == last) formula.add({Literal(1 - v), Literal(v)});
    if (!in_line && v % 2 == 0) formula.add({Literal(v - 1), Literal(-v)});
  }
  const bool satisfiable = random.coin();
  if (!in_line) formula.add({Literal(last - 1)});
  formula.add({Literal(last, satisfiable)});
  return {with_random_signs(formula, random), satisfiable};
}

}  // namespace sataudit::search
