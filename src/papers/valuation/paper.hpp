// Cristian Dumitrescu, "A randomized, efficient algorithm for 3SAT".
#pragma once

#include "audit/claim.hpp"
#include "evidence/potential.hpp"

namespace sataudit::papers::valuation {

audit::Paper paper();

// The parts of paper() that have files of their own.
std::vector<Algorithm> algorithms();
void add_walk_lemmas(audit::Paper& paper);
void add_cluster_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

// Why no polynomial budget is enough for the walk, under either stop rule of the paper. Walk.v
// defines the family, and WalkProof.v has the argument. Requires readings with M=n.
evidence::PotentialArgument avalanche_argument(std::vector<Target> readings);

}  // namespace sataudit::papers::valuation
