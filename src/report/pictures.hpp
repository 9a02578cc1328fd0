// Drawings of small formulas and of matrices, as SVG.
#pragma once

#include <string>

#include "cnf/structure.hpp"
#include "support/exhibit.hpp"

namespace sataudit::report {

std::string grid_svg(const Grid& grid);

// One row for each clause and one column for each variable.
std::string incidence_svg(const Formula& formula);

struct Picture {
  std::string svg;  // empty if there is nothing to show
  std::string caption;
};

// The graph of the formula's parity constraints, or else its variables on a circle that a symmetry
// turns.
Picture structure_picture(const Formula& formula, const Structure& structure);

// A file of its own, with both drawings side by side. Throws Error if the formula is too large.
std::string formula_svg(const Formula& formula);

inline bool is_drawable(const Formula& formula) {
  return !formula.empty() && formula.size() <= 48 && formula.variables() <= 48;
}

}  // namespace sataudit::report
