// A Plot as SVG, which scales to its container and stays legible on a phone, and as text.
#pragma once

#include <string>

#include "support/exhibit.hpp"

namespace sataudit::report {

// One <svg> element with axes and legend, for a page that prints the caption itself. It has no ids,
// scripts or style sheets, so a page may hold many. Text and axes take the page's text colour.
std::string to_svg(const Plot& plot);

// The same as a file of its own: on white, with the caption above.
std::string to_svg_file(const Plot& plot);

// The caption, the plot in ASCII within 80 columns, and its legend. Bands are left out.
std::string to_text(const Plot& plot);

}  // namespace sataudit::report
