// From DRUP to LRAT: replays by unit propagation each learnt clause that the empty clause needs,
// and writes down the clauses that took part.
#pragma once

#include <string>
#include <string_view>

#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit::evidence {

// `drup` is in the binary format. Throws Error if it does not refute the formula, and Expired.
std::string add_hints(const Formula& formula, std::string_view drup, const Deadline& deadline);

}  // namespace sataudit::evidence
