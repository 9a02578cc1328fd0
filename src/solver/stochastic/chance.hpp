// Where a randomised algorithm gets its choices. In a run they come from a seed. When its Markov
// chain is derived, the same code is called once for each sequence of choices that it can make.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "support/random.hpp"
#include "support/require.hpp"

namespace sataudit {

// Goes through every sequence of choices of a piece of code, like an odometer:
//
//   AllDraws all_draws;
//   do {
//     Chance chance(all_draws);
//     code(chance);
//     use(all_draws.draws());
//   } while (all_draws.next());
class AllDraws {
 public:
  // One choice, which had the probability weight / total.
  struct Draw {
    std::size_t taken = 0;
    std::size_t options = 1;
    std::uint64_t weight = 1;
    std::uint64_t total = 1;
  };

  std::size_t below(std::size_t bound);
  std::size_t weighted(std::initializer_list<std::uint64_t> weights);

  const std::vector<Draw>& draws() const { return draws_; }
  // Moves to the next sequence. False after the last.
  bool next();

 private:
  Draw& draw(std::size_t options);

  std::vector<Draw> draws_;
  std::size_t used_ = 0;
};

class Chance {
 public:
  explicit Chance(std::uint64_t seed) : random_(seed) {}
  explicit Chance(AllDraws& all_draws) : random_(0), all_draws_(&all_draws) {}

  // Uniform on 0 .. bound-1.
  std::size_t below(std::size_t bound) {
    SATAUDIT_REQUIRE(bound > 0);
    return all_draws_ != nullptr ? all_draws_->below(bound) : random_.below(bound);
  }

  bool coin() { return below(2) == 1; }

  template <typename Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  // An index, with probability in proportion to its weight.
  std::size_t weighted(std::initializer_list<std::uint64_t> weights) {
    SATAUDIT_REQUIRE(std::max(weights) > 0);
    if (all_draws_ != nullptr) return all_draws_->weighted(weights);
    std::uint64_t total = 0;
    for (const std::uint64_t weight : weights) total += weight;
    const std::uint64_t drawn = random_.below(total);
    std::size_t index = 0;
    std::uint64_t passed = 0;
    for (const std::uint64_t weight : weights) {
      passed += weight;
      index += drawn >= passed ? 1 : 0;
    }
    return index;
  }

 private:
  Random random_;
  AllDraws* all_draws_ = nullptr;
};

// A probability that a user gives as a decimal is kept as a whole number of millionths, so that
// the chain has rational entries.
inline constexpr std::uint64_t million = 1'000'000;
std::uint64_t millionths(double probability);

}  // namespace sataudit
