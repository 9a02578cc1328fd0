// One finding, for pasting into a review.
#pragma once

#include <string>

#include "evidence/finding.hpp"

namespace sataudit::report {

// For a terminal, with the whole formula.
std::string entry_text(const evidence::Finding& finding);
std::string entry_markdown(const evidence::Finding& finding);
// A fragment that needs no package.
std::string entry_latex(const evidence::Finding& finding);

}  // namespace sataudit::report
