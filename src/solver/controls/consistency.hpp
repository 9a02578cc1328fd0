// Strong k-consistency, the common core of most claimed polynomial algorithms. It keeps the
// assignments to k variables that falsify no clause, and drops one whenever a part of it cannot be
// extended to some other variable. It answers "satisfiable" if any are left. It never rejects a
// satisfiable formula, and for every k it accepts unsatisfiable ones, which a hunt should find.
#pragma once

#include "solver/target.hpp"

namespace sataudit {

Algorithm consistency();

// How much local reasoning it takes to reject a formula.
struct ConsistencyLevel {
  int k = 0;  // the least k that rejects the formula, or else the largest that was tried
  bool rejected = false;
};

// Tries each k up to 7, while the formula has at most 100,000 sets of k variables.
ConsistencyLevel consistency_level(const Formula& formula);

// As a sentence; empty if not even k = 1 was tried.
std::string describe(const ConsistencyLevel& level);

}  // namespace sataudit
