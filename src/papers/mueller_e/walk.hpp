// Matthias Michael Müller, "Polynomial Exact-3-SAT-Solving Algorithm", version E-1.0: the walks of
// section 3.2 along the clause path. A block is a type of PossibleClauses.
#pragma once

#include "solver/parts/possible_clauses.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::mueller_e {

// What keeps a clause i active. The clauses j, k and l are active, and none of the four is in
// conflict with another.
enum class Order {
  prose,    // any three blocks have j, k and l
  listing,  // any block has a j, for which any block has a k, for which any block has an l
};

// Both functions repeat the walk until nothing changes, and end in the same state.
Counters walk_as_printed(PossibleClauses& clauses, Order order, const Deadline& deadline);
Counters walk_tuned(PossibleClauses& clauses, Order order, const Deadline& deadline);

Algorithm algorithm();

}  // namespace sataudit::papers::mueller_e
