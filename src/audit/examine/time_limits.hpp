// The limits on one run of a target: the user's, or for a command, derived from its runs so far.
#pragma once

#include <mutex>
#include <optional>

#include "support/deadline.hpp"

namespace sataudit::audit {

// Thread-safe.
class TimeLimits {
 public:
  TimeLimits(std::optional<double> given, bool derive) : given_(given), derive_(derive && !given) {}

  // Whether a run that passes a limit may merely be slow, since nobody has said what is too long.
  bool derived() const { return derive_; }
  bool applies() const { return derive_ || given_; }

  void record_answer(double seconds);
  // The geometric mean of the runs that have answered, if any has.
  std::optional<double> typical() const;

  // The limit on an ordinary run. It allows for a formula that is known to take `needed` seconds.
  double for_search(double needed = 0) const;
  // A long limit. A timeout is a finding only under this one.
  double for_confirming(double needed = 0) const;
  // A short limit, since every step in shrinking a hang waits this long.
  double for_shrinking_a_hang() const;
  // The seconds after which a generated case is stopped, even if the user allows more. Whether that
  // was a timeout is then a question for an inquiry.
  double patience(double expected) const;

 private:
  std::optional<double> given_;
  bool derive_;
  mutable std::mutex mutex_;
  double log_seconds_ = 0;
  double runs_ = 0;
};

}  // namespace sataudit::audit
