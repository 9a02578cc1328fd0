// Takes a count from a solver's own statistics, such as "c conflicts: 1234 (56 per second)".
#include <regex>

#include "complexity/csv.hpp"
#include "complexity/meter.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {

std::function<std::optional<double>(const std::string&)> count_reader(const std::string& pattern) {
  // std::regex recurses once a character, in the pattern and in the text.
  constexpr std::size_t longest = 500;
  if (pattern.size() > longest) fail("the count pattern is longer than {} characters", longest);
  std::regex wanted;
  try {
    wanted.assign(pattern);
  } catch (const std::regex_error& error) {
    fail("the count pattern '{}' is not a regular expression: {}", excerpt(pattern), error.what());
  }
  const std::regex number(R"(\d+(,\d{3})*(\.\d+)?([eE][-+]?\d+)?)");
  return [wanted, number](const std::string& output) -> std::optional<double> {
    const std::vector<std::string_view> lines = split(output, '\n');
    for (auto each = lines.rbegin(); each != lines.rend(); ++each) {
      const std::string line(trim(each->substr(0, longest)));
      std::smatch match;
      if (!std::regex_search(line, match, wanted)) continue;
      const std::string text = match.size() > 1 ? match.str(1) : line.substr(match.position());
      if (std::regex_search(text, match, number)) return parse_decimal(match.str(), '.');
    }
    return std::nullopt;
  };
}

}  // namespace sataudit::complexity
