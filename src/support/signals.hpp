// What signals do to the program. Only the program calls own_signals(): the library installs no
// handler of its own or of a library that it uses.
#pragma once

namespace sataudit {

// Makes SIGINT, SIGTERM, SIGHUP, SIGPIPE and SIGXCPU call interrupt(), so that the work ends its
// child processes and prints what it has. A second signal, three seconds or more later, ends the
// program at once. This function also resets the signal mask that the parent left, so call it
// before any thread starts. And it makes this process the parent of its children's orphans, so that
// Subprocess can count their CPU time. On a large machine it raises the limit on open files.
void own_signals();

// Whether the reader of the output has gone, as in "sataudit list | head".
bool reader_has_left();

// Lets a thread finish a short task after Ctrl-C.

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
