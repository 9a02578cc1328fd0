// The claim that an external solver's CPU time keeps to a bound, or to some polynomial.
#pragma once

#include "audit/claim.hpp"
#include "complexity/scale.hpp"

namespace sataudit::audit {

// Looks for the families on which the time grows fastest, and spends options.seconds there. An
// empty options.claim stands for "polynomial". Throws Expired.
Ruling judge_time(const Target& target, complexity::ScaleOptions options);

}  // namespace sataudit::audit
