// Handles runs that were stopped at a limit but are not marked so, and penalties such as PAR2,
// which charge an unfinished run a multiple of the limit.
#pragma once

#include <optional>
#include <vector>

#include "complexity/csv/measurements.hpp"
#include "complexity/csv/sheet.hpp"
#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

// Censors the runs that reach `cutoff`. Without a cutoff, it looks for a ceiling in the costs:
// conclusive evidence censors the runs, strong evidence is an Error, and slight evidence is a note.
void settle_cutoffs(Sheet& sheet, std::vector<Series>& all, std::optional<double> cutoff);

// The series as it would be if runs were stopped at its `possible_cutoff`.
Series with_cutoff(Series series);

// The runs, with each `possible_penalty` lowered to the largest cost of a finished run.
std::vector<Observation> without_penalty(const Series& series);

// Detects a ceiling in the costs, which suggests that runs were stopped at a limit that the table
// does not mention.
//
// Runs of one size may well cost the same. Equal costs are suspect if they occur at sizes between
// which the cost should have grown, or if they agree to the last digit while other runs scatter.
// They are more suspect at a round number, such as people choose for a limit.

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
