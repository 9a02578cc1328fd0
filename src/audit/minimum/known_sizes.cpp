#include "audit/minimum/known_sizes.hpp"

#include <algorithm>

#include "audit/examine/one_formula.hpp"
#include "support/error.hpp"
#include "support/json.hpp"
#include "support/signals.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

void KnownSizes::offer(const Formula& formula, const std::string& origin) {
  const Point point{formula, origin};
  if (has_point_within(point.variables(), point.clauses())) return;
  std::erase_if(points_, [&](const Point& known) {
    return known.variables() >= point.variables() && known.clauses() >= point.clauses();
  });
  points_.push_back(point);
  std::ranges::sort(points_, {}, &Point::variables);
}

void KnownSizes::add(const ExcludedSizes& bound) {
  const auto implies = [](const ExcludedSizes& strong, const ExcludedSizes& weak) {
    return strong.variables >= weak.variables && strong.clauses >= weak.clauses &&
           (weak.stored || !strong.stored);
  };
  if (std::ranges::any_of(bounds_, [&](const ExcludedSizes& old) { return implies(old, bound); }))
    return;
  std::erase_if(bounds_, [&](const ExcludedSizes& old) { return implies(bound, old); });
  bounds_.push_back(bound);
  std::ranges::sort(bounds_, {}, [](const ExcludedSizes& each) {
    return std::pair(each.stored, each.variables);
  });
}

bool KnownSizes::has_point_within(int variables, int clauses) const {
  return std::ranges::any_of(points_, [&](const Point& point) {
    return point.variables() <= variables && point.clauses() <= clauses;
  });
}

std::optional<ExcludedSizes> KnownSizes::rules_out(int variables, int clauses) const {
  if (variables < 0 || clauses < 0) return ExcludedSizes{.method = "nothing is smaller"};
  const auto found = std::ranges::find_if(bounds_, [&](const ExcludedSizes& bound) {
    return bound.variables >= variables && bound.clauses >= clauses;
  });
  return found == bounds_.end() ? std::nullopt : std::optional(*found);
}

bool KnownSizes::freshly_rules_out(int variables, int clauses) const {
  const auto bound = rules_out(variables, clauses);
  return bound && !bound->stored;
}

Minimum KnownSizes::conclude(const Target& target, const evidence::Minimality& common,
                             const Options& options) const {
  Minimum result{.bounds = bounds_};
  for (const ExcludedSizes& bound : bounds_) {
    if (has_point_within(bound.variables, bound.clauses)) {
      fail("a counterexample lies within the bound that `{}` gives, so that bound is wrong",
           bound.command);
    }
    if (bound.variables != ExcludedSizes::any || bound.clauses == ExcludedSizes::any) continue;
    result.clause_lower_bound = std::max(result.clause_lower_bound, bound.clauses + 1);
    if (!bound.stored) result.computed_clause_lower_bound = bound.clauses + 1;
  }
  const Grace grace;
  Options unhurried = options;
  unhurried.deadline = {};
  for (const Point& point : points_) {
    const auto fewer_variables = rules_out(point.variables() - 1, ExcludedSizes::any);
    const auto fewer_clauses = rules_out(point.variables(), point.clauses() - 1);
    std::vector<std::string> commands;
    for (const auto& bound : {fewer_variables, fewer_clauses}) {
      if (bound && !bound->command.empty() && std::ranges::count(commands, bound->command) == 0) {
        commands.push_back(bound->command);
      }
    }
    evidence::Minimality minimality = common;
    minimality.fewest_variables = fewer_variables.has_value();
    minimality.fewest_clauses = fewer_clauses.has_value();
    minimality.proved_by = join(commands, "; ");
    if (!fewer_variables && !fewer_clauses) minimality.assuming.clear();
    std::optional<evidence::Finding> finding;
    try {
      finding = confirm_and_archive(target, point.formula, point.origin, minimality, unhurried);
    } catch (const Expired&) {
      // The note below says so.
    }
    if (!finding) {
      result.notes.push_back(
          fmt::format("A fault on a formula of {} {}.", evidence::size_of(point.formula),
                      interrupted() ? "was not confirmed in the time left" : "did not show again"));
      continue;
    }
    if (result.frontier.empty()) result.fewest_variables_proof = fewer_variables;
    result.frontier.push_back({*finding, fewer_clauses});
  }
  return result;
}

std::vector<ExcludedSizes> stored_bounds(std::string_view json) {
  std::vector<ExcludedSizes> bounds;
  if (trim(json).empty()) return bounds;
  const Json run = parse_json(json, "the stored bounds");
  const auto limit = [](const Json& value) {
    return value.is_null() ? ExcludedSizes::any : value.get<int>();
  };
  for (const Json& bound : run.at("bounds")) {
    if (bound.at("stored").get<bool>()) continue;
    bounds.push_back({limit(bound.at("variables")), limit(bound.at("clauses")),
                      bound.at("method").get<std::string>(), true,
                      bound.at("command").get<std::string>()});
  }
  return bounds;
}

std::string minimum_command(const Target& target, const std::string& more) {
  std::string command = command_line("minimum", target.arguments);
  return more.empty() ? command : command + " " + more;
}

}  // namespace sataudit::audit
