#include "support/subprocess.hpp"

#include <fcntl.h>
#include <poll.h>
#include <stdio_ext.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <ctime>
#include <fstream>
#include <system_error>

#include "support/command_words.hpp"

namespace sataudit {
namespace {

struct Launch {
  const char* program;
  char* const* arguments;
  char* const* environment;
  const char* folder;
  std::array<int, 4> streams;  // the last may be -1
  rlim_t memory;
  volatile int error = 0;
};

// This makes system calls only, as the child of vfork must.
void set_up_child(const Launch& plan) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit no_core{0, 0};
  const rlimit memory{plan.memory, plan.memory};
  setrlimit(RLIMIT_CORE, &no_core);
  if (plan.memory != 0) setrlimit(RLIMIT_AS, &memory);
  for (int stream = 0; stream < 4 && plan.streams[stream] >= 0; ++stream) {
    if (plan.streams[stream] == stream) fcntl(stream, F_SETFD, 0);
    dup2(plan.streams[stream], stream);
  }
}

// vfork, since fork would copy the page tables of a process that holds Z3, and posix_spawn can set
// no limit. The child shares our memory until it calls execve.
[[gnu::noinline]] pid_t launch(Launch& plan) {
  const pid_t pid = vfork();
  if (pid != 0) return pid;
  set_up_child(plan);
  if (*plan.folder == 0 || chdir(plan.folder) == 0)
    execve(plan.program, plan.arguments, plan.environment);
  plan.error = errno;
  _exit(127);
}

// An exception must end the child, and not go on into its copy of our callers.
pid_t fork_into(const std::function<void()>& body, const Launch& plan) noexcept {
  const pid_t pid = fork();
  if (pid != 0) return pid;
  set_up_child(plan);
  __fpurge(stdout);  // what waits there is ours to print
  body();
  _exit(0);
}

std::string why_no_start(int error) {
  if (error == ENOEXEC) return "it is neither a program nor a script with a #! line";
  if (error == ENOENT) return "the interpreter on its #! line is missing, or that line ends in CR";
  if (error == EACCES) return "it is not executable";
  return std::generic_category().message(error);
}

double seconds_of(const rusage& usage) {
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

// Waits for the killed members of a group whose leader is gone, and returns their CPU time.
double reap_orphans(pid_t group) {
  int adopts = 0;
  if (prctl(PR_GET_CHILD_SUBREAPER, &adopts) != 0 || adopts == 0) return 0;
  double seconds = 0;
  for (rusage usage{}; wait4(-group, nullptr, 0, &usage) > 0 || errno == EINTR; usage = {})
    seconds += seconds_of(usage);
  // A daemon has left its group, and would stay a zombie. Our own children share our session.
  for (siginfo_t ended{}; waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) == 0; ended = {}) {
    const pid_t session = ended.si_pid == 0 ? -1 : getsid(ended.si_pid);
    if (session < 0 || session == getsid(0)) break;
    waitpid(ended.si_pid, nullptr, WNOHANG);
  }
  return seconds;
}

}  // namespace

Subprocess::Exit Subprocess::Exit::from_wait_status(int status, double cpu_seconds) {
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          WIFSIGNALED(status) ? WTERMSIG(status) : 0, cpu_seconds};
}

void Subprocess::Descriptor::reset(int number) {
  if (number_ >= 0) close(number_);
  number_ = number;
}

Subprocess::Subprocess(const Setup& setup) {
  const std::string& name = setup.words.front();
  const std::filesystem::path program = setup.body ? "" : find_program(name);
  if (program.empty() && !setup.body) {
    const bool here = name.find('/') == std::string::npos && access(name.c_str(), F_OK) == 0;
    throw CannotStart(name, "no such program" + (here ? "; try ./" + name : ""));
  }
  const auto require = [&](bool done) {
    if (!done) throw CannotStart(name, std::generic_category().message(errno));
  };
  std::array<Descriptor, 4> theirs;
  const auto connect = [&](Descriptor& reading, Descriptor& writing, const Descriptor& ours) {
    std::array<int, 2> ends{};
    require(pipe2(ends.data(), O_CLOEXEC) == 0);
    reading.reset(ends[0]);
    writing.reset(ends[1]);
    fcntl(ours.get(), F_SETFL, O_NONBLOCK);
  };
  if (setup.input.empty()) {
    connect(theirs[0], input_, input_);
  } else {
    theirs[0].reset(open(setup.input.c_str(), O_RDONLY | O_CLOEXEC));
    require(theirs[0].get() >= 0);
  }
  connect(outputs_[0], theirs[1], outputs_[0]);
  connect(outputs_[1], theirs[2], outputs_[1]);
  if (setup.has_replies) connect(outputs_[2], theirs[3], outputs_[2]);

  std::vector<char*> arguments;
  for (const std::string& word : setup.words) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  std::vector<char*> environment;
  for (const std::string& each : setup.environment)
    environment.push_back(const_cast<char*>(each.c_str()));
  for (char** ours = environ; *ours != nullptr; ++ours) {
    const std::string_view name_part(*ours, std::strcspn(*ours, "=") + 1);
    const auto replaces = [&](const std::string& each) { return each.starts_with(name_part); };
    if (std::ranges::none_of(setup.environment, replaces)) environment.push_back(*ours);
  }
  environment.push_back(nullptr);
  Launch plan{program.c_str(),
              arguments.data(),
              environment.data(),
              setup.folder.c_str(),
              {theirs[0].get(), theirs[1].get(), theirs[2].get(), theirs[3].get()},
              static_cast<rlim_t>(setup.memory_bytes)};
  pid_ = setup.body ? fork_into(setup.body, plan) : launch(plan);
  require(pid_ > 0);
  if (const int error = plan.error; error != 0) {
    finish();
    throw CannotStart(name, why_no_start(error));
  }
  exit_notice_.reset(static_cast<int>(syscall(SYS_pidfd_open, pid_, 0)));
}

