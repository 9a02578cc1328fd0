#pragma once

#include "audit/catalogue.hpp"

namespace sataudit::papers {

// The built-in papers and controls.
const audit::Catalogue& catalogue();

}  // namespace sataudit::papers
