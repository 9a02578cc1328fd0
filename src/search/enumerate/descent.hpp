// A search for small unsatisfiable formulas that a monotone algorithm accepts. It draws from the
// hunt's families until it has one, and then walks among cores: drop a few clauses, add others that
// rule out the models that this lets in, and drop what has become redundant.
#pragma once

#include <functional>
#include <vector>

#include "search/enumerate/short_clause.hpp"
#include "support/deadline.hpp"
#include "support/random.hpp"

namespace sataudit::search {

// A random core of the formula, on its variables without gaps. Requires an unsatisfiable formula on
// at most most_short_variables variables.
ShortFormula random_core(ShortFormula formula, Random& random);

struct Descent {
  std::function<bool(const ShortFormula&)> accepts;
  int least_width = 1;  // clauses have from so many literals to three
  int variables = 0;    // of the formulas drawn; the walk may take two more
  int draws = 0;
  int steps = 0;  // of the walk
};

// Accepted cores. Each has fewer clauses or fewer variables than every earlier one. Throws Expired.
std::vector<ShortFormula> descend(const Descent& descent, Random& random, const Deadline& deadline);

}  // namespace sataudit::search
