// The generators behind families(), and what they share.
#pragma once

#include "cnf/canonical.hpp"
#include "search/generate/family.hpp"
#include "support/require.hpp"

namespace sataudit::search {

inline Literal random_literal(Random& random, int variables) {
  SATAUDIT_REQUIRE(variables >= 1);
  const std::size_t draw = random.below(2 * static_cast<std::size_t>(variables));
  return {static_cast<Variable>(draw / 2) + 1, draw % 2 == 0};
}

Renaming random_renaming(Random& random, int variables);

// The same formula under a random renaming, with its clauses and literals in a random order.
Formula scrambled(const Formula& formula, Random& random);

// The clauses of the first formula and a stretch of the second's, whose variables are mostly new.
Formula spliced(const Formula& first, const Formula& second, Random& random);

// The clauses that say: an odd, or an even, number of these literals is true.
void add_parity(Formula& formula, Clause literals, bool odd);

Formula generate_degenerate(Random& random, int variables);
Formula generate_uniform(Random& random, int variables);
Formula generate_mixed(Random& random, int variables);
Formula generate_binary(Random& random, int variables);
Formula generate_wide(Random& random, int variables);
Formula generate_sparse(Random& random, int variables);
Formula generate_planted(Random& random, int variables);
Formula generate_chain(Random& random, int variables);
Formula generate_parity(Random& random, int variables);
Formula generate_pigeonhole(Random& random, int variables);
Formula generate_colouring(Random& random, int variables);
Formula generate_circuit(Random& random, int variables);
Formula generate_symmetric(Random& random, int variables);
Formula generate_mutation(Random& random, int variables);

Generated construct_girth(Random& random, int variables);
Generated construct_design(Random& random, int variables);
Generated construct_balance(Random& random, int variables);
Generated construct_expander(Random& random, int variables);
Generated construct_runner_up(Random& random, int variables);

Generated construct_layered(Random& random, int variables);
Generated construct_linear(Random& random, int variables);
Generated construct_inversion(Random& random, int variables);
Generated construct_miter(Random& random, int variables);
Generated construct_counting(Random& random, int variables);
Generated construct_mixture(Random& random, int variables);

Generated construct_high_numbers(Random& random, int variables);
Generated construct_crowd(Random& random, int variables);
Generated construct_long_clause(Random& random, int variables);
Generated construct_hub(Random& random, int variables);
Generated construct_blocks(Random& random, int variables);

// For each vertex its edges, which are numbered from 1 as variables are.
using Incidence = std::vector<std::vector<Literal>>;

// A simple graph, found by a local search for the least mean distance between vertices. That
// leaves no short cycle where none is needed, and no narrow cut. Above 64 vertices it is a random
// one, which is nearly as good. Requires degree < vertices, and that their product is even.
// `place` 1 gives the second best graph that the search has seen, 2 the third best, and so on.
Incidence expanding_graph(Random& random, int vertices, int degree, std::size_t place = 0);

}  // namespace sataudit::search
