#pragma once

namespace sataudit {

// When interrupt() was first called, by now(); `forever` if it has not been.
double interrupt_time();

// While one exists, this thread takes no notice of Ctrl-C until so many seconds after it, so that
// it can still certify what it has found. However many follow each other, the program ends within
// two seconds.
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
