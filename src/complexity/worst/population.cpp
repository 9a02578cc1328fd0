#include "complexity/worst/population.hpp"

#include <cmath>
#include <utility>

#include "support/parallel.hpp"

namespace sataudit::complexity {
namespace {

// A place's score is the logarithm of its ratio to the bound, carried forward by so many more steps
// like the one from the small size to the large. So fast growth beats a large constant.
constexpr double steps_ahead = 3;
// A new champion must be this much better, or luck would keep replacing the old ones.
constexpr double least_gain = 0.05;

}  // namespace

Population::Population(WorkBench& bench, const Yardstick& yardstick, Form form, std::uint64_t seed)
    : bench_(bench),
      yardstick_(yardstick),
      random_(derive_seed(seed, "recipes")),
      seeds_(seed_recipes(form)) {
  std::vector<Recipe> variants;
  for (Recipe& each : seeds_) {
    each.seed = random_.next();
    if (!each.family) std::ranges::copy(variants_of(each), std::back_inserter(variants));
  }
  random_.shuffle(variants);
  waiting_.assign(seeds_.begin(), seeds_.end());
  waiting_.insert(waiting_.end(), variants.begin(), variants.end());

  // Typical formulas should leave room below the limit for costlier ones.
  RunLimits cheap = bench.search_limits;
  cheap.count /= 4;
  for (large_size_ = 8; large_size_ < bench.largest_search_size; large_size_ *= 2) {
    const auto point = bench.measure(typical_recipe(form), 2 * large_size_, cheap);
    if (!point || point->work.over_limit) break;
  }
  small_size_ = std::max(4, large_size_ / 4);
}

Population::Entrant Population::evaluate(const Recipe& recipe) const {
  Entrant entrant{recipe};
  auto small = bench_.measure(recipe, small_size_, bench_.search_limits);
  if (!small) return entrant;
  auto large =
      small->work.over_limit ? small : bench_.measure(recipe, large_size_, bench_.search_limits);
  // An exponential bound is far above the limit, so a run that passes that says nothing.
  const bool is_steep = yardstick_.bound() && yardstick_.bound()->superpolynomial();
  while (is_steep && large && large->work.over_limit && small->size / 2 >= 4) {
    auto smaller = bench_.measure(recipe, small->size / 2, bench_.search_limits);
    if (!smaller) return entrant;
    large = std::exchange(small, std::move(smaller));
  }
  const double floor = bench_.margins.floor;
  const auto score = [&](const Measured& last, double first_count, double last_count) {
    const double ratio = std::log(last_count) - yardstick_.log_value(last.extent);
    const double before = std::log(first_count + floor / 2) - yardstick_.log_value(small->extent);
    const double ahead = ratio + steps_ahead * (ratio - before);
    return std::isfinite(ahead) ? ahead : -HUGE_VAL;
  };
  if (large && large->work.over_limit) {
    // Its counts are unknown, so the recipe is the champion of a place of its own.
    const double first_count = small->work.over_limit ? 0 : small->at(small->busiest());
    entrant.scores[derive_seed(0, describe(recipe))] =
        score(*large, first_count, bench_.search_limits.count);
  } else if (large && large->extent.length() >= 1.5 * small->extent.length()) {
    for (const auto& [place, count] : large->places) {
      if (count >= floor) entrant.scores[place] = score(*large, small->at(place), count);
    }
  }
  for (const auto* each : {&small, &large}) {
    if (*each && !(*each)->work.over_limit)
      entrant.rivals.push_back(
          {yardstick_.log_value((*each)->extent), (*each)->at((*each)->busiest())});
  }
  return entrant;
}

std::vector<std::shared_ptr<Population::Entrant>> Population::champions() const {
  std::vector<std::pair<double, std::shared_ptr<Entrant>>> held;
  held.reserve(champions_.size());
  for (const auto& [place, entrant] : champions_)
    held.emplace_back(entrant->scores.at(place), entrant);
  std::ranges::stable_sort(held, std::greater(), [](const auto& each) { return each.first; });
  std::vector<std::shared_ptr<Entrant>> result;
  for (const auto& [score, entrant] : held) {
    if (std::ranges::count(result, entrant) == 0) result.push_back(entrant);
  }
  return result;
}

void Population::try_more(std::size_t count, int jobs, std::vector<Rival>& rivals) {
  const auto parents = champions();
  std::vector<Recipe> recipes;
  while (recipes.size() < count) {
    const bool are_seeds_done = tried_ + recipes.size() >= seeds_.size();
    if (!waiting_.empty() && !(are_seeds_done && random_.one_in(5))) {
      recipes.push_back(std::move(waiting_.front()));
      waiting_.pop_front();
      continue;
    }
    // Drawing twice favours the better champions. Some mutants come from a seed, for variety.
    const Recipe parent = parents.empty() || random_.one_in(4)
                              ? random_.pick(seeds_)
                              : parents[random_.below(1 + random_.below(parents.size()))]->recipe;
    const Recipe other = random_.pick(seeds_);
    recipes.push_back(mutated(parent, other, random_));
  }
  std::vector<Entrant> entrants(count);
  parallel_for(count, jobs, [&](std::size_t i) { entrants[i] = evaluate(recipes[i]); });
  tried_ += count;
  for (Entrant& each : entrants) {
    const auto entrant = std::make_shared<Entrant>(std::move(each));
    rivals.insert(rivals.end(), entrant->rivals.begin(), entrant->rivals.end());
    for (const auto& [place, score] : entrant->scores) {
      std::shared_ptr<Entrant>& champion = champions_[place];
      if (!champion || score > champion->scores.at(place) + least_gain) champion = entrant;
    }
  }
}

std::optional<Recipe> Population::take_champion() {
  for (const auto& entrant : champions()) {
    if (!std::exchange(entrant->is_taken, true)) return entrant->recipe;
  }
  return std::nullopt;
}

}  // namespace sataudit::complexity
