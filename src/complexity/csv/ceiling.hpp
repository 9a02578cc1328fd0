// Detects a ceiling in the costs, which suggests that runs were stopped at a limit that the table
// does not mention.
//
// Runs of one size may well cost the same. Equal costs are suspect if they occur at sizes between
// which the cost should have grown, or if they agree to the last digit while other runs scatter.
// They are more suspect at a round number, such as people choose for a limit.
#pragma once

#include <optional>
#include <vector>

#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

struct Ceiling {
  enum class Evidence { slight, strong, conclusive };

  Evidence evidence = Evidence::slight;
  std::size_t runs = 0;  // at the ceiling
  double cost = 0;       // the round number if there is one, and else the least cost of those runs
};

// Looks only at the runs that are not censored.
std::optional<Ceiling> find_ceiling(std::vector<Observation> runs);

// A run that is stopped at a limit is measured within these factors of the limit.
inline constexpr double undershoot = 0.995;
inline constexpr double overshoot = 1.02;
inline constexpr double loose_overshoot = 1.1;  // for a wall-clock limit on a loaded machine

}  // namespace sataudit::complexity
