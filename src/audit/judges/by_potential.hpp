// Refutes a claim of success for every polynomial budget, by a family, a potential and a bound.
#pragma once

#include "audit/claim.hpp"
#include "evidence/potential.hpp"

namespace sataudit::audit {

// Runs on members of the family, to be drawn beside the bound for their budget.
struct FamilyRuns {
  Target target;
  std::vector<int> members;
  std::uint64_t runs = 10;  // on each; four times as many with thorough effort
};

// `refuted`, with an archived finding, if the argument passes its check on the implemented step, no
// measurement exceeds the bound, and Coq proves it. Otherwise the verdict stays that of `measured`,
// and the evidence says what was missing.
Ruling refute_by_potential(Ruling measured, const evidence::PotentialArgument& argument,
                           const FamilyRuns& beside, const Context& context);

}  // namespace sataudit::audit