// Leaves it unreaped, so that its id, which is its group's, cannot pass to another process.
bool Subprocess::has_exited() const {
  siginfo_t info{};
  return waitid(P_PID, pid_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

// A program that has closed its input must not end us with SIGPIPE.
void Subprocess::feed(std::string_view& input) {
  sigset_t pipe_signal;
  sigset_t before;
  sigemptyset(&pipe_signal);
  sigaddset(&pipe_signal, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &pipe_signal, &before);
  const ssize_t written = write(input_.get(), input.data(), input.size());
  if (written > 0) {
    input.remove_prefix(written);
  } else if (errno == EPIPE) {
    const timespec at_once{};
    sigtimedwait(&pipe_signal, nullptr, &at_once);
    input = {};
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

std::size_t Subprocess::read_stream(Stream stream, const Sink& sink, bool& wanted) {
  Descriptor& from = outputs_[static_cast<std::size_t>(stream)];
  if (from.get() < 0) return 0;
  std::array<char, 1 << 16> block;
  const ssize_t got = read(from.get(), block.data(), block.size());
  if (got == 0) from.reset();
  if (got <= 0) return 0;
  if (!sink(stream, {block.data(), static_cast<std::size_t>(got)})) wanted = false;
  return got;
}

Subprocess::Stop Subprocess::pump(std::string_view input, const Sink& sink,
                                  const Deadline& deadline) {
  if (pid_ <= 0) return Stop::exited;  // after finish() there is no group to signal
  if (!input.empty()) feed(input);
  const bool blind = exit_notice_.get() < 0;
  // Waking for each line that a program prints would slow it. So where the end of a run has a
  // signal of its own, the output is left in its pipes for the first moment, in which most runs
  // end.
  bool lets_output_wait = !blind && (input_.get() < 0 || outputs_[2].get() >= 0);
  for (bool wanted = true; wanted; lets_output_wait = false) {
    std::array<pollfd, 5> events{{{lets_output_wait ? -1 : outputs_[0].get(), POLLIN, 0},
                                  {lets_output_wait ? -1 : outputs_[1].get(), POLLIN, 0},
                                  {input.empty() ? -1 : input_.get(), POLLOUT, 0},
                                  {exit_notice_.get(), POLLIN, 0},
                                  {outputs_[2].get(), POLLIN, 0}}};
    const bool ending = blind && outputs_[0].get() < 0;
    const double wait = std::min(deadline.remaining(), ending             ? 1e-4
                                                       : lets_output_wait ? 3e-3
                                                                          : 0.02);
    const timespec pause{0, static_cast<long>(wait * 1e9)};
    ppoll(events.data(), events.size(), &pause, nullptr);
    if (events[1].revents != 0) read_stream(Stream::err, sink, wanted);
    if (events[0].revents != 0) read_stream(Stream::out, sink, wanted);
    if (events[2].revents != 0) feed(input);
    if (events[4].revents != 0) read_stream(Stream::replies, sink, wanted);
    if (wanted && (blind || events[3].revents != 0) && has_exited()) {
      kill(-pid_, SIGKILL);
      drain(sink);
      return Stop::exited;
    }
    if (wanted && deadline.expired()) {
      if (lets_output_wait) drain(sink);
      return Stop::expired;
    }
  }
  return Stop::sink_done;
}

void Subprocess::drain(const Sink& sink) {
  bool wanted = true;
  for (const Stream stream : {Stream::out, Stream::err}) {
    // A pipe holds a mebibyte at most; more would come from a process that left the group.
    for (int blocks = 0; blocks < 256 && read_stream(stream, sink, wanted) > 0;) ++blocks;
  }
}

bool Subprocess::kill_children() const {
  std::ifstream list(fmt::format("/proc/{0}/task/{0}/children", pid_));
  bool any = false;
  for (pid_t child = 0; list >> child && child > 0; any = true) kill(child, SIGKILL);
  return any;
}

double Subprocess::cpu_seconds() const {
  clockid_t clock = 0;
  timespec used{};
  if (clock_getcpuclockid(pid_, &clock) != 0 || clock_gettime(clock, &used) != 0) return 0;
  return static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) / 1e9;
}

Subprocess::Exit Subprocess::finish() {
  if (pid_ <= 0) return exit_;
  kill(-pid_, SIGKILL);
  kill(pid_, SIGKILL);
  int status = 0;
  rusage usage{};
  while (wait4(pid_, &status, 0, &usage) < 0 && errno == EINTR) {
  }
  exit_ = Exit::from_wait_status(status, seconds_of(usage) + reap_orphans(pid_));
  pid_ = -1;
  return exit_;
}

ProgramRun run_program(const Subprocess::Setup& setup, const Deadline& deadline) {
  Subprocess child(setup);
  ProgramRun run;
  const auto keep = [&](Subprocess::Stream /*stream*/, std::string_view piece) {
    if (run.output.size() < 1 << 20) run.output += piece;
    return true;
  };
  if (child.pump({}, keep, deadline) == Subprocess::Stop::expired) throw Expired();
  run.exit = child.finish();
  return run;
}

}  // namespace sataudit
