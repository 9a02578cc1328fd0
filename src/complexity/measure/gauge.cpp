#include "complexity/measure/gauge.hpp"

#include <set>

#include "solver/capabilities.hpp"
#include "solver/external/count/source_map.hpp"
#include "solver/external/count/tally.hpp"
#include "support/error.hpp"
#include "support/pattern.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::array<std::string_view, 4> measure_names{"loops", "counters", "instructions",
                                                        "seconds"};
constexpr double seconds_to_try = 20;
// Under Valgrind a program that needs more CPU time than this to start allows too few runs.
constexpr double slowest_useful_start = 1.5;
constexpr const char* how_to_count_loops =
    "To count its loops and name their lines, build it with 'sataudit cc', as in make CC='sataudit "
    "cc gcc'.";

void use_own_counters(const Gauge& gauge, const Outcome& outcome, detail::Counting& counts) {
  const auto add = [&](const std::string& name, double value) {
    counts.units.push_back({CountedUnit::Kind::counter,
                            name,
                            {{0, static_cast<std::uint64_t>(std::clamp(value, 0.0, 1e19))}}});
    counts.total = std::max(counts.total, value);
  };
  if (!gauge.pattern.empty()) {
    if (const auto value = count_reader(gauge.pattern)(outcome.output)) add("count", *value);
    return;
  }
  for (const Counters::Counter& counter : outcome.counters) {
    if (gauge.counter.empty() || counter.name == gauge.counter)
      add(counter.name, static_cast<double>(counter.value));
  }
}

// Lines that differ in more than their numbers are different counters.
std::string doubt_about(const std::string& expression, std::string_view output) {
  const Pattern pattern(expression, "the count pattern");
  std::set<std::string> labels;
  std::string_view last;
  for (const std::string_view line : split(output, '\n')) {
    if (!pattern.search(trim(line))) continue;
    std::string label;
    std::ranges::copy_if(line, std::back_inserter(label),
                         [](unsigned char c) { return std::isalpha(c) != 0; });
    labels.insert(label);
    last = trim(line);
  }
  if (labels.size() < 2) return "";
  return fmt::format(
      "--count-pattern matches {} different counters, and only the last is used: '{}'.",
      labels.size(), excerpt(last, 60));
}

bool has_source_lines(const detail::Counting& counts) {
  SourceMap map;
  return std::ranges::any_of(counts.units, [&](const CountedUnit& unit) {
    return std::ranges::any_of(
        unit.counts, [&](const auto& each) { return map.line_of(unit, each.first).has_value(); });
  });
}

class GaugeTrial {
 public:
  GaugeTrial(const Target& target, const GaugeChoice& choice, const Deadline& deadline)
      : target_(target), choice_(choice), deadline_(deadline) {}

  // Each returns whether its measure works, and otherwise notes why not if it was asked for.
  bool try_loops() {
    const Work work = run(Measure::loops);
    if (work.counts->total == 0 || work.over_limit || !work.failure.empty())
      return refuse(work.counts->total == 0
                        ? "the program was not built with 'sataudit cc', and is no Python script"
                        : "a counted run on a tiny formula fails");
    gauge.is_python = work.counts->units.front().kind == CountedUnit::Kind::source;
    gauge.unit = "loop counts";
    gauge.notes.emplace_back(
        gauge.is_python
            ? "Work is counted line by line, with the elements that built-in operations go through."
            : "Work is counted for each basic block, with the words that the C library copies or "
              "scans.");
    if (!has_source_lines(*work.counts))
      gauge.notes.emplace_back(
          "The program has no debug information, so no line can be named; build it without -g0, -s "
          "or strip.");
    return true;
  }

  bool try_counters() {
    gauge.measure = Measure::counters;
    gauge.counter = choice_.counter;
    gauge.pattern = choice_.pattern;
    const Outcome outcome = target_.solve(least_formula(target_),
                                          {.count = true, .deadline = deadline_}, seconds_to_try);
    if (!gauge.pattern.empty()) {
      gauge.counter = "count";
      if (std::string doubt = doubt_about(gauge.pattern, outcome.output); !doubt.empty())
        gauge.notes.push_back(std::move(doubt));
    } else if (!gauge.counter.empty()) {
      outcome.counters.at(gauge.counter);
    } else if (outcome.counters.empty()) {
      return refuse("the solver prints no line 'c count NAME N'");
    }
    gauge.unit = gauge.counter.empty() ? "its own counts" : gauge.counter;
    gauge.notes.emplace_back(
        "Work is what the solver counts itself, so any work that it does not count is left out.");
    return true;
  }

