// Shows that no polynomial budget lets a randomised algorithm succeed: on a family of formulas, a
// potential function bounds its chance of finding a model (see evidence/potential.hpp).
#pragma once

#include "audit/claim.hpp"
#include "evidence/potential.hpp"

namespace sataudit::audit {

// Runs on members of the family, to be plotted beside the bound for their budget.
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
