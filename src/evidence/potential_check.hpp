// Checks a finding's bound as far as that can be done without Coq: its formula and its arithmetic,
// and in exact rationals the conditions of potential.hpp on the implemented start and step.
#pragma once

#include <cstdint>
#include <string>

#include "evidence/potential.hpp"

namespace sataudit::evidence {

struct PotentialCheck {
  std::string problem;          // empty if all holds
  std::uint64_t exhausted = 0;  // states, over all readings
  std::uint64_t sampled = 0;
};

// Requires a finding with a bound. Throws Error if one of its numbers is malformed, and Expired.
PotentialCheck check_potential(const Finding& finding, const PotentialArgument& argument,
                               const Deadline& deadline);

// "the step inequality holds exactly in all 900 reachable states at k = 1, 2, and in ...".
std::string describe(const PotentialCheck& check, const PotentialArgument& argument);

}  // namespace sataudit::evidence
