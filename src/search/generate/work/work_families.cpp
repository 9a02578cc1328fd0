// Formulas that make a real solver work. Each is put together from parts of bounded hardness, so
// that the work grows steadily with the size and no formula is hopeless. A satisfiable part has few
// models: a clause that is learnt wrongly then cuts them off, and one that is lost lets a wrong
// model in. Every choice is drawn afresh for each formula, and most features are left out of most
// formulas, so that none crowds out another (Groce and others, "Swarm testing").
#include <algorithm>
#include <bit>
#include <utility>

#include "search/generate/generators.hpp"
#include "search/generate/work/parts.hpp"

namespace sataudit::search {
namespace {

// About a hundred conflicts for a part at 100 variables, and some thousand at 1,000.
int effort_at(int variables) {
  constexpr int most = 13;
  const auto size = static_cast<std::uint64_t>(variables);
  return std::clamp((static_cast<int>(std::bit_width(size * size * size)) - 6) / 2, 3, most);
}

// Clauses across the parts, so that what is learnt in one reaches the others.
void join_parts(Workshop& shop) {
  Wires all;
  for (Variable v = 1; v <= shop.formula.variables(); ++v) all.emplace_back(v);
  for (std::size_t left = shop.random.below(all.size() / 4 + 1); left > 0; --left)
    add_hiding_clause(shop, shop.choose(all, shop.random.between(2, 6)));
}

Generated assemble(Random& random, int variables, const std::vector<Part>& parts) {
  constexpr int least_room = 16;
  Workshop shop(random);
  const int room = random.one_in(3) ? variables : variables * random.between(60, 95) / 100;
  std::optional<bool> satisfiable = true;
  bool wants_model = random.between(1, 100) <= 60;
  do {
    const int left = room - shop.formula.variables();
    shop.indirect = random.coin() ? 0 : random.between(5, 40);
    const Part part = random.pick(parts);
    const PartOrder order{effort_at(variables) - random.between(0, 2),
                          left * 100 / (100 + 3 * shop.indirect), wants_model};
    const std::optional<bool> answer = part(shop, order);
    if (!std::exchange(wants_model, true)) satisfiable = answer;
  } while (room - shop.formula.variables() >= std::max(least_room, room / 8));
  if (random.coin()) join_parts(shop);
  Formula formula = with_redundancy(shop.formula, variables, random);
  if (!random.one_in(8)) formula = without_repeats(formula);
  return {random.one_in(4) ? std::move(formula) : scrambled(formula, random), satisfiable};
}

}  // namespace

Generated construct_layered(Random& random, int variables) {
  return assemble(random, variables, {add_layers});
}

Generated construct_linear(Random& random, int variables) {
  return assemble(random, variables, {add_equations});
}

Generated construct_inversion(Random& random, int variables) {
  return assemble(random, variables, {add_hash, add_factors});
}

Generated construct_miter(Random& random, int variables) {
  return assemble(random, variables, {add_circuit_miter, add_multiplier_miter});
}

Generated construct_counting(Random& random, int variables) {
  return assemble(random, variables, {add_exact_cover, add_subset_sum});
}

Generated construct_mixture(Random& random, int variables) {
  return assemble(random, variables,
                  {add_layers, add_layers, add_equations, add_exact_cover, add_hash, add_factors,
                   add_subset_sum, add_circuit_miter, add_multiplier_miter});
}

}  // namespace sataudit::search
