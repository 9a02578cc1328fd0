// All tiny formulas as they can be written, with repeated literals, tautologies and repeated
// clauses. A slip in the code that reads or simplifies clauses often needs one exact sequence of
// literals, which random formulas seldom hit.
#pragma once

#include <vector>

#include "cnf/formula.hpp"

namespace sataudit::search {

// Some thousands, the simplest first. Variables are numbered in order of first use, and each clause
// has one to four literals.
const std::vector<Formula>& tiny_formulas();

}  // namespace sataudit::search
