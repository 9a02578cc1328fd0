#include "support/pattern.hpp"

#include <regex>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {

struct Pattern::Compiled {
  std::regex expression;
};

Pattern::Pattern(const std::string& expression, std::string_view what) {
  constexpr std::size_t longest = 500;  // its parser recurses too
  if (expression.size() > longest) fail("{} is longer than {} characters", what, longest);
  try {
    compiled_ = std::make_shared<Compiled>(Compiled{std::regex(expression)});
  } catch (const std::regex_error& error) {
    fail("{} '{}' is not a regular expression: {}", what, excerpt(expression), error.what());
  }
}

std::optional<Pattern::Match> Pattern::search(std::string_view line) const {
  line = line.substr(0, 1000);
  std::cmatch found;
  if (!std::regex_search(line.data(), line.data() + line.size(), found, compiled_->expression)) {
    return std::nullopt;
  }
  const auto view = [&](std::size_t i) { return line.substr(found.position(i), found.length(i)); };
  return Match{view(0),
               found.size() > 1 && found[1].matched ? std::optional(view(1)) : std::nullopt};
}

}  // namespace sataudit
