// The cost of one formula to a target.
//
// Two costs must not be confused. An incomplete algorithm gives up after a polynomial number of
// steps, so the cost of one run is polynomial by construction. The cost to reach a solution adds up
// runs with fresh seeds until one finds a model, and is what tells whether the algorithm is fast.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solver/target.hpp"

namespace sataudit::detail {
struct Gauge;
struct CountedReading;
}  // namespace sataudit::detail

namespace sataudit::complexity {

// The name under which CPU time stands among the counters.
inline constexpr std::string_view seconds_counter = "seconds";

struct Meter {
  // The counter that is the cost. If empty: the count that `read_count` finds, or else the target's
  // last counter, or else CPU time.
  std::string counter;
  // Takes a count from what an external program printed.
  std::function<std::optional<double>(const std::string& output)> read_count;
  bool to_solution = false;  // requires satisfiable formulas
  bool literal = false;
  // A formula that reaches any of these is censored.
  double timeout = forever;  // for all its runs together
  double cap = forever;      // on the cost
  std::uint64_t most_tries = 10'000'000;
  // CPU seconds that any run needs. Nine tenths are taken off each, so that a little is left.
  double start_up = 0;
  std::shared_ptr<const sataudit::detail::Gauge> internal;  // if set, how a program is counted
};

struct Count {
  std::string name;
  double value = 0;
};

struct Reading {
  std::string counter;  // the one that is the cost; empty if no run ended
  double cost = 0;      // infinite if it is censored and nothing was counted
  bool censored = false;
  std::uint64_t tries = 0;
  std::vector<Count> first_run;  // every counter of the first run; empty if that was cut off
  std::shared_ptr<const sataudit::detail::CountedReading> internal;
};

// Throws Expired after the deadline, and Error if the target crashes or gives no count.
Reading take_reading(const Target& target, const Meter& meter, const Formula& formula,
                     std::uint64_t seed, const Deadline& deadline = {});

// For Meter::read_count. Of the last line that matches the regular expression, takes its first
// group, or without one the first number from the match on. Throws Error for a bad pattern.
std::function<std::optional<double>(const std::string&)> count_reader(const std::string& pattern);

}  // namespace sataudit::complexity
