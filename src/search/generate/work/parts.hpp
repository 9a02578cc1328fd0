// The problems from which the families of Purpose::work are put together. Each adds variables of
// its own to the workshop.
#pragma once

#include <optional>

#include "search/generate/work/workshop.hpp"

namespace sataudit::search {

struct PartOrder {
  int effort = 8;           // a solver that learns clauses should need about 2^effort conflicts
  int room = 100;           // about the most variables that it may add
  bool satisfiable = true;  // if so, the hidden assignment is a model, and there are few others
};

// Returns whether the part has a model, or nothing if it probably has none but that is not certain.
using Part = std::optional<bool> (*)(Workshop& shop, const PartOrder& order);

// In clause_parts.cpp.
std::optional<bool> add_layers(Workshop& shop, const PartOrder& order);
std::optional<bool> add_equations(Workshop& shop, const PartOrder& order);
std::optional<bool> add_exact_cover(Workshop& shop, const PartOrder& order);
// In circuit_parts.cpp.
std::optional<bool> add_hash(Workshop& shop, const PartOrder& order);
std::optional<bool> add_factors(Workshop& shop, const PartOrder& order);
std::optional<bool> add_subset_sum(Workshop& shop, const PartOrder& order);
std::optional<bool> add_circuit_miter(Workshop& shop, const PartOrder& order);
std::optional<bool> add_multiplier_miter(Workshop& shop, const PartOrder& order);

// A clause on these variables that the hidden assignment satisfies. The fewer true literals, the
// likelier, so that counting signs does not give the assignment away (Jia, Moore and Strain,
// "Generating hard satisfiable formulas by hiding solutions deceptively").
void add_hiding_clause(Workshop& shop, Wires wires);

// Adds redundancy, of random kinds and amounts, for a preprocessor to find. The result is
// satisfiable exactly if `formula` is, and gets no new variable above `variables`.
Formula with_redundancy(const Formula& formula, int variables, Random& random);

}  // namespace sataudit::search
