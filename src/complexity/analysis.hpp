// One set of measurements with its fits and the verdict on a claimed bound, and the sentences,
// tables and plot that present them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "complexity/bound/bound_check.hpp"
#include "complexity/fit/growth.hpp"
#include "support/exhibit.hpp"

namespace sataudit::complexity {

struct Labels {
  std::string title;  // which cost this is, such as "Cost to reach a solution"
  std::string size;
  std::string cost;
};

struct Analysis {
  Labels labels;
  Growth growth;
  std::optional<BoundCheck> claim;
};

// Throws Error if the bound cannot be applied to these observations.
Analysis analyse(Labels labels, const std::vector<Observation>& observations,
                 const std::optional<Bound>& claim = std::nullopt, double quantile = 0.5,
                 std::uint64_t seed = 1);

// The growth class with its parameter and range, or why the class is undecided and what would
// decide.
std::string describe_growth(const Analysis& analysis);
// What a reader must know about censored, pooled and unused sizes. May be empty.
std::string describe_caveats(const Analysis& analysis);
// The standing of the claim with its range and reason. Requires a claim.
std::string describe_claim(const Analysis& analysis);

// One row for each size: the quantile, and what each law predicts from the smaller sizes.
Table size_table(const Analysis& analysis);
// One row for each law.
Table model_table(const Analysis& analysis);
// Points, fits with their bands, and the claim.
Plot growth_plot(const Analysis& analysis);

// "median", "0.9 quantile", "maximum".
std::string quantile_name(double quantile);

}  // namespace sataudit::complexity
