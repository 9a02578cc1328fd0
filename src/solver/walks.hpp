#pragma once

#include "solver/target.hpp"

namespace sataudit {

// WalkSAT and Papadimitriou's walk: controls for the instruments that judge randomised algorithms.
std::vector<Algorithm> control_walks();

}  // namespace sataudit
