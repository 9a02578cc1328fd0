// The formulas of the width families in order of size, for an algorithm that is too slow to meet
// them by chance. None has a model. A rung of this ladder is one family at one size.
#pragma once

#include <set>

#include "search/generate/cases.hpp"

namespace sataudit::search {

class Ladder {
 public:
  struct Drawn {
    Formula formula;
    std::size_t family = 0;  // an index into families()
  };

  // Draws `draws` times on each rung.
  Ladder(std::uint64_t seed, Form form, int max_variables, int draws);

  // The rungs with the fewest clauses come first, and each formula comes once up to renaming.
  std::optional<Drawn> next();

 private:
  Generated draw(std::size_t family, std::size_t level);

  Cases cases_;
  std::uint64_t index_;
  std::multiset<std::array<std::size_t, 3>> waiting_;  // the clauses, family and level of each draw
  std::set<std::uint64_t> seen_;
};

}  // namespace sataudit::search
