#pragma once

#include <string>

#include "support/exhibit.hpp"

namespace sataudit::report {

// The caption, the plot in ASCII within 80 columns, and its legend. Bands are left out.
std::string to_text(const Plot& plot);

}  // namespace sataudit::report
