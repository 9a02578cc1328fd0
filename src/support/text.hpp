#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sataudit {

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
// At most the last `count` lines of the trimmed text. A blank text has one empty line.
std::vector<std::string_view> last_lines(std::string_view text, std::size_t count);
std::vector<std::string_view> split_words(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

// Replaces in one pass from left to right. Where several pairs match, the first one applies.
std::string substitute(std::string_view text,
                       std::initializer_list<std::pair<std::string_view, std::string_view>> pairs);
// Puts a backslash before each of the `special` characters.
std::string backslashed(std::string_view text, std::string_view special);

// Each parser fails unless the whole text is one number, and ignores the locale. Numbers are
// finite.
std::optional<std::int64_t> parse_integer(std::string_view text);
std::optional<std::uint64_t> parse_count(std::string_view text);
std::optional<double> parse_number(std::string_view text);

// "1 clause", "14 clauses", "12,000 cases".
std::string count_of(std::uint64_t count, std::string_view noun);
std::string with_commas(std::uint64_t count);

// Valid UTF-8 that cannot steer a terminal: control characters and stray bytes become \xNN.
std::string printable(std::string_view text, bool keep_lines = false);

// The start of a text, for quoting it in a message.
std::string excerpt(std::string_view text, std::size_t length = 40);

// One word for a POSIX shell, quoted only if it needs to be.
std::string shell_word(std::string_view word);

// Those words as one command line.
std::string shell_line(const std::vector<std::string>& words);

// "unknown KIND 'NAME'", followed by the nearest known name or else by all of them.
std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known);

// Without the escape sequences that colour a terminal's text.
std::string without_colours(std::string_view line);

}  // namespace sataudit
