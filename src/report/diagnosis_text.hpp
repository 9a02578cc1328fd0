// What a hunt has seen inside a solver, in words.
#pragma once

#include "audit/examine/options.hpp"
#include "support/exhibit.hpp"

namespace sataudit::report {

// The stack of a crash, the lines to blame and the nearest case that passes, as far as the finding
// has them.
std::vector<Listing> diagnosis_listings(const evidence::Finding& finding);

// The share of the solver's lines that was reached, and what was never entered; or "".
std::string lines_sentence(const audit::Coverage& coverage);

}  // namespace sataudit::report
