#include "audit/placement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "audit/judges/success.hpp"
#include "search/generate/cases.hpp"
#include "search/generate/ladder.hpp"
#include "solver/capabilities.hpp"
#include "solver/controls/consistency.hpp"

namespace sataudit::audit {
namespace {

int level_of(const Formula& unsatisfiable) {
  const ConsistencyLevel level = consistency_level(unsatisfiable);
  return level.rejected ? level.k : Placement::beyond;
}

// The highest level of which it rejects some formula, and the lowest of which it accepts one.
std::pair<int, int> reach_of(const Placement& placement) {
  int rejects = 0;
  int accepts = Placement::beyond + 1;
  for (const auto& [level, tally] : placement.tallies) {
    if (tally.rejected > 0) rejects = level;
    if (tally.rejected < tally.tried) accepts = std::min(accepts, level);
  }
  return {rejects, accepts};
}

}  // namespace

std::optional<int> Placement::level() const {
  const auto [rejects, accepts] = reach_of(*this);
  if (misses_models || rejects == 0 || rejects == beyond || rejects >= accepts || accepts > beyond)
    return std::nullopt;
  return rejects;
}

std::string Placement::summary() const {
  if (misses_models) return "no level: it misses models";
  if (const auto k = level()) return std::to_string(*k);
  const auto [rejects, accepts] = reach_of(*this);
  if (tallies.empty()) return "not measured";
  if (rejects == 0) return fmt::format("below {}", accepts);
  if (accepts > beyond) return fmt::format("{} or more", rejects);
  if (rejects == tallies.rbegin()->first) return fmt::format("stronger than {}", accepts - 1);
  return fmt::format("between {} and {}", accepts - 1, rejects);
}

LevelSample::LevelSample(std::uint64_t seed, const Deadline& deadline) {
  constexpr int small_variables = 10;
  constexpr std::uint64_t small_cases = 3000;
  constexpr int ladder_variables = 18;
  constexpr int draws = 4;
  constexpr int from_each_source = 12;  // of each level
  std::map<int, int> taken;
  std::set<std::uint64_t> seen;
  const auto offer = [&](const Formula& formula) {
    deadline.check();
    const int level = is_satisfiable(formula) ? 0 : level_of(formula);
    if (seen.insert(formula.hash()).second && taken[level]++ < from_each_source)
      formulas_.emplace_back(level, formula);
  };
  const search::Cases cases(seed, Form::exact_three, small_variables,
                            {"uniform", "symmetric", "parity"});
  for (std::uint64_t index = small_cases; index > 0; --index) offer(cases.make(index));
  taken.clear();
  search::Ladder ladder(seed, Form::exact_three, ladder_variables, draws);
  while (const auto rung = ladder.next()) offer(rung->formula);
}

Placement LevelSample::place(const Target& target, const evidence::Finding* counterexample,
                             const Deadline& deadline) const {
  constexpr double seconds_of_a_command = 5;
  const Capabilities can = capabilities_of(target);
  Placement placement{can.in_catalogue ? label_of(target) : target.name};
  if (counterexample != nullptr)
    placement.counterexample = evidence::size_of(counterexample->formula);
  placement.misses_models = counterexample != nullptr ? counterexample->fault == Fault::wrong_unsat
                                                      : !target.traits().complete;
  if (placement.misses_models) return placement;
  if (counterexample != nullptr) ++placement.tallies[level_of(counterexample->formula)].tried;
  for (const auto& [level, formula] : formulas_) {
    if (formula.variables() > target.traits().hunt_variables) continue;
    const Outcome outcome = target.solve(formula, {.deadline = deadline},
                                         can.separate_process ? seconds_of_a_command : forever);
    if (outcome.ending == Ending::timeout) break;
    if (outcome.answer == Answer::unknown) continue;
    const bool rejected = outcome.answer == Answer::unsat;
    if (level == 0) {
      placement.misses_models = placement.misses_models || rejected;
    } else {
      ++placement.tallies[level].tried;
      placement.tallies[level].rejected += rejected ? 1 : 0;
    }
  }
  return placement;
}

Table placement_table(const std::vector<Placement>& placements) {
  std::set<int> levels;
  for (const Placement& each : placements) {
    for (const auto& [level, tally] : each.tallies) levels.insert(level);
  }
  Table table{
      "Under each k: of the unsatisfiable formulas tried that need that level, how many the "
      "algorithm rejects. This is a measurement on small formulas, and no proof.",
      {"algorithm", "level it agrees with", "smallest counterexample found"}};
  for (const int level : levels)
    table.header.push_back(level == Placement::beyond ? "higher" : fmt::format("k={}", level));
  for (const Placement& each : placements) {
    std::vector<std::string>& row =
        table.rows.emplace_back(std::vector{each.algorithm, each.summary(), each.counterexample});
    for (const int level : levels) {
      const auto own = each.tallies.find(level);
      row.push_back(own == each.tallies.end()
                        ? ""
                        : fmt::format("{}/{}", own->second.rejected, own->second.tried));
    }
  }
  return table;
}

}  // namespace sataudit::audit
