#include "audit/judges/solver_claims.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "audit/judges/growth_claim.hpp"
#include "complexity/steepest.hpp"
#include "support/error.hpp"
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

// Where the time stayed that of starting, that is itself a result.
bool is_blind_spot(const Climb& climb) {
  return !slope_of(climb) && (climb.runs.empty() || !climb.hides(climb.runs.back()));
}

std::string describe_choice(const std::vector<Climb>& climbs, std::size_t studied) {
  std::vector<std::string> blind;
  for (const Climb& climb : climbs) {
    if (is_blind_spot(climb)) blind.push_back(climb.family);
  }
  std::string text;
  if (studied > 0)
    text = fmt::format(
        " A first look at {} of the families chose where to measure. At most two are then "
        "measured, on fresh formulas, so the choice at most doubles the chance of a false alarm.",
        climbs.size() - blind.size());
  if (!blind.empty())
    text += fmt::format(" It answered too few formulas of {} in time to tell anything there.",
                        join(blind, " or "));
  return text;
}

// Of `left`, which is in order of steepness. Support must survive the steepest; once that is out of
// reach, only the clearest can still settle the claim.
Climb take_next(std::vector<Climb>& left, Verdict so_far) {
  const auto next = so_far == Verdict::supported
                        ? left.begin()
                        : std::ranges::max_element(left, {}, complexity::clarity);
  Climb climb = std::move(*next);
  left.erase(next);
  return climb;
}

}  // namespace

Ruling judge_time(const Target& target, complexity::ScaleOptions options) {
  const Deadline end = Deadline::after(options.seconds.value_or(forever));
  const std::optional<complexity::Bound> bound =
      options.claim.empty() ? std::nullopt : std::optional(complexity::Bound(options.claim));
  options.meter.counter = complexity::seconds_counter;
  const std::vector<Climb> climbs =
      climb_families(target, options, end.remaining() * share_of_the_climbs);
  std::vector<Climb> left = by_steepness(climbs, bound);
  Ruling ruling{.evidence = left.empty() ? "On no family does its time rise clearly above that of "
                                           "starting. A longer --time may tell."
                                         : "No study could be made."};
  Trials trials;
  std::string failures;
  bool has_long_clauses = false;
  while (!left.empty() && trials.size() < shares_of_the_studies.size() &&
         ruling.verdict != Verdict::contradicted) {
    const Climb climb = take_next(left, ruling.verdict);
    const auto study =
        study_of(options, climb, end.remaining() * shares_of_the_studies.at(trials.size()));
    try {
      const Formula sample = study_formula(target, plan_study(target, study), study.sizes[0], 0);
      has_long_clauses = has_any(sample, {Feature::long_clause});
      trials.push_back({"On the family " + climb.family, complexity::scale(target, study)});
      ruling = bound ? rule_on_growth(holds_on_all(trials), trials) : rule_on_polynomial(trials);
    } catch (const Error& error) {
      failures += fmt::format(" The study of {} failed: {}.", climb.family, error.what());
    } catch (const Expired&) {
      failures += fmt::format(" No time was left for {}.", climb.family);
      left.clear();
    }
    options.deadline.check();
  }
  if (ruling.verdict == Verdict::supported && !failures.empty())
    ruling.verdict = Verdict::inconclusive;
  ruling.evidence += failures + describe_choice(climbs, trials.size());
  if (ruling.verdict == Verdict::contradicted && has_long_clauses) {
    ruling.evidence +=
        " These formulas have clauses of more than three literals; for a claim about 3-SAT alone, "
        "give --input 3cnf.";
  }
  ruling.exhibits.emplace_back(climb_table(climbs));
  return ruling;
}

}  // namespace sataudit::audit
