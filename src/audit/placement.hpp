// Where an algorithm stands on one scale: the level of strong k-consistency whose answers it gives
// on a sample of formulas. That is a measurement, and proves nothing about other formulas.
#pragma once

#include <map>

#include "audit/claim.hpp"

namespace sataudit::audit {

struct Placement {
  // Counts of unsatisfiable formulas.
  struct Tally {
    std::uint64_t tried = 0;
    std::uint64_t rejected = 0;
  };

  static constexpr int beyond = 8;  // the level of a formula that no level tried rejects

  std::string algorithm;         // with its options
  std::map<int, Tally> tallies;  // by the least level that rejects the formula
  bool misses_models = false;    // it rejects a satisfiable formula, which no level does
  std::string counterexample;    // the size of the smallest wrong answer of this audit, if any

  // The level that rejects just the formulas that it does, if there is one.
  std::optional<int> level() const;
  // "4", "between 4 and 6", and so on.
  std::string summary() const;
};

// The formulas on which algorithms are compared: some of each level, and some with a model.
class LevelSample {
 public:
  // Throws Expired.
  LevelSample(std::uint64_t seed, const Deadline& deadline);

  // Runs the target on those within its size, and on its own counterexample. Throws Expired.
  Placement place(const Target& target, const evidence::Finding* counterexample,
                  const Deadline& deadline) const;

 private:
  std::vector<std::pair<int, Formula>> formulas_;  // with their levels, or 0 if satisfiable
};

Table placement_table(const std::vector<Placement>& placements);

}  // namespace sataudit::audit
