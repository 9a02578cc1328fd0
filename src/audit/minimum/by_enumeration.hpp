// The smallest counterexamples to a target of which nothing is known: every formula in order of
// size, one of each class under renaming and negation.
#pragma once

#include "audit/minimum/minimum.hpp"

namespace sataudit::audit {

// There is no end to the formulas, so without a deadline or options.clauses the enumeration stops
// after this time.
inline constexpr double default_enumeration_seconds = 10;

Minimum minimum_by_enumeration(const Target& target, const MinimumOptions& options);

}  // namespace sataudit::audit
