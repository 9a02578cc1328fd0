// From DRUP to LRAT: replays by unit propagation each learnt clause that the empty clause needs,
// and writes down the clauses that took part.
#pragma once

#include <string>
#include <string_view>

#include "cnf/compact.hpp"
#include "support/deadline.hpp"

namespace sataudit::evidence {

// `drup` is in the binary format, and of used.formula; the result is in the old numbers. Throws
// Error if it does not refute the formula, and Expired.
std::string add_hints(const Compact& used, std::string_view drup, const Deadline& deadline);

}  // namespace sataudit::evidence
