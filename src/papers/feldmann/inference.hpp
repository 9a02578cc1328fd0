// Michel Feldmann, "Solving satisfiability by Bayesian inference", version 5.
#pragma once

#include <map>

#include "solver/parts/linear_system.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::feldmann {

// A conjunction of literals, sorted (section 2.3). Its probability is an unknown.
using Requirement = std::vector<Literal>;

// The system of Eq. (10).
struct Prior {
  std::map<Requirement, std::size_t> unknowns;  // with their labels
  LinearSystem system;
};

// Sections 5.2 to 5.5. With `all_triples` every three variables have unknowns, and not only those
// that share a clause. Requires Form::three.
Prior prior_of(const Formula& formula, bool all_triples);

// A smaller system with the same solutions. The consistency equations give every unknown in terms
// of the positive ones, so only those are kept.
Prior in_positive_unknowns(const Prior& prior);

Algorithm algorithm();

}  // namespace sataudit::papers::feldmann
