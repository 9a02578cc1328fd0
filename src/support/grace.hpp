// Lets a thread finish a short task after Ctrl-C.
#pragma once

namespace sataudit {

// When interrupt() was first called, by now(); `forever` if it has not been.
double interrupt_time();

// While a Grace exists, this thread ignores Ctrl-C until `seconds` after the signal, so that the
// thread can still certify what it has found. The time counts from the signal, so several Graces in
// a row do not add up.
class Grace {
 public:
  explicit Grace(double seconds = 1);
  Grace(const Grace&) = delete;
  Grace& operator=(const Grace&) = delete;
  ~Grace();

 private:
  double earlier_;
};

}  // namespace sataudit
