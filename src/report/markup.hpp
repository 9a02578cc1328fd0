#pragma once

#include <string>
#include <string_view>

namespace sataudit::report {

// Text as it must stand in HTML, SVG or XML, in an element or in a quoted attribute.
std::string escape_markup(std::string_view text);

}  // namespace sataudit::report
