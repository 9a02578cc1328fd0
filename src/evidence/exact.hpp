// The probability that a Markov chain finds no model: in rationals, or between rigorous bounds
// where the rationals would grow too long.
#pragma once

#include <optional>

#include "evidence/chain.hpp"
#include "evidence/probability.hpp"

namespace sataudit::evidence {

// The probability of failure within the chain's budget of steps and tries. `work` bounds the
// operations on machine words; there is no result if even the bounds would need more. Throws
// Expired.
std::optional<FailureProbability> failure_within_budget(const Chain& chain, double work,
                                                        const Deadline& deadline);

// The same, but always as bounds and never as a fraction.
std::optional<FailureProbability> bound_failure(const Chain& chain, double work,
                                                const Deadline& deadline);

}  // namespace sataudit::evidence
