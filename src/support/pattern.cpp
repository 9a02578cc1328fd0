#include "support/pattern.hpp"

#include <re2/re2.h>

#include <regex>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

// The backtracking library recurses for each byte of a pattern and of a line.
constexpr std::size_t longest_pattern = 500;
constexpr std::size_t longest_backtracked_line = 1000;
constexpr std::int64_t most_steps = 5'000'000;

struct TooManySteps {};

// Counts each look at a byte.
struct CountingIterator {
  using iterator_category = std::bidirectional_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at = nullptr;
  std::int64_t* steps = nullptr;

  reference operator*() const {
    if (++*steps > most_steps) throw TooManySteps();
    return *at;
  }
  CountingIterator& operator++() { return ++at, *this; }
  CountingIterator& operator--() { return --at, *this; }
  CountingIterator operator++(int) { return {at++, steps}; }
  CountingIterator operator--(int) { return {at--, steps}; }
  bool operator==(const CountingIterator& other) const { return at == other.at; }
};

std::optional<Pattern::Match> backtrack(const std::regex& expression, std::string_view line,
                                        std::size_t from) {
  line = line.substr(0, from + longest_backtracked_line);
  std::int64_t steps = 0;
  std::match_results<CountingIterator> found;
  const auto flags =
      from > 0 ? std::regex_constants::match_prev_avail : std::regex_constants::match_default;
  if (!std::regex_search(CountingIterator{line.data() + from, &steps},
                         CountingIterator{line.data() + line.size(), &steps}, found, expression,
                         flags))
    return std::nullopt;
  Pattern::Match match{{found[0].first.at, found[0].second.at}};
  for (std::size_t i = 1; i < found.size(); ++i) {
    if (found[i].matched) match.groups.emplace_back(found[i].first.at, found[i].second.at);
  }
  return match;
}

}  // namespace

struct Pattern::Compiled {
  std::string name;
  std::unique_ptr<RE2> linear;
  std::optional<std::regex> backtracking;  // if set, `linear` has refused it
};

Pattern::Pattern(const std::string& expression, std::string_view what, bool any_case) {
  if (expression.size() > longest_pattern)
    fail("{} is longer than {} characters", what, longest_pattern);
  RE2::Options options;
  options.set_log_errors(false);
  options.set_case_sensitive(!any_case);
  Compiled compiled{fmt::format("{} '{}'", what, excerpt(expression)),
                    std::make_unique<RE2>(expression, options)};
  try {
    if (!compiled.linear->ok())
      compiled.backtracking.emplace(expression,
                                    any_case ? std::regex::icase : std::regex::ECMAScript);
  } catch (const std::regex_error&) {
    fail("{} is not a regular expression: {}", compiled.name, compiled.linear->error());
  }
  compiled_ = std::make_shared<Compiled>(std::move(compiled));
}

std::optional<Pattern::Match> Pattern::search(std::string_view line, std::size_t from) const {
  if (from > line.size()) return std::nullopt;
  try {
    if (compiled_->backtracking) return backtrack(*compiled_->backtracking, line, from);
  } catch (const TooManySteps&) {
    fail("{} takes too long on the line '{}'; write it without lookaheads and back-references",
         compiled_->name, excerpt(line));
  }
  const RE2& linear = *compiled_->linear;
  std::vector<re2::StringPiece> pieces(1 + linear.NumberOfCapturingGroups());
  if (!linear.Match({line.data(), line.size()}, from, line.size(), RE2::UNANCHORED, pieces.data(),
                    static_cast<int>(pieces.size())))
    return std::nullopt;
  Match match{{pieces[0].data(), pieces[0].size()}};
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    if (pieces[i].data() != nullptr) match.groups.emplace_back(pieces[i].data(), pieces[i].size());
  }
  return match;
}

std::string literal_pattern(std::string_view text) { return backslashed(text, "\\^$.|?*+()[]{}"); }

}  // namespace sataudit
