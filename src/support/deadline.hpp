// Cooperative stopping: long work polls a Deadline, which also expires on Ctrl-C.
#pragma once

#include <exception>
#include <limits>

namespace sataudit {

inline constexpr double forever = std::numeric_limits<double>::infinity();

// Seconds on a monotonic clock with an arbitrary origin.
double now();

// Makes every Deadline expire. Safe in a signal handler.
void interrupt();
bool interrupted();

class Expired : public std::exception {
 public:
  const char* what() const noexcept override { return "ran out of time"; }
};

class Deadline {
 public:
  Deadline() = default;  // expires only on an interrupt
  static Deadline after(double seconds) { return Deadline().within(seconds); }

  // The earlier of this deadline and `seconds` from now.
  Deadline within(double seconds) const;

  bool expired() const { return interrupted() || (end_ != forever && now() >= end_); }
  void check() const {
    if (expired()) throw Expired();
  }

  // Seconds left: zero once expired, `forever` without a limit.
  double remaining() const;

 private:
  double end_ = forever;
};

// Returns when time() has moved on, so that a program that seeds itself from the clock gets a new
// seed. Throws Expired on an interrupt.
void wait_for_next_second();

class Stopwatch {
 public:
  double seconds() const { return now() - start_; }

 private:
  double start_ = now();
};

}  // namespace sataudit
