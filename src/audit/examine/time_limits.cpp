#include "audit/examine/time_limits.hpp"

#include <algorithm>
#include <cmath>

namespace sataudit::audit {

void TimeLimits::record_answer(double seconds) {
  if (!applies()) return;
  const std::lock_guard lock(mutex_);
  log_seconds_ += std::log(std::max(seconds, 1e-6));
  runs_ += 1;
}

std::optional<double> TimeLimits::typical() const {
  const std::lock_guard lock(mutex_);
  return runs_ == 0 ? std::nullopt : std::optional(std::exp(log_seconds_ / runs_));
}

// A run is stopped after 20 times a typical run, 10 times what its formula is expected to take, or
// half a second, whichever is longest.
double TimeLimits::patience(double expected) const {
  const auto usual = typical();
  if (applies() && !usual) return given_.value_or(4);  // it may be slow to start
  return std::min(given_.value_or(forever), std::max({0.5, 20 * usual.value_or(0), 10 * expected}));
}

double TimeLimits::for_search(double needed) const {
  return derive_ ? patience(needed / 2) : given_.value_or(forever);
}

double TimeLimits::for_shrinking_a_hang() const {
  const auto usual = typical();
  return usual ? std::min(for_search(), std::max(0.1, 5 * *usual)) : for_search();
}

double TimeLimits::for_confirming(double needed) const {
  if (!derive_) return given_.value_or(forever);
  const auto usual = typical();
  return std::ceil(std::max(usual ? std::max(4.0, 50 * *usual) : 10, 10 * needed));
}

}  // namespace sataudit::audit
