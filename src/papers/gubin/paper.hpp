// Sergey Gubin, "A polynomial time algorithm for 3-SAT".
#pragma once

#include "audit/claim.hpp"
#include "audit/minimum/theory.hpp"

namespace sataudit::papers::gubin {

audit::Paper paper();

// The parts of paper() that have files of their own.
std::vector<Algorithm> algorithms();
void add_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

// What can be proved about a filter beyond running it. Null for a reading that stops short of the
// fixpoint or changes it.
std::shared_ptr<const audit::Theory> theory_of(const Target& target);

// An unsatisfiable formula with fewer clauses than this is not pairwise consistent: some clause has
// no string left if strings without a compatible one in another clause are dropped again and again.
inline constexpr int fewest_pairwise_consistent = 6;

// The basic filter, with a surviving element as its partial model.
inline constexpr const char* element_reader_name = "gubin-element";
Algorithm element_reader();

}  // namespace sataudit::papers::gubin
