// Chooses the best measure of work that a target allows, and takes one measurement with it.
#pragma once

#include "complexity/measure/meter.hpp"
#include "solver/counting.hpp"

namespace sataudit {

struct detail::Gauge {
  Measure measure = Measure::seconds;
  std::string counter;  // under Measure::counters, the only one that counts; all if empty
  std::string pattern;  // if not empty, it finds that counter in the output
  bool is_python = false;
  bool is_slow = false;  // a run takes tenths of a second, however easy its formula
  std::string unit;      // such as "loop counts"
  // Sentences on what is measured, and on how to get a better measure.
  std::vector<std::string> notes;
};

// The counts of the first run of a Reading, place by place.
struct detail::CountedReading {
  Counting counts;
  double literals = 0;  // of its formula
};

}  // namespace sataudit

namespace sataudit::complexity {

using Gauge = detail::Gauge;

// "loops", "counters", "instructions" or "seconds".
std::string_view name_of(Measure measure);
std::optional<Measure> parse_measure(std::string_view name);

struct GaugeChoice {
  std::optional<Measure> measure;  // the best that works, if this is not set or does not work
  std::string counter;             // the name of one of the solver's own counters, or "seconds"
  std::string pattern;             // for count_reader()
};

// Runs the target a few times on a tiny formula. Throws Error for a counter that the target does
// not give, and Expired.
Gauge choose_gauge(const Target& target, const GaugeChoice& choice, const Deadline& deadline = {});

// The formula on which a run does nothing but start.
Formula least_formula(const Target& target);

struct Work {
  // Under Measure::seconds, a count is a microsecond. The solver's own counters are units too.
  std::shared_ptr<const detail::Counting> counts;
  double cpu_seconds = 0;
  Answer answer = Answer::unknown;
  bool over_limit = false;  // the counts then depend on when the run was stopped
  std::string failure;      // if not empty, how the run crashed, or that it gave no count
};

// One run, under the limits and the sampling that `request` sets, and at most `seconds` of wall
// time. Throws Expired after the deadline.
Work measure_work(const Target& target, const Gauge& gauge, const Formula& formula,
                  std::uint64_t seed, detail::Counting request, double seconds,
                  const Deadline& deadline);

}  // namespace sataudit::complexity
