// Robert Quigley, "A Polynomial Time Algorithm for 3SAT", July 2025.
#pragma once

#include "search/enumerate/short_clause.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::quigley {

// What becomes of a resolvent of four literals.
enum class LongResolvents {
  stored,    // step 1.a.i adds it, and step 1 never uses it
  dropped,   // the instance never has one, as section 7 counts
  resolved,  // beyond the paper: step 1 takes it too
};

struct Derived {
  bool contradicting = false;  // two opposite clauses of one literal
  // The derived clauses. Unless run.literal, subsumed ones are left out.
  search::ShortFormula clauses;
  Counters counters;
};

// Section 6.
Derived derive(const Formula& formula, LongResolvents long_resolvents, const Run& run);

Algorithm algorithm();

}  // namespace sataudit::papers::quigley