  bool try_instructions() {
    const std::string_view counter = instruction_counter();
    if (counter.empty())
      return refuse("the processor offers no counters here, and Valgrind is not installed", true);
    const double most_seconds =
        choice_.measure == Measure::instructions ? forever : slowest_useful_start;
    const Work work = run(Measure::instructions, most_seconds);
    if (work.over_limit || work.cpu_seconds > most_seconds)
      return refuse(fmt::format("the program starts too slowly under {}", counter), true);
    if (work.counts->total == 0 || !work.failure.empty())
      return refuse(fmt::format("the program does not run under {}", counter), true);
    gauge.is_slow = counter == "Valgrind";
    gauge.unit = "instructions";
    gauge.notes.push_back(
        fmt::format("Work is counted in instructions, by {}. {}", counter, how_to_count_loops));
    return true;
  }

  void take_the_clock() {
    gauge.measure = Measure::seconds;
    gauge.unit = "CPU microseconds";
    gauge.notes.push_back(
        fmt::format("Work is measured in CPU time, which is noisy and names no line. {} "
                    "In any language, a solver can print lines 'c count NAME N'.",
                    how_to_count_loops));
  }

  Gauge gauge;

 private:
  Work run(Measure measure, double most_cpu_seconds = forever) {
    gauge.measure = measure;
    return measure_work(target_, gauge, least_formula(target_), 1,
                        {.most_cpu_seconds = most_cpu_seconds}, seconds_to_try, deadline_);
  }

  bool refuse(const std::string& reason, bool always_say = false) {
    const Measure refused = gauge.measure;
    if (always_say || choice_.measure == refused)
      gauge.notes.push_back(fmt::format("No {} are counted, since {}.", name_of(refused), reason));
    return false;
  }

  const Target& target_;
  const GaugeChoice& choice_;
  Deadline deadline_;
};

}  // namespace

std::string_view name_of(Measure measure) {
  return measure_names.at(static_cast<std::size_t>(measure));
}

std::optional<Measure> parse_measure(std::string_view name) {
  const auto* found = std::ranges::find(measure_names, name);
  return found == measure_names.end()
             ? std::nullopt
             : std::optional(static_cast<Measure>(found - measure_names.begin()));
}

Formula least_formula(const Target& target) {
  return target.fitted(target.traits().form == Form::two ? Formula(2, {{1, 2}})
                                                         : Formula(3, {{1, 2, 3}}));
}

Gauge choose_gauge(const Target& target, const GaugeChoice& choice, const Deadline& deadline) {
  Measure first = choice.measure.value_or(Measure::loops);
  if (!choice.pattern.empty() || !choice.counter.empty())
    first = choice.counter == seconds_counter ? Measure::seconds : Measure::counters;
  const bool is_program = capabilities_of(target).separate_process;
  GaugeTrial trial(target, choice, deadline);
  const bool counts = (first == Measure::loops && is_program && trial.try_loops()) ||
                      (first <= Measure::counters && trial.try_counters()) ||
                      (first <= Measure::instructions && is_program && trial.try_instructions());
  if (!counts) trial.take_the_clock();
  return trial.gauge;
}

Work measure_work(const Target& target, const Gauge& gauge, const Formula& formula,
                  std::uint64_t seed, detail::Counting request, double seconds,
                  const Deadline& deadline) {
  const auto counts = std::make_shared<detail::Counting>(std::move(request));
  counts->measure = gauge.measure;
  const Stopwatch watch;
  const Outcome outcome = target.solve(formula,
                                       {.seed = seed,
                                        .count = gauge.measure == Measure::counters,
                                        .deadline = deadline,
                                        .internal = {counts.get()}},
                                       seconds);
  Work work{counts,
            capabilities_of(target).separate_process ? outcome.cpu_seconds : watch.seconds(),
            outcome.answer};
  if (gauge.measure == Measure::counters) use_own_counters(gauge, outcome, *counts);
  if (gauge.measure == Measure::seconds) {
    counts->total = std::round(1e6 * work.cpu_seconds);
    counts->units = {
        {CountedUnit::Kind::counter, "CPU time", {{0, static_cast<std::uint64_t>(counts->total)}}}};
  }
  // A run that passes the limit counts the same whether or not it has ended before it was stopped.
  work.over_limit = outcome.ending == Ending::timeout || counts->total > counts->most_count;
  if (work.over_limit) return work;
  if (outcome.ending == Ending::crash) work.failure = "crashed: " + outcome.detail;
  if (work.failure.empty() && counts->units.empty()) work.failure = "gave no count";
  return work;
}

}  // namespace sataudit::complexity
