// The places in a program's code that some runs have reached, and how many of them have reached
// each.
#pragma once

#include <mutex>
#include <span>

#include "solver/counting.hpp"

namespace sataudit::audit {

// Thread-safe.
class Reach {
 public:
  struct Place {
    std::uint32_t unit = 0;  // in the order in which this object has met them
    std::uint32_t place = 0;
  };

  // Returns the places that the run was the first to reach, or to reach about so many times.
  std::vector<Place> add(const detail::Footprint& footprint);

  std::uint64_t runs() const;
  // For each place of the unit in turn, the runs that have reached it. Runs that were observed
  // `quickly` stop telling of a busy place, which then counts as reached by all.
  std::vector<double> runs_at(const CountedUnit& unit, bool quickly) const;
  // The sum over the places that are not busy of one by the runs that have reached it.
  double rarity(std::span<const Place> places) const;
  // With the number of runs as each place's count.
  std::vector<CountedUnit> units() const;

 private:
  struct Cell {
    std::uint32_t runs : 24 = 0;
    std::uint32_t ranges : 8 = 0;  // one bit for each range of counts that a run has had here

    bool is_busy() const { return ranges >= 128; }
  };
  struct Unit {
    CountedUnit blank;  // without counts
    std::vector<Cell> cells;
  };

  std::size_t index_of(const CountedUnit& unit) const;

  mutable std::mutex mutex_;
  std::vector<Unit> units_;
  std::uint64_t runs_ = 0;
};

}  // namespace sataudit::audit
