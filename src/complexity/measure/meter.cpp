#include "complexity/measure/meter.hpp"

#include <algorithm>
#include <cmath>

#include "complexity/measure/gauge.hpp"
#include "solver/capabilities.hpp"
#include "support/error.hpp"
#include "support/machine.hpp"
#include "support/random.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

std::string last_words(const Outcome& outcome) {
  const std::string_view output = trim(outcome.output);
  if (output.empty()) return "";
  return fmt::format("; its output ends '{}'", excerpt(output.substr(output.rfind('\n') + 1), 80));
}

// The default cost comes last. Time is left out where there is a count, unless it is asked for, so
// that the same seed gives the same rows.
std::vector<Count> counts_of(const Target& target, const Meter& meter, const Outcome& outcome,
                             double seconds) {
  const auto printed = meter.read_count ? meter.read_count(outcome.output) : std::nullopt;
  if (outcome.ending == Ending::crash || (outcome.ending == Ending::no_answer && !printed)) {
    fail("{} {}{}{}", target.name, outcome.ending == Ending::crash ? "crashed" : "gave no answer",
         outcome.detail.empty() ? "" : " (" + outcome.detail + ")", last_words(outcome));
  }
  if (meter.read_count && !printed) {
    fail("no line that {} printed has a count that matches the pattern{}", target.name,
         last_words(outcome));
  }
  std::vector<Count> counts;
  for (const Counters::Counter& counter : outcome.counters) {
    counts.push_back({counter.name, static_cast<double>(counter.value)});
  }
  if (printed) counts.push_back({"count", *printed});
  if (counts.empty() || meter.counter == seconds_counter) {
    const double whole = capabilities_of(target).separate_process ? outcome.cpu_seconds : seconds;
    counts.push_back({std::string(seconds_counter),
                      std::max(whole - 0.9 * meter.start_up, 0.1 * meter.start_up)});
  }
  return counts;
}

// Null unless the meter counts the loops or the instructions of a program.
std::shared_ptr<detail::CountedReading> counted_reading(const Meter& meter,
                                                        const Formula& formula) {
  if (!meter.internal || (meter.internal->measure != Measure::loops &&
                          meter.internal->measure != Measure::instructions))
    return nullptr;
  return std::make_shared<detail::CountedReading>(detail::CountedReading{
      {meter.internal->measure}, static_cast<double>(formula.literals().size())});
}

const Count& cost_among(const std::vector<Count>& counts, const std::string& name) {
  if (name.empty()) return counts.back();
  const auto found = std::ranges::find(counts, name, &Count::name);
  if (found != counts.end()) return *found;
  std::vector<std::string> names{std::string(seconds_counter)};
  for (const Count& count : counts) {
    if (count.name != seconds_counter) names.push_back(count.name);
  }
  throw Error(unknown_name("counter", name, names));
}

}  // namespace

Reading take_reading(const Target& target, const Meter& meter, const Formula& formula,
                     std::uint64_t seed, const Deadline& deadline) {
  const Traits traits = target.traits();
  const Deadline cutoff = Deadline().within(meter.timeout);
  Run run{
      .literal = meter.literal, .count = meter.counter != seconds_counter, .deadline = deadline};
  Reading reading;
  while (true) {
    deadline.check();
    if (reading.tries > 0 && cutoff.expired()) break;
    run.seed = derive_seed(seed, reading.tries++);
    const bool timed = reading.tries == 1 || reading.counter == seconds_counter;
    const double start = timed ? thread_seconds() : 0;
    const auto counted = counted_reading(meter, formula);
    run.internal.counting = counted ? &counted->counts : nullptr;
    Outcome outcome = target.solve(formula, run, std::max(cutoff.remaining(), 1e-6));
    if (counted && counted->counts.total > 0) {
      if (reading.tries == 1) reading.internal = counted;
      outcome.counters.add(name_of(counted->counts.measure),
                           static_cast<std::uint64_t>(counted->counts.total));
      if (outcome.ending == Ending::timeout)  // its counts are a lower bound
        return {std::string(name_of(counted->counts.measure)), reading.cost + counted->counts.total,
                true, reading.tries, reading.first_run};
    }
    if (outcome.ending == Ending::timeout) break;
    const auto counts = counts_of(target, meter, outcome, timed ? thread_seconds() - start : 0);
    const Count& cost = cost_among(counts, meter.counter);
    if (reading.tries == 1) {
      reading.counter = cost.name;
      reading.first_run = counts;
    }
    reading.cost += cost.value;
    if (outcome.answer == Answer::sat) return reading;
    if (!meter.to_solution) {
      // A solver that is meant to decide, and stops at a limit of its own, has not finished.
      reading.censored = traits.complete && outcome.ending == Ending::answered &&
                         outcome.answer == Answer::unknown;
      return reading;
    }
    if (!traits.randomised && !capabilities_of(target).separate_process) {
      reading.cost = HUGE_VAL;  // every restart would fail in the same way
      break;
    }
    if (reading.cost >= meter.cap || reading.tries >= meter.most_tries) break;
  }
  reading.censored = true;
  if (reading.first_run.empty()) reading.cost = HUGE_VAL;
  return reading;
}

}  // namespace sataudit::complexity
