// A bound on the chance that a randomised algorithm solves the formulas of a family, as an archive
// entry records it. The numbers are fractions, written as "4/5".
#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace sataudit::evidence {

// On member k of the family, success within T steps has probability at most start^k + T drift^k.
struct SuccessBound {
  std::string family;
  std::map<std::string, std::string> potential;  // a factor for each thing that is counted
  std::string start;
  std::string drift;
  // The entry's formula is member `size`, the budget on it is `steps`, and there the bound is below
  // `at_most`.
  std::uint64_t size = 0;
  std::uint64_t steps = 0;
  std::string at_most;

  bool operator==(const SuccessBound&) const = default;
};

// "(4/5)^k + T (43/50)^k".
std::string expression_of(const SuccessBound& bound);

// "finds a model within its 2,400 steps with probability at most 1/1000000".
std::string describe(const SuccessBound& bound);

}  // namespace sataudit::evidence
