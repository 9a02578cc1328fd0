#pragma once

#include "solver/target.hpp"

namespace sataudit {

// Algorithms whose behaviour is known. An instrument that misjudges one of them is broken.
std::vector<Algorithm> controls();

std::shared_ptr<const Solver> make_dpll(const Parameters& none);

}  // namespace sataudit
