// How much work one run of a program has done, place by place.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "solver/solver.hpp"

namespace sataudit {

namespace detail {
struct ReachedLines;
}

// The ways to measure work, the best first.
enum class Measure {
  loops,         // how often each place in the code ran: `sataudit cc` and Python
  counters,      // the solver's own counts
  instructions,  // by the processor's counters, or else by Valgrind
  seconds,       // CPU time
};

// The counts of one part of a program.
struct CountedUnit {
  enum class Kind {
    // An executable or shared library. A place is a quarter of an address in it.
    code,
    // A source file. A place is twice a line, plus one for the work of the line's library calls.
    source,
    // A number with a name. Its only place is 0.
    counter,
  };

  Kind kind = Kind::counter;
  std::string name;  // the path of the file, or the name of the counter
  std::vector<std::pair<std::uint32_t, std::uint64_t>> counts;  // by place, without zeros
  // The functions that hold the places of a source, where they are known.
  std::map<std::uint32_t, std::string> functions;
  // The lines of a source that hold code. Only a Footprint has them.
  std::shared_ptr<const std::vector<int>> lines;
  // Samples of the call stack in code: the place that was counted, and then its callers.
  std::vector<std::vector<std::uint32_t>> stacks;
};

// What an observed run has shown of the program's inside.
struct detail::Footprint {
  struct Frame {
    std::string program;  // the path of an executable or a shared library
    std::uint64_t address = 0;
  };

  std::vector<CountedUnit> units;  // only counts up to 255 are exact
  std::vector<Frame> crash;        // its stack, the innermost frame first
};

// Asks a run to be counted, through Run::internal, and takes the counts. They are filled in even if
// the run crashes or is stopped.
struct detail::Counting {
  Measure measure = Measure::seconds;  // under `counters` and `seconds` only the limits apply
  // The run is stopped soon after it passes one of these, and then ends as a timeout.
  double most_count = forever;
  double most_cpu_seconds = forever;
  std::uint64_t sample_every = 0;  // if not 0, a stack is sampled about once in so many counts

  std::vector<CountedUnit> units;
  double total = 0;
};

}  // namespace sataudit
