#pragma once

#include "solver/target.hpp"

namespace sataudit {

// Algorithms whose behaviour is known. A test that misjudges one of them is itself broken.
std::vector<Algorithm> controls();

std::shared_ptr<const Solver> make_dpll(const Parameters& none);

}  // namespace sataudit
