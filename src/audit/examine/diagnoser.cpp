#include "audit/examine/diagnoser.hpp"

#include <cmath>

#include "audit/examine/neighbours.hpp"
#include "cnf/dimacs.hpp"
#include "evidence/diagnosis.hpp"
#include "solver/fault_of.hpp"

namespace sataudit::audit {
namespace {

constexpr std::size_t most_blamed = 5;

Run observed_if(bool wanted) {
  return {
      .internal = {.observation = wanted ? detail::Observation::full : detail::Observation::none}};
}

// The user has been told how long such a solver's findings take, and that leaves no run to spare.
bool is_slow(const Runner& runner) { return runner.target().usual_seconds > 1; }

bool has_passed(const Outcome& outcome) {
  return outcome.ending == Ending::answered && outcome.answer != Answer::unknown && !outcome.breach;
}

// The number of places that only one of the two runs has reached.
std::size_t distance_between(const detail::Footprint& one, const detail::Footprint& other) {
  const auto place = [](const auto& each) { return each.first; };
  std::vector<std::pair<std::uint32_t, std::uint64_t>> apart;
  for (const CountedUnit& unit : one.units) {
    const auto same = std::ranges::find(other.units, unit.name, &CountedUnit::name);
    if (same != other.units.end())
      std::ranges::set_symmetric_difference(unit.counts, same->counts, std::back_inserter(apart),
                                            {}, place, place);
  }
  return apart.size();
}

// Appends a line unless its function is there already.
void add_blame(std::vector<SourceLine>& blame, const SourceLine& line) {
  const auto is_same = [&](const SourceLine& each) { return is_one_function(each, line); };
  if (blame.size() < most_blamed && !line.file.empty() && std::ranges::none_of(blame, is_same))
    blame.push_back(line);
}

struct ScoredPlace {
  double score = 0;
  const CountedUnit* unit = nullptr;
  std::uint32_t place = 0;
};

// A function scores by the sum over its best places, and its best line stands for it. The code that
// only reports a fault is short and straight, so it has few places.
std::vector<SourceLine> best_lines(std::vector<ScoredPlace> places, SourceMap& map) {
  constexpr std::size_t most_looked_up = 600;
  constexpr int places_of_a_function = 8;
  struct ScoredFunction {
    SourceLine best;
    double score = 0;
    int places = 0;
  };
  std::ranges::stable_sort(places, std::greater(), &ScoredPlace::score);
  places.resize(std::min(places.size(), most_looked_up));
  std::vector<ScoredFunction> functions;
  for (const ScoredPlace& each : places) {
    const std::optional<SourceLine> line = map.line_of(*each.unit, each.place);
    if (!line) continue;
    auto own = std::ranges::find_if(functions, [&](const ScoredFunction& function) {
      return is_one_function(function.best, *line);
    });
    if (own == functions.end()) own = functions.insert(own, {*line});
    if (own->places++ < places_of_a_function) own->score += each.score;
  }
  std::ranges::stable_sort(functions, std::greater(), &ScoredFunction::score);
  std::vector<SourceLine> lines;
  for (const ScoredFunction& function : functions) add_blame(lines, function.best);
  return lines;
}

}  // namespace

void Diagnoser::note(const Outcome& outcome, bool shows_the_fault) {
  if (outcome.internal.footprint && (shows_the_fault || has_passed(outcome)))
    (shows_the_fault ? failing_ : passing_).add(*outcome.internal.footprint);
}

// Where runs are observed, those so far have shown whether they give any.
bool Diagnoser::may_give_footprints() const {
  if (runner_.observes()) return runner_.reach().runs() + failing_.runs() + passing_.runs() > 0;
  return !runner_.is_blind() && !is_slow(runner_);
}

Stack Diagnoser::ask_debugger(const Case& input, double limit) {
  constexpr double seconds_to_start = 10;
  const std::lock_guard lock(mutex_);
  if (!runner_.can().debuggable) return {};
  if (debugged_ && debugged_->first == input) return debugged_->second;
  Stack stack = stack_by_debugger([&](const std::vector<std::string>& words) {
    runner_.count_calls(1);
    runner_.target().solve(input.formula, input.settings({.internal = {.wrapper = &words}}),
                           limit + seconds_to_start);
  });
  debugged_ = {input, stack};
  return stack;
}

std::shared_ptr<const detail::Diagnosis> Diagnoser::diagnose(const Suspect& suspect, double limit) {
  auto diagnosis = std::make_shared<detail::Diagnosis>();
  std::vector<SourceLine> lines;
  try {
    Outcome seen;
    if (suspect.fault == Fault::timeout) {
      lines = busiest(suspect.input);
    } else if (may_give_footprints()) {
      seen = runner_.run(suspect.input, observed_if(true), limit);
    }
    if (suspect.fault == Fault::crash) {
      diagnosis->stack = runner_.with_source_map([&](SourceMap& map) {
        const Stack plain = stack_of(suspect.outcome, map);
        return plain.empty() ? stack_of(seen, map) : plain;
      });
      if (diagnosis->stack.empty() && suspect.outcome.internal.signal != 0)
        diagnosis->stack = ask_debugger(suspect.input, limit);
    }
    const detail::Footprint* const footprint = seen.internal.footprint.get();
    if (!suspect.flaky && !is_slow(runner_))
      find_nearest_passing(suspect, footprint, limit, *diagnosis);
    if (footprint != nullptr) {
      failing_.add(*footprint);
      lines = most_suspicious(*footprint);
    }
  } catch (const Expired&) {
    // What is known so far stands.
  }
  for (const SourceLine& frame : diagnosis->stack) {
    if (lines.empty() || diagnosis->blame.empty()) add_blame(diagnosis->blame, frame);
  }
  for (const SourceLine& line : lines) add_blame(diagnosis->blame, line);
  return diagnosis;
}

// The nearest neighbour has the same right answer, if any has, and takes the most similar path
// through the code. Without footprints, the first with that answer will do.
void Diagnoser::find_nearest_passing(const Suspect& suspect, const detail::Footprint* failing,
                                     double limit, detail::Diagnosis& diagnosis) {
  constexpr std::size_t most_neighbours = 200;
  constexpr double seconds = 0.3;  // after which no further one is started
  const std::optional<bool> satisfiable = satisfiability_needed(suspect.fault);
  if (suspect.fault == Fault::timeout) limit = runner_.limits().for_shrinking_a_hang();
  const Stopwatch watch;
  std::pair least(true, SIZE_MAX);
  for (const auto& [input, change] : neighbours_of(suspect.input, most_neighbours)) {
    if (watch.seconds() > seconds || (failing == nullptr && !least.first)) break;
    if (!runner_.target().takes(input.formula)) continue;
    const JudgedRun seen =
        runner_.classify(input, runner_.run(input, observed_if(failing != nullptr), limit),
                         Deadline::after(1 + limit));
    if (seen.fault && seen.fault != suspect.fault) continue;
    note(seen.outcome, seen.fault.has_value());
    if (seen.fault || !has_passed(seen.outcome)) continue;
    const auto& footprint = seen.outcome.internal.footprint;
    const std::pair distance(
        satisfiable && satisfiable != seen.satisfiable,
        failing != nullptr && footprint ? distance_between(*failing, *footprint) : 0);
    if (distance >= least) continue;
    least = distance;
    diagnosis.change = change;
    diagnosis.passing = input.calls.empty() ? to_dimacs(input.formula) : write_calls(input.calls);
  }
}

// A place scores by the share of the failing runs that reach it, and by the shares of the passing
// neighbours and of the hunt's cases that do not.
std::vector<SourceLine> Diagnoser::most_suspicious(const detail::Footprint& failing) {
  const Reach& hunted = runner_.reach();
  if (passing_.runs() == 0) return {};
  const auto share = [](double runs, const Reach& all) {
    return runs / (static_cast<double>(all.runs()) + 1);
  };
  std::vector<ScoredPlace> places;
  for (const CountedUnit& unit : failing.units) {
    const std::vector<double> failed = failing_.runs_at(unit, false);
    const std::vector<double> passed = passing_.runs_at(unit, false);
    const std::vector<double> others = hunted.runs_at(unit, true);
    for (std::size_t i = 0; i < failed.size(); ++i) {
      const double score = std::pow(share(failed[i], failing_), 8) *
                           (1 - share(passed[i], passing_)) * (1 - share(others[i], hunted));
      places.push_back({score, &unit, unit.counts[i].first});
    }
  }
  return runner_.with_source_map([&](SourceMap& map) { return best_lines(places, map); });
}

// A hang spends its time in the loop that does not end.
std::vector<SourceLine> Diagnoser::busiest(const Case& input) {
  detail::Counting counting{.measure = Measure::loops};
  if (!may_give_footprints()) return {};
  runner_.run(input, {.internal = {.counting = &counting}}, runner_.limits().patience(0));
  std::vector<ScoredPlace> places;
  for (const CountedUnit& unit : counting.units) {
    for (const auto& [place, count] : unit.counts)
      places.push_back({static_cast<double>(count), &unit, place});
  }
  return runner_.with_source_map([&](SourceMap& map) { return best_lines(places, map); });
}

}  // namespace sataudit::audit
