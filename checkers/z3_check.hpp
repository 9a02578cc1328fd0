// A check by Z3 that ends at a deadline.
#pragma once

#include <z3++.h>

#include <chrono>
#include <future>

#include "support/deadline.hpp"

namespace sataudit::checkers {

// Throws Expired, after which the solver's context must not be used again.
inline z3::check_result check_until(z3::solver& solver, const Deadline& deadline) {
  auto checking =
      std::async(std::launch::async, [&] { return Z3_solver_check(solver.ctx(), solver); });
  bool stopped = false;
  while (checking.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
    stopped = deadline.expired();
    if (stopped) Z3_interrupt(solver.ctx());
  }
  if (stopped) throw Expired();
  return z3::to_check_result(checking.get());
}

}  // namespace sataudit::checkers
