// Rates and means from samples, with intervals.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace sataudit::evidence {

struct Interval {
  double low = 0;
  double high = 1;
};

// Clopper and Pearson's interval for a probability, from `hits` in `trials` independent trials.
// Each end errs with probability at most (1 - confidence) / 2.
Interval clopper_pearson(std::uint64_t hits, std::uint64_t trials, double confidence);

struct Rate {
  std::uint64_t hits = 0;
  std::uint64_t trials = 0;
  Interval interval;

  double value() const;
};

Rate rate_of(std::uint64_t hits, std::uint64_t trials, double confidence);

// When a sequential sample looks at its interval: after `first` trials, at each doubling, and after
// `most`. The chance of error is divided equally among those looks, so that the interval at which
// the sample stops has the stated confidence, whatever made it stop.
struct Looks {
  std::uint64_t first = 16;
  std::uint64_t most = 8192;
  double confidence = 0.999;
  // For a sample that is of use only if it ends above the threshold: from this many trials on, the
  // sample is given up if `most` trials at the rate seen so far would not end above the threshold.
  std::uint64_t give_up_from = UINT64_MAX;

  std::vector<std::uint64_t> sizes() const;
  Rate rate(std::uint64_t hits, std::uint64_t trials) const;
};

// Calls trial(0), trial(1), ... until a look finds the interval at or above `threshold` or wholly
// below it, or the sample is given up, or the looks run out.
Rate sample_until_clear(const std::function<bool(std::uint64_t)>& trial, double threshold,
                        const Looks& looks);

struct Mean {
  double value = 0;
  Interval interval;  // Student's; unbounded for fewer than two values
};

// Requires at least one value.
Mean mean_of(const std::vector<double>& values, double confidence);

// "0.43 to 0.52", rounded outwards, with more digits for an end that is near 0 or 1.
std::string describe(const Interval& probability);
// "475 of 1,000 (0.43 to 0.52)".
std::string describe(const Rate& rate);

}  // namespace sataudit::evidence
