#include "support/signals.hpp"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "support/deadline.hpp"

namespace sataudit {
namespace {

// `timeout` and mpirun send their signal twice in a row, which is still only one request.
constexpr double seconds_before_giving_up = 3;

volatile std::sig_atomic_t reader_left = 0;

void ask_to_stop(int signal) {
  if (signal == SIGPIPE) {
    reader_left = 1;
  } else if (now() > interrupt_time() + seconds_before_giving_up) {
    _exit(128 + SIGINT);
  }
  interrupt();
}

// Without SA_RESTART, so that a read from a terminal or a pipe ends too.
void handle(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(signal, &action, nullptr);
}

}  // namespace

void own_signals() {
  handle(SIGCHLD, SIG_DFL);  // if it is ignored, exit statuses are lost
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  // Each job may keep several processes, with a few descriptors for each.
  const auto wanted = static_cast<rlim_t>(32 * sysconf(_SC_NPROCESSORS_ONLN));
  if (rlimit files{}; getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur < wanted) {
    files.rlim_cur = std::min(wanted, files.rlim_max);
    setrlimit(RLIMIT_NOFILE, &files);
  }
  handle(SIGXFSZ, [](int) {});  // the write then fails, with a message
  for (const int signal : {SIGINT, SIGTERM, SIGPIPE, SIGXCPU}) handle(signal, ask_to_stop);
  struct sigaction inherited {};
  sigaction(SIGHUP, nullptr, &inherited);
  if (inherited.sa_handler != SIG_IGN) handle(SIGHUP, ask_to_stop);  // as under nohup
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
}

bool reader_has_left() { return reader_left != 0; }

}  // namespace sataudit
