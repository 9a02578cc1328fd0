// Formulas and their evidence in words and symbols.
#pragma once

#include <string>
#include <vector>

#include "cnf/structure.hpp"
#include "evidence/finding.hpp"

namespace sataudit::report {

enum class Notation { plain, html, latex };

// Each clause in brackets; all but the last end in the sign for "and".
std::vector<std::string> clause_notations(const Formula& formula, Notation notation);

// Sentences on the formula's parity constraints and symmetries, in plain notation.
std::vector<std::string> structure_remarks(const Formula& formula, const Structure& structure);

// What the certificate shows; empty if there is none.
std::string certificate_sentence(const evidence::Finding& finding);

// One finding, for pasting into a review.

// For a terminal, with the whole formula.
std::string entry_text(const evidence::Finding& finding);
std::string entry_markdown(const evidence::Finding& finding);
// A fragment that needs no package.
std::string entry_latex(const evidence::Finding& finding);

}  // namespace sataudit::report
