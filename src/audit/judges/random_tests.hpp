// The kind of claim that says: the author's tests on random formulas showed no error.
#pragma once

#include "audit/claim.hpp"
#include "support/random.hpp"

namespace sataudit::audit {

struct RandomTests {
  std::function<Formula(Random&)> draw;
  std::string range;           // of what is drawn, as in "3 to 15 variables"
  std::uint64_t formulas = 0;  // 25 times as many if thorough
};

// Repeats the experiment on fewer formulas. An error leaves the claim inconclusive, as it does not
// show that the paper's own sample had one.
Ruling judge_random_tests(const Target& target, const RandomTests& tests, const Context& context);

}  // namespace sataudit::audit
