#include "complexity/steepest.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/error.hpp"
#include "support/parallel.hpp"

namespace sataudit::complexity {
namespace {

struct Candidate {
  const char* family;
  int first;  // from which on its formulas are of one kind
  int step;   // sizes between its multiples give no new formulas
  bool has_models;
};

// Hard for resolution in two ways, hard on average, and long chains of easy steps.
constexpr std::array<Candidate, 5> scouted_families{{{"expander", 21, 3, false},
                                                     {"girth", 6, 3, false},
                                                     {"uniform", 6, 1, true},
                                                     {"planted", 6, 1, true},
                                                     {"horn", 6, 1, true}}};

constexpr int runs_a_size = 3;
constexpr double rise = 2;             // of the time, at which the next size aims
constexpr double hidden_by_start = 2;  // times the least time
constexpr int sizes_of_a_study = 9;

struct Step {
  int size;
  int variables;
  double seconds;
};

// The median. Nothing if the solver does not finish, or cannot take the size.
std::optional<Step> time_at(const Target& target, const Study& study, int size) {
  std::vector<Step> runs;
  try {
    for (int i = 0; i < runs_a_size; ++i) {
      const Formula formula = study_formula(target, study, size, i);
      const Reading reading = take_reading(target, study.meter, formula, i, study.deadline);
      if (reading.censored) return std::nullopt;
      runs.push_back({size, formula.variables(), reading.cost});
    }
  } catch (const Error&) {
    return std::nullopt;
  } catch (const Expired&) {
    return std::nullopt;
  }
  std::ranges::sort(runs, {}, &Step::seconds);
  return runs[runs.size() / 2];
}

// The least of a few runs on one clause; zero if they fail.
double seconds_to_start(const Target& target, const Study& study) {
  const Formula least = target.fitted(target.traits().form == Form::two ? Formula(2, {{1, 2}})
                                                                        : Formula(3, {{1, 2, 3}}));
  double seconds = forever;
  try {
    for (int i = 0; i < runs_a_size; ++i)
      seconds = std::min(seconds, take_reading(target, study.meter, least, i, study.deadline).cost);
  } catch (const Error&) {
    // A solver that cannot take so small a formula is timed on the others all the same.
  } catch (const Expired&) {
  }
  return seconds == forever ? 0 : seconds;
}

// Between the last step and the one at which the time was last several times less.
double exponent_of(const std::vector<Step>& steps, double start_up) {
  const auto beyond = [&](const Step& step) {
    return std::max(step.seconds - start_up, start_up / 2 + 1e-9);
  };
  const Step& last = steps.back();
  auto earlier = steps.rbegin();
  while (earlier + 1 != steps.rend() && beyond(*earlier) * 6 > beyond(last)) ++earlier;
  if (earlier->variables >= last.variables) return 0;
  return std::log(beyond(last) / beyond(*earlier)) /
         std::log(static_cast<double>(last.variables) / earlier->variables);
}

Slope climb(const Target& target, Study study, const Candidate& candidate, double seconds,
            double longest) {
  study.deadline = study.deadline.within(seconds);
  study.meter.timeout = seconds / runs_a_size;
  const auto on_step = [&](double size) {
    return static_cast<int>(std::lround(size / candidate.step)) * candidate.step;
  };
  Slope slope{candidate.family};
  std::vector<Step> steps;
  const double start_up = seconds_to_start(target, study);
  for (int size = candidate.first; size <= study.workload.largest;) {
    const auto step = time_at(target, study, size);
    if (!step) break;
    steps.push_back(*step);
    slope.exponent = exponent_of(steps, start_up);
    if (step->seconds * runs_a_size * rise > study.deadline.remaining()) break;
    const bool is_unknown = steps.size() == 1 && step->seconds > hidden_by_start * start_up;
    const double factor =
        is_unknown ? 1 : std::min(1.5, std::pow(rise, 1 / std::max(slope.exponent, 1.0)));
    size = std::max(size + candidate.step, on_step(size * factor));
  }
  if (steps.size() < 2) return slope;
  slope.variables = steps.back().variables;
  slope.seconds = steps.back().seconds;
  auto first = std::ranges::find_if(
      steps, [&](const Step& each) { return each.seconds > hidden_by_start * start_up; });
  if (first == steps.end()) return slope;
  if (first != steps.begin()) --first;
  const double further =
      std::pow(std::max(1.0, longest / slope.seconds), 1 / std::max(slope.exponent, 1.0));
  const double last = std::min<double>(steps.back().size * further, study.workload.largest);
  for (int i = 0; i < sizes_of_a_study; ++i) {
    const int size =
        on_step(first->size * std::pow(last / first->size, i / (sizes_of_a_study - 1.0)));
    if ((slope.sizes.empty() || size > slope.sizes.back()) && size <= study.workload.largest)
      slope.sizes.push_back(size);
  }
  return slope;
}

}  // namespace

std::vector<Slope> find_slopes(const Target& target, const ScaleOptions& options, double seconds,
                               double longest) {
  std::vector<Candidate> chosen;
  const Traits traits = target.traits();
  for (const Candidate& each : scouted_families) {
    if (each.has_models || (traits.complete && traits.form != Form::two)) chosen.push_back(each);
  }
  const double each_seconds =
      seconds / std::ceil(static_cast<double>(chosen.size()) / options.jobs);
  std::vector<Slope> slopes(chosen.size());
  parallel_for(chosen.size(), options.jobs, [&](std::size_t i) {
    ScaleOptions own = options;
    own.formulas.family = chosen[i].family;
    own.seconds = each_seconds;
    slopes[i] = climb(target, plan_study(target, own), chosen[i], each_seconds, longest);
  });
  options.deadline.check();
  // A study needs some sizes, however steep the slope.
  std::ranges::stable_sort(slopes, std::greater(), [](const Slope& each) {
    return std::pair(each.sizes.size() >= 4, each.exponent);
  });
  return slopes;
}

}  // namespace sataudit::complexity
