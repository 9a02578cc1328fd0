// The cells and numbers of a CSV file as spreadsheets save it, in any locale.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sataudit::complexity {

struct Record {
  std::size_t line = 0;            // where it starts
  std::vector<std::string> cells;  // unquoted and trimmed; none that is empty comes last
  bool unclosed = false;           // a quote opens and the text ends

  std::string_view cell(std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
};

// In the order in which they are tried.
inline constexpr std::array<char, 5> delimiters{';', '\t', ',', '|', ' '};

// Up to `most` records that are not blank. A space as delimiter stands for any run of white space.
std::vector<Record> split_records(std::string_view text, char delimiter, std::size_t most);

// The decimal mark, '.' or ',', that a number can only have been written with: none for "12", and
// none for "1,234", which may be either.
std::optional<char> evident_decimal_mark(std::string_view number);

// A finite number with this decimal mark. Thousands may be grouped by the other mark, a space or an
// apostrophe.
std::optional<double> parse_decimal(std::string_view number, char mark);

// Whether it is one with either mark.
bool is_decimal(std::string_view text);

}  // namespace sataudit::complexity
