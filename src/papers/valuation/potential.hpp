#pragma once

#include "evidence/potential.hpp"

namespace sataudit::papers::valuation {

// Why no polynomial budget is enough for the walk, under either stop rule of the paper. Walk.v
// defines the family, and WalkProof.v has the argument. Requires readings with M=n.
evidence::PotentialArgument avalanche_argument(std::vector<Target> readings);

}  // namespace sataudit::papers::valuation
