#include "audit/examine/reach.hpp"

#include <bit>

namespace sataudit::audit {
namespace {

constexpr std::uint32_t most_runs_of_a_cell = (1 << 24) - 1;

// Counts are told apart by their length in bits, much as in AFL.
std::uint8_t range_of(std::uint64_t count) {
  return static_cast<std::uint8_t>(std::bit_floor(std::min<std::uint64_t>(count, UINT8_MAX)));
}

}  // namespace

std::size_t Reach::index_of(const CountedUnit& unit) const {
  return std::ranges::find(
             units_, unit.name, [](const Unit& each) -> const auto& { return each.blank.name; }) -
         units_.begin();
}

std::vector<Reach::Place> Reach::add(const detail::Footprint& footprint) {
  const std::lock_guard lock(mutex_);
  ++runs_;
  std::vector<Place> fresh;
  for (const CountedUnit& unit : footprint.units) {
    const std::size_t index = index_of(unit);
    if (index == units_.size())
      units_.push_back({{.kind = unit.kind, .name = unit.name, .lines = unit.lines}});
    std::vector<Cell>& cells = units_[index].cells;
    if (!unit.counts.empty() && unit.counts.back().first >= cells.size())
      cells.resize(unit.counts.back().first + std::size_t{1});
    for (const auto& [place, count] : unit.counts) {
      Cell& cell = cells[place];
      if (cell.runs < most_runs_of_a_cell) ++cell.runs;
      if ((cell.ranges & range_of(count)) != 0) continue;
      cell.ranges |= range_of(count);
      fresh.push_back({static_cast<std::uint32_t>(index), place});
    }
  }
  return fresh;
}

std::uint64_t Reach::runs() const {
  const std::lock_guard lock(mutex_);
  return runs_;
}

std::vector<double> Reach::runs_at(const CountedUnit& unit, bool quickly) const {
  const std::lock_guard lock(mutex_);
  const std::size_t index = index_of(unit);
  std::vector<double> runs;
  runs.reserve(unit.counts.size());
  for (const auto& [place, count] : unit.counts) {
    const bool is_known = index < units_.size() && place < units_[index].cells.size();
    const Cell cell = is_known ? units_[index].cells[place] : Cell();
    runs.push_back(quickly && cell.is_busy() ? static_cast<double>(runs_) : cell.runs);
  }
  return runs;
}

double Reach::rarity(std::span<const Place> places) const {
  const std::lock_guard lock(mutex_);
  double sum = 0;
  for (const auto& [unit, place] : places) {
    if (const Cell cell = units_[unit].cells[place]; !cell.is_busy()) sum += 1.0 / cell.runs;
  }
  return sum;
}

std::vector<CountedUnit> Reach::units() const {
  const std::lock_guard lock(mutex_);
  std::vector<CountedUnit> result;
  for (const auto& [blank, cells] : units_) {
    CountedUnit& unit = result.emplace_back(blank);
    for (std::size_t place = 0; place < cells.size(); ++place) {
      if (const std::uint32_t runs = cells[place].runs) unit.counts.emplace_back(place, runs);
    }
  }
  return result;
}

}  // namespace sataudit::audit
