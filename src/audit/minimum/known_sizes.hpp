// What is known so far about the size of counterexamples, as points (counterexamples found) and
// bounds (sizes ruled out).
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "audit/minimum/minimum.hpp"

namespace sataudit::audit {

class KnownSizes {
 public:
  struct Point {
    Formula formula;
    std::string origin;

    int variables() const { return formula.variables(); }
    int clauses() const { return static_cast<int>(formula.size()); }
  };

  // Keeps a counterexample unless a known one has neither more variables nor more clauses.
  void offer(const Formula& formula, const std::string& origin);
  // Keeps a bound unless a known one implies it. A bound that this run has computed ("fresh") is
  // never dropped for a stored one, so that the report can say what this run checked.
  void add(const ExcludedSizes& bound);

  // Fewest variables first.
  const std::vector<Point>& points() const { return points_; }
  bool has_point_within(int variables, int clauses) const;

  // A bound that rules out counterexamples up to this size: a fresh one if there is one.
  std::optional<ExcludedSizes> rules_out(int variables, int clauses) const;
  bool freshly_rules_out(int variables, int clauses) const;

  // Confirms, certifies and archives the points, each with `common` and what is proved of it.
  // Throws Error if a point lies within a bound.
  Minimum conclude(const Target& target, const evidence::Minimality& common,
                   const Options& options) const;

 private:
  std::vector<Point> points_;
  std::vector<ExcludedSizes> bounds_;
};

// The bounds that a run of `minimum --json` computed itself, marked as stored.
std::vector<ExcludedSizes> stored_bounds(std::string_view json);

// "sataudit minimum TARGET", then `more`.
std::string minimum_command(const Target& target, const std::string& more = "");

}  // namespace sataudit::audit
