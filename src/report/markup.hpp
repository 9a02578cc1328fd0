#pragma once

#include <string>
#include <string_view>

#include "support/text.hpp"

namespace sataudit::report {

// Text as it must stand in HTML, SVG or XML, in an element or in a quoted attribute.
inline std::string escape_markup(std::string_view text) {
  return substitute(
      printable(text, true),
      {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

}  // namespace sataudit::report
