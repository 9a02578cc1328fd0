// Costs that pile up at the top, as those of runs that were stopped do.
//
// Runs of one size may well cost the same. It is telling if they do so at sizes between which the
// cost should have grown, or to the last digit where other runs scatter; and more so at a round
// number, such as people choose for a limit.
#pragma once

#include <optional>
#include <vector>

#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

struct Pile {
  enum class Evidence { slight, strong, plain };

  Evidence evidence = Evidence::slight;
  std::size_t runs = 0;
  double cost = 0;  // the round number if there is one, and else the least cost in the pile
};

// Among the runs that are not censored.
std::optional<Pile> find_pile(std::vector<Observation> runs);

// A run that is stopped at a limit is measured within these factors of it.
inline constexpr double undershoot = 0.995;
inline constexpr double overshoot = 1.02;

}  // namespace sataudit::complexity
