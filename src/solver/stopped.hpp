// The end of a program's time, with what the program had done by then.
#pragma once

#include "support/deadline.hpp"

namespace sataudit {

// CPU time tells a run that has computed until its limit from one that was held up.
struct Stopped : Expired {
  explicit Stopped(double seconds) : cpu_seconds(seconds) {}
  double cpu_seconds;
};

}  // namespace sataudit
