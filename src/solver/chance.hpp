// Where a randomised algorithm gets its choices. In a run they come from a seed. When its Markov
// chain is derived, the same code is called once for each sequence of choices that it can make.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "support/random.hpp"

namespace sataudit {

// Goes through every sequence of choices of a piece of code, like an odometer:
//
//   Script script;
//   do { Chance chance(script); code(chance); use(script.draws()); } while (script.next());
class Script {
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
  explicit Chance(Script& script) : random_(0), script_(&script) {}

  // Uniform on 0 .. bound-1. Requires bound > 0.
  std::size_t below(std::size_t bound) {
    return script_ != nullptr ? script_->below(bound) : random_.below(bound);
  }

  bool coin() { return below(2) == 1; }

  template <typename Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  // An index, with probability in proportion to its weight. Requires a weight above zero.
  std::size_t weighted(std::initializer_list<std::uint64_t> weights) {
    if (script_ != nullptr) return script_->weighted(weights);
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
  Script* script_ = nullptr;
};

// A probability that a user gives as a decimal is kept as a whole number of millionths, so that
// the chain has rational entries.
inline constexpr std::uint64_t million = 1'000'000;
std::uint64_t millionths(double probability);

}  // namespace sataudit
