#include "complexity/steepest.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/error.hpp"
#include "support/parallel.hpp"

namespace sataudit::complexity {
namespace {

struct Candidate {
  std::string_view family;
  int first;  // from which on its formulas are of one kind
  int step;
  double usual_noise;
  bool has_models;
  bool has_binary_form;
};

// Hard for resolution in three ways, hard for local search, hard on average, and long chains of
// easy steps.
constexpr std::array<Candidate, 7> scouted_families{{{"dense", 6, 1, 0.15, false, true},
                                                     {"expander", 21, 3, 0.3, false, false},
                                                     {"girth", 6, 3, 0.3, false, false},
                                                     {"planted-parity", 6, 1, 1, true, false},
                                                     {"uniform", 6, 1, 1, true, true},
                                                     {"planted", 6, 1, 1.5, true, true},
                                                     {"horn", 6, 1, 0.2, true, false}}};

constexpr int runs_to_start = 3;
constexpr double rise_a_run = 1.3;  // of the time, at which the next size aims

ScaleOptions on_family(ScaleOptions options, std::string_view family) {
  options.formulas.family = family;
  if (!std::ranges::find(scouted_families, family, &Candidate::family)->has_models)
    options.cost = CostKind::run;
  return options;
}

// The least of a few runs on one clause; zero if they fail.
double seconds_to_start(const Target& target, const Study& study) {
  const Formula least = target.fitted(target.traits().form == Form::two ? Formula(2, {{1, 2}})
                                                                        : Formula(3, {{1, 2, 3}}));
  double seconds = forever;
  try {
    for (int i = 0; i < runs_to_start; ++i)
      seconds = std::min(seconds, take_reading(target, study.meter, least, i, study.deadline).cost);
  } catch (const Error&) {
    // A solver that cannot take so small a formula is timed on the others all the same.
  } catch (const Expired&) {
  }
  return seconds == forever ? 0 : seconds;
}

// The factor from one size to the next. The dearer it is to start the solver, the fewer runs can be
// spent on sizes at which that hides the rest.
double next_step(const Climb& climb, const Observation& last, double seconds) {
  const double widest = std::clamp(std::exp(10 * climb.start_up / seconds), 1.25, 1.6);
  if (climb.hides(last)) return widest;
  const auto slope = slope_of(climb);
  const double exponent = slope ? std::clamp(slope->exponent + slope->error, 1.0, 20.0) : 4;
  const double rise = std::max(rise_a_run, 1 + 10 * climb.start_up / seconds);
  return std::min(widest, std::pow(rise, 1 / exponent));
}

Climb climb_family(const Target& target, Study study, const Candidate& candidate, double seconds,
                   double start_up) {
  study.deadline = study.deadline.within(seconds);
  Climb climb{std::string(candidate.family), candidate.step, study.workload.largest, start_up,
              candidate.usual_noise};
  try {
    double aim = candidate.first;
    for (std::uint64_t index = 0; aim <= climb.largest; ++index) {
      const Stopwatch watch;
      const int size = climb.size_near(aim);
      const Formula formula = study_formula(target, study, size, index);
      study.meter.timeout = std::min(seconds / 2, 0.95 * study.deadline.remaining());
      const Reading reading = take_reading(target, study.meter, formula, index, study.deadline);
      const Observation run{static_cast<double>(size),
                            std::isinf(reading.cost) ? study.meter.timeout : reading.cost,
                            reading.censored, static_cast<double>(formula.variables()),
                            static_cast<double>(formula.size())};
      // One that is cut off just as the time ends, and no later than usual, says nothing.
      if (run.censored && !climb.runs.empty() && run.cost < 2 * climb.runs.back().cost) break;
      climb.runs.push_back(run);
      if (run.censored || watch.seconds() * rise_a_run > study.deadline.remaining()) break;
      aim *= next_step(climb, run, seconds);
    }
  } catch (const Error&) {
    // It cannot take this size, so a study should not plan on it.
    if (!climb.runs.empty()) climb.largest = static_cast<int>(climb.runs.back().size);
  } catch (const Expired&) {
  }
  return climb;
}

}  // namespace

std::vector<Climb> climb_families(const Target& target, const ScaleOptions& options,
                                  double seconds) {
  const Traits traits = target.traits();
  std::vector<Candidate> chosen;
  std::ranges::copy_if(scouted_families, std::back_inserter(chosen), [&](const Candidate& each) {
    return (each.has_models || traits.complete) &&
           (each.has_binary_form || traits.form != Form::two);
  });
  const Deadline end = options.deadline.within(seconds);
  const auto plan = [&](const Candidate& candidate, double allowed) {
    ScaleOptions own = on_family(options, candidate.family);
    own.seconds = allowed;
    return plan_study(target, own);
  };
  const double start_up = seconds_to_start(target, plan(chosen.back(), seconds));
  std::vector<Climb> climbs(chosen.size());
  parallel_for(chosen.size(), options.jobs, [&](std::size_t i) {
    const double turns = std::ceil(static_cast<double>(chosen.size() - i) / options.jobs);
    const double allowed = end.remaining() / turns;
    climbs[i] = climb_family(target, plan(chosen[i], allowed), chosen[i], allowed, start_up);
  });
  options.deadline.check();
  return climbs;
}

ScaleOptions study_of(ScaleOptions options, const Climb& climb, double seconds) {
  // More threads than runs of a size would have nothing to do.
  const int jobs = std::min(options.jobs, ladder_for(climb, seconds).runs);
  const Ladder ladder = ladder_for(climb, seconds * jobs);
  options = on_family(std::move(options), climb.family);
  options.sizes = ladder.sizes;
  options.runs = ladder.runs;
  options.meter.start_up = climb.start_up;
  options.seconds = seconds;
  options.meter.timeout = seconds * jobs / ladder.runs;
  options.deadline = options.deadline.within(seconds);
  options.seed = derive_seed(options.seed, climb.family);
  return options;
}

}  // namespace sataudit::complexity
