// Linear equations and inequalities, solved exactly, in Z3's rationals.
#pragma once

#include <string>
#include <vector>

#include "support/deadline.hpp"

namespace sataudit {

struct LinearSystem {
  struct Term {
    int factor = 1;
    std::size_t unknown = 0;
  };
  // The sum of the terms equals the constant, or is at least that.
  struct Row {
    std::vector<Term> terms;
    int constant = 0;
    bool at_least = false;
  };

  std::size_t unknowns = 0;  // none of which may be negative
  std::vector<Row> rows;
};

// Fills `point`, unless that is null, with a solution, such as {"1/2", "0"}. Throws Expired.
bool is_feasible(const LinearSystem& system, const Deadline& deadline,
                 std::vector<std::string>* point = nullptr);

}  // namespace sataudit
