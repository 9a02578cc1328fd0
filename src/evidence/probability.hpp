// How likely a randomised algorithm is to fail on a satisfiable formula. A run fails unless it
// answers `sat` within `timeout` seconds.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "solver/target.hpp"

namespace sataudit::evidence {

struct FailureProbability {
  enum class Method {
    exact,    // computed over the algorithm's Markov chain, in rationals
    bounded,  // computed over the chain, rounded outwards
    sampled,  // a Clopper-Pearson interval
  };

  Method method = Method::sampled;
  double low = 0;  // the probability of failure lies in low .. high
  double high = 1;
  std::string fraction;  // exact: the value, as "p/q"
  double confidence = 1;
  std::uint64_t seed = 0;  // sampled: what repeats the sample
  std::uint64_t runs = 0;
  std::uint64_t failures = 0;
};

// A quick and fallible test for searches: whether the target seems to fail with a probability far
// enough above `least` for establish_failure() to show it. Adds the runs that it made to `calls`.
bool seems_to_fail(const Target& target, const Formula& formula, double least, const Run& run,
                   std::uint64_t& calls, double timeout = forever);

// The probability of failure, if it can be shown to be at least `least`. run.seed must have taken
// no part in finding the formula.
std::optional<FailureProbability> establish_failure(const Target& target, const Formula& formula,
                                                    double least, const Run& run,
                                                    double timeout = forever);

// Computes a recorded probability again. Returns what is wrong with it, or "" if it stands and is
// at least `least`.
std::string recheck_failure(const Target& target, const Formula& formula, double least,
                            const FailureProbability& recorded, const Deadline& deadline,
                            double timeout = forever);

// "fails with probability exactly 8/9", "fails in 97 of 100 runs (0.87 to 1.00 at 99.9%)".
std::string describe(const FailureProbability& probability);

}  // namespace sataudit::evidence
