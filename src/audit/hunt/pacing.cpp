#include "audit/hunt/pacing.hpp"

#include <algorithm>
#include <climits>
#include <cmath>

#include "support/deadline.hpp"

namespace sataudit::audit {
namespace {

using search::families;
using search::Purpose;

// By Purpose. A solver that is slow on small formulas most likely reasons locally, and will never
// get to the sizes at which a quick one's faults lie.
constexpr std::array<double, 4> shares_of_a_slow_solver{35, 35, 20, 10};
constexpr std::array<double, 4> shares_of_a_quick_solver{10, 5, 75, 10};
constexpr int variables_of_a_quick_solver = 128;
constexpr int variables_of_a_quick_hurried_solver = 48;

// A level costs at least so many times the one below, as far as a guess goes.
constexpr double least_growth = 1.3;
constexpr double most_growth = 100;
// A run that was stopped is taken to need so many times its limit.
constexpr double beyond_the_limit = 5;
// Costs up to so many times that of the smallest cases are all cheap alike.
constexpr double cheap = 4;
constexpr double favour = 4;  // of what a finding points to

// So many small cases come before the list of tiny formulas, as they find the common faults.
constexpr double cases_before_tiny = 30;

// A turn lasts about so long, so that threads seldom meet at the lock.
constexpr double seconds_a_turn = 5e-4;
constexpr double most_cases_a_turn = 64;

std::size_t purpose_of(std::size_t family) {
  return static_cast<std::size_t>(families()[family].purpose);
}

}  // namespace

Pacing::Pacing(const search::Cases& cases, double most_seconds, bool is_hurried)
    : cases_(cases),
      most_seconds_(most_seconds),
      is_hurried_(is_hurried),
      families_(families().size()) {
  for (std::size_t i = 0; i < families_.size(); ++i)
    families_[i].levels.resize(cases.levels(i).size());
}

// Measured, or else guessed from the levels below. The cost of starting the solver hides its
// growth, so that is taken off, and the growth of an exponential solver itself grows.
double Pacing::cost_of(std::size_t family, std::size_t level) const {
  const Level& own = families_[family].levels[level];
  if (own.cases > 0) return own.needed / own.cases;
  if (level == 0) return base_;
  const auto above_base = [&](std::size_t each) {
    return std::max(cost_of(family, each) - base_, base_ / 2 + 1e-9);
  };
  const double below = above_base(level - 1);
  const bool has_two = level >= 2 && families_[family].levels[level - 1].cases > 0;
  const double growth = has_two ? std::pow(below / above_base(level - 2), 1.25) : 2;
  return base_ + below * std::clamp(growth, least_growth, most_growth);
}

double Pacing::weight_of(std::size_t family, std::size_t level) const {
  const std::vector<int>& sizes = cases_.levels(family);
  const bool below_finding = level == 0 || sizes[level - 1] < finding_variables_;
  double weight = below_finding && finding_variables_ > 0 ? favour : 1;
  if (families()[family].purpose == Purpose::small) weight *= std::min(1.0, 8.0 / sizes[level]);
  // A level on which the solver does little more than start is no work for it.
  if (families()[family].purpose == Purpose::work) {
    const double cost = cost_of(family, level) / (cheap * base_ + 1e-9);
    weight *= std::clamp(cost - 1 / cheap, 0.05, 1.0) / (is_hurried_ ? std::max(1.0, cost) : 1);
  }
  return weight;
}

std::optional<std::size_t> Pacing::next_level(std::size_t index) const {
  const Family& family = families_[index];
  const double most = std::max(most_seconds_, cheap * base_);
  std::optional<std::size_t> best;
  double least = forever;
  for (std::size_t level = 0; level < family.levels.size(); ++level) {
    const Level& each = family.levels[level];
    const double cost = cost_of(index, level);
    if (cost > most || (each.cases == 0 && each.running > 0 && best)) break;
    // A new level is tried as soon as it costs no more than the family has had so far.
    const bool climbs = each.cases == 0 && families()[index].purpose != Purpose::small;
    if (climbs && cost <= std::max(cheap * base_, family.spent)) return level;
    if (const double had = (each.spent + cost) / weight_of(index, level); had < least) {
      least = had;
      best = level;
    }
    if (each.cases == 0) break;
  }
  return best;
}

// The least goes first. The width families are one ladder, whose new rungs are taken in order of
// size: the lowest that a solver fails is its smallest counterexample, and the cheapest to shrink.
std::pair<int, double> Pacing::rank_of(std::size_t index, std::size_t level) const {
  const Family& family = families_[index];
  const bool is_new_rung =
      families()[index].purpose == Purpose::width && family.levels[level].cases == 0;
  return {is_new_rung ? cases_.levels(index)[level] : INT_MAX,
          family.spent / (family.has_finding ? favour : 1)};
}

Pacing::Turn Pacing::next() {
  const std::lock_guard lock(mutex_);
  const auto& shares = is_quick_ ? shares_of_a_quick_solver : shares_of_a_slow_solver;
  std::array<std::size_t, 4> purposes{0, 1, 2, 3};
  std::ranges::stable_sort(purposes, {},
                           [&](std::size_t each) { return spent_[each] / shares[each]; });
  std::optional<Turn> turn;
  for (const std::size_t purpose : purposes) {
    for (std::size_t i = 0; i < families_.size(); ++i) {
      const auto level = purpose_of(i) == purpose ? next_level(i) : std::nullopt;
      if (level && (!turn || rank_of(i, *level) < rank_of(turn->family, turn->level)))
        turn = {i, *level};
    }
    if (turn) break;
  }
  if (!turn) {  // everything is too slow
    turn = Turn();
    while (families_[turn->family].levels.empty()) ++turn->family;
  }
  const double cost = std::max(cost_of(turn->family, turn->level), 1e-7);
  Level& level = families_[turn->family].levels[turn->level];
  turn->cases = static_cast<std::uint64_t>(
      std::clamp(std::min(seconds_a_turn / cost, level.cases), 1.0, most_cases_a_turn));
  turn->booked = cost * static_cast<double>(turn->cases);
  ++level.running;
  book(*turn, turn->booked);
  return *turn;
}

void Pacing::book(const Turn& turn, double seconds) {
  families_[turn.family].levels[turn.level].spent += seconds;
  families_[turn.family].spent += seconds;
  spent_[purpose_of(turn.family)] += seconds;
}

void Pacing::record(const Turn& turn, double seconds, bool stopped) {
  const std::lock_guard lock(mutex_);
  book(turn, seconds - turn.booked);
  Level& level = families_[turn.family].levels[turn.level];
  level.running -= turn.booked > 0 ? 1 : 0;
  level.needed += stopped ? beyond_the_limit * seconds : seconds;
  level.cases += static_cast<double>(turn.cases);
  level.stopped = level.stopped || stopped;
  if (stopped || turn.cases == 0) return;
  const double each = seconds / static_cast<double>(turn.cases);
  const Purpose purpose = families()[turn.family].purpose;
  if (base_ == 0 || (turn.level == 0 && purpose == Purpose::small))
    base_ = base_ == 0 ? each : 0.8 * base_ + 0.2 * std::min(each, 2 * base_);
  const double quick = std::max(most_seconds_ / 10, is_hurried_ ? 1.5 * cheap * base_ : 0);
  const int large = is_hurried_ ? variables_of_a_quick_hurried_solver : variables_of_a_quick_solver;
  is_quick_ = is_quick_ || (purpose == Purpose::work && each < quick &&
                            cases_.levels(turn.family)[turn.level] >= large);
}

bool Pacing::is_tiny_due() const {
  const std::lock_guard lock(mutex_);
  const double on_small = spent_[static_cast<std::size_t>(Purpose::small)];
  return on_small > cases_before_tiny * base_ && 2 * spent_on_tiny_ < on_small;
}

void Pacing::record_tiny(double seconds) {
  const std::lock_guard lock(mutex_);
  spent_on_tiny_ += seconds;
  spent_[static_cast<std::size_t>(Purpose::small)] += seconds;
}

void Pacing::note_finding(std::size_t family, int variables) {
  const std::lock_guard lock(mutex_);
  families_[family].has_finding = true;
  finding_variables_ = std::max(variables, 1);
}

double Pacing::expected(std::size_t family, std::size_t level) const {
  const std::lock_guard lock(mutex_);
  return cost_of(family, level);
}

std::size_t Pacing::unstopped_levels(std::size_t family) const {
  const std::lock_guard lock(mutex_);
  const std::vector<Level>& levels = families_[family].levels;
  return std::ranges::find(levels, true, &Level::stopped) - levels.begin();
}

}  // namespace sataudit::audit
