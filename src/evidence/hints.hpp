// From DRUP to LRAT: replays by unit propagation each learnt clause that the empty clause needs,
// and writes down the clauses that took part.
#pragma once

#include <string>
#include <string_view>

#include "cnf/compact.hpp"
#include "support/deadline.hpp"

namespace sataudit::evidence {

// `drup` is a binary DRUP proof for used.formula. The LRAT proof that is returned has the original
// variable numbers. Throws Error if `drup` does not refute the formula, and Expired.
std::string add_hints(const Compact& used, std::string_view drup, const Deadline& deadline);

}  // namespace sataudit::evidence
