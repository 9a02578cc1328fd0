// Checks the proof that a solver writes, every step in order, whatever the solver answers: a
// wrongly learnt clause is a fault even where the answer is still right.
#pragma once

#include <string>

#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit::checkers {

struct StepsCheck {
  std::size_t bad_step = 0;  // the first that fails, from 1, deletions included; 0 if none does
  std::string reason;
  std::size_t steps = 0;  // that could be read
  std::string foreign;    // if not empty, the name of its format, which is not checked
  // These two slips are tolerated. Each is the first step that makes it, or 0.
  std::size_t deletes_absent = 0;      // it deletes a clause that is not there
  std::size_t uses_later_literal = 0;  // it is RAT, but not on its first literal
};

// With `must_refute`, the steps must also lead to a contradiction. Checking stops at the first
// contradiction. A proof that can be read in two ways fails only if it fails in both. Throws
// Expired.
StepsCheck check_solver_proof(const Formula& formula, std::string_view proof, bool must_refute,
                              const Deadline& deadline = {});

}  // namespace sataudit::checkers
