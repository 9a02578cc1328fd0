// Another program, run with no shell and in a process group of its own, which ends with it.
#pragma once

#include <sys/types.h>

#include <array>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "support/deadline.hpp"
#include "support/error.hpp"

namespace sataudit {

class CannotStart : public Error {
 public:
  CannotStart(std::string_view program, std::string_view cause)
      : Error(fmt::format("cannot start '{}': {}", program, cause)) {}
};

class Subprocess {
 public:
  struct Setup {
    std::vector<std::string> words;
    std::filesystem::path input = "/dev/null";  // empty for a pipe, which pump() feeds
    std::filesystem::path folder;               // its working folder; empty for ours
    double memory_bytes = 0;                    // a limit on its address space; 0 for none
    std::vector<std::string> environment;       // "NAME=VALUE", in addition to ours
    // If set, the process is a fork of this one that calls this function. The first word is then
    // only its name, and the environment is ours.
    std::function<void()> body;
    bool has_replies = false;  // it gets descriptor 3, whose output is Stream::replies
  };

  struct Exit {
    int status = 0;
    int signal = 0;  // that ended it, if one did
    double cpu_seconds = 0;

    static Exit from_wait_status(int status, double cpu_seconds);
  };

  enum class Stream { out, err, replies };
  enum class Stop { exited, sink_done, expired };

  // Takes the next piece of output. Returns whether more is wanted.
  using Sink = std::function<bool(Stream, std::string_view)>;

  // The kernel kills the program when the calling thread ends. Throws CannotStart.
  explicit Subprocess(const Setup& setup);
  Subprocess(const Subprocess&) = delete;
  Subprocess& operator=(const Subprocess&) = delete;
  ~Subprocess() { finish(); }

  // Writes `input` and passes on output, until the program exits, the sink has had enough, or the
  // deadline passes.
  Stop pump(std::string_view input, const Sink& sink, const Deadline& deadline);

  // Passes on the output that has been written and not yet read.
  void drain(const Sink& sink);

  // Kills the processes that it has started. Returns false if none is known.
  bool kill_children() const;

  // So far, without its children's.
  double cpu_seconds() const;

  // Kills what is left of the process group. After own_signals(), the CPU time includes that of
  // members that nobody has waited for.
  Exit finish();

 private:
  class Descriptor {
   public:
    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { reset(); }
    int get() const { return number_; }
    void reset(int number = -1);

   private:
    int number_ = -1;
  };

  bool has_exited() const;
  void feed(std::string_view& input);
  // Returns the bytes read, and clears `wanted` if the sink wants no more.
  std::size_t read_stream(Stream stream, const Sink& sink, bool& wanted);

  pid_t pid_ = -1;
  Descriptor input_;
  std::array<Descriptor, 3> outputs_;  // by Stream
  Descriptor exit_notice_;             // readable once it has exited, where the kernel offers that
  Exit exit_;
};

struct ProgramRun {
  Subprocess::Exit exit;
  std::string output;  // both streams, the first mebibyte
};

// Runs a program to its end. Throws CannotStart and Expired.
ProgramRun run_program(const Subprocess::Setup& setup, const Deadline& deadline = {});

}  // namespace sataudit
