#include "report/markup.hpp"

#include "support/text.hpp"

namespace sataudit::report {

std::string escape_markup(std::string_view text) {
  std::string result;
  for (const char c : printable(text, true)) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      result += c;
    } else {
      result += c == '&'   ? "&amp;"
                : c == '<' ? "&lt;"
                : c == '>' ? "&gt;"
                : c == '"' ? "&quot;"
                           : "&#39;";
    }
  }
  return result;
}

}  // namespace sataudit::report
