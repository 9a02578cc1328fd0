#include "audit/judges/solver_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "audit/judges/growth_claim.hpp"
#include "complexity/steepest.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

using complexity::Climb;

// Of the time that is left when each begins.
constexpr double share_of_the_climbs = 0.25;
constexpr std::array shares_of_the_studies{0.6, 1.0};

Table climb_table(const std::vector<Climb>& climbs) {
  Table table{"A first look at each family, from which those to measure were chosen.",
              {"family", "variables reached", "seconds there", "local exponent", "scatter"}};
  for (const Climb& climb : climbs) {
    if (climb.runs.empty()) continue;
    const auto slope = slope_of(climb);
    table.rows.push_back(
        {climb.family, with_commas(static_cast<std::uint64_t>(climb.runs.back().variables)),
         fmt::format("{}{:.2g}", climb.runs.back().censored ? "over " : "", climb.runs.back().cost),
         slope ? fmt::format("{:.1f} ± {:.1f}", slope->exponent, slope->error) : "none shows",
         slope ? fmt::format("{:.1f}-fold", std::exp(slope->noise)) : ""});
  }
  return table;
}

std::string blind_spots(const std::vector<Climb>& climbs) {
  std::vector<std::string> families;
  for (const Climb& climb : climbs) {
    if (climb.runs.size() == 1 && climb.runs[0].censored) families.push_back(climb.family);
  }
  if (families.empty()) return "";
  return fmt::format(" It did not finish the smallest formula of {} in the time for a first look.",
                     join(families, " or "));
}

Ruling rule_on_polynomial(const Trials& trials) {
  using complexity::GrowthClass;
  const auto count = [&](GrowthClass growth) {
    return static_cast<std::size_t>(std::ranges::count(
        trials, growth, [](const Trial& each) { return each.scaling.analysis.growth.best; }));
  };
  Ruling ruling{count(GrowthClass::exponential) > 0               ? Verdict::contradicted
                : count(GrowthClass::polynomial) == trials.size() ? Verdict::supported
                                                                  : Verdict::inconclusive};
  std::vector<std::string> sentences;
  for (const Trial& trial : trials) {
    sentences.push_back(fmt::format("{}: {}", trial.name, describe_growth(trial.scaling.analysis)));
    ruling.exhibits.emplace_back(scaling_plot(trial.scaling));
  }
  ruling.evidence = join(sentences, " ");
  return ruling;
}

}  // namespace

Ruling judge_time(const Target& target, complexity::ScaleOptions options) {
  const Deadline end = Deadline::after(options.seconds.value_or(forever));
  const std::optional<complexity::Bound> bound =
      options.claim.empty() ? std::nullopt : std::optional(complexity::Bound(options.claim));
  options.meter.counter = complexity::seconds_counter;
  const std::vector<Climb> climbs =
      climb_families(target, options, end.remaining() * share_of_the_climbs);
  Ruling ruling{.evidence =
                    "On no family does its time rise clearly above that of starting. A longer "
                    "--time may tell."};
  Trials trials;
  bool has_long_clauses = false;
  for (const Climb& climb : most_telling(climbs, bound)) {
    if (trials.size() == shares_of_the_studies.size() || ruling.verdict == Verdict::contradicted)
      break;
    const auto study =
        study_of(options, climb, end.remaining() * shares_of_the_studies.at(trials.size()));
    trials.push_back({"On the family " + climb.family, complexity::scale(target, study)});
    options.deadline.check();
    ruling = bound ? rule_on_growth(holds_on_all(trials), trials) : rule_on_polynomial(trials);
    has_long_clauses = has_any(study_formula(target, plan_study(target, study), study.sizes[0], 0),
                               {Feature::long_clause});
  }
  if (ruling.verdict != Verdict::contradicted) ruling.evidence += blind_spots(climbs);
  if (!trials.empty()) {
    ruling.evidence += fmt::format(
        " A first look at {} families chose where to measure. At most {} are then measured, on "
        "fresh formulas, so the choice at most doubles the chance of a false alarm.",
        climbs.size(), shares_of_the_studies.size());
  }
  if (ruling.verdict == Verdict::contradicted && has_long_clauses) {
    ruling.evidence +=
        " These formulas have clauses of more than three literals; for a claim about 3-SAT alone, "
        "give --input 3cnf.";
  }
  ruling.exhibits.emplace_back(climb_table(climbs));
  return ruling;
}

}  // namespace sataudit::audit
