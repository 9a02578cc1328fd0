// The recipes that the search for the worst case has tried, and the champion of each place among
// them.
#pragma once

#include <deque>

#include "complexity/worst/bench.hpp"

namespace sataudit::complexity {

class Population {
 public:
  // Finds two sizes at which typical formulas are cheap, and compares all recipes at those. The
  // bench and the yardstick must outlive the population.
  Population(WorkBench& bench, const Yardstick& yardstick, Form form, std::uint64_t seed);

  // Tries so many more recipes: the seeds, then their variants, and more and more mutants of the
  // champions. The result does not depend on `jobs`. Throws Expired.
  void try_more(std::size_t count, int jobs, std::vector<Rival>& rivals);
  // The most promising champion that has not been taken yet.
  std::optional<Recipe> take_champion();

  std::size_t tried() const { return tried_; }
  bool has_tried_seeds() const { return tried_ >= seeds_.size(); }
  bool has_tried_variants() const { return waiting_.empty(); }

 private:
  struct Entrant {
    Recipe recipe;
    std::map<PlaceId, double> scores;
    std::vector<Rival> rivals;
    bool is_taken = false;
  };

  Entrant evaluate(const Recipe& recipe) const;
  // Each with its best score among the places that it holds, the highest first.
  std::vector<std::shared_ptr<Entrant>> champions() const;

  WorkBench& bench_;
  const Yardstick& yardstick_;
  Random random_;
  std::vector<Recipe> seeds_;
  std::deque<Recipe> waiting_;
  int small_size_ = 0;
  int large_size_ = 0;
  std::size_t tried_ = 0;
  std::map<PlaceId, std::shared_ptr<Entrant>> champions_;
};

}  // namespace sataudit::complexity
