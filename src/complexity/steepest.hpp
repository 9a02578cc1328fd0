// The formulas on which a solver's time grows fastest. A solver that is right is slow somewhere,
// and a measurement anywhere else would flatter it.
#pragma once

#include "complexity/scale.hpp"
#include "complexity/slope.hpp"

namespace sataudit::complexity {

// Climbs each family that suits the target, one run at a time, within `seconds` in all. Throws
// Expired.
std::vector<Climb> climb_families(const Target& target, const ScaleOptions& options,
                                  double seconds);

// The options for a study of fresh formulas of that family, which ends within `seconds`. Requires
// that the climb has a slope.
ScaleOptions study_of(ScaleOptions options, const Climb& climb, double seconds);

}  // namespace sataudit::complexity
