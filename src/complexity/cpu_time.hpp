// CPU time is no count of steps. At small sizes it is mostly that of starting, which is flat, and
// at large ones each step gets slower as the data outgrow one cache after another.
#pragma once

#include "complexity/analysis.hpp"

namespace sataudit::complexity {

// As analyse(), but neither of those effects passes for a finding about the algorithm.
Analysis analyse_cpu_time(Labels labels, const std::vector<Observation>& times,
                          const std::optional<Bound>& claim = std::nullopt, double quantile = 0.5,
                          std::uint64_t seed = 1);

}  // namespace sataudit::complexity
