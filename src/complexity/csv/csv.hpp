// Splits the text of a CSV file into cells, and parses numbers as spreadsheets in any locale write
// them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sataudit::complexity {

struct Record {
  std::size_t line = 0;            // where the record starts
  std::vector<std::string> cells;  // unquoted and trimmed, without empty cells at the end
  bool unclosed = false;           // the text ends inside quotes

  std::string_view cell(std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
};

// Where two delimiters fit a file equally well, the earlier one is chosen.
inline constexpr std::array<char, 5> delimiters{';', '\t', ',', '|', ' '};

// Up to `most` records that are not blank. A space as delimiter stands for any run of white space.
std::vector<Record> split_records(std::string_view text, char delimiter, std::size_t most);

// A finite number with this decimal mark, '.' or ','. Thousands may be grouped by the other mark, a
// space or an apostrophe.
std::optional<double> parse_decimal(std::string_view number, char mark);

// Whether the text is a number with either decimal mark.
bool is_decimal(std::string_view text);

// The parts of a cell such as ">1.5 ms".
struct Quantity {
  bool at_least = false;
  std::string_view number;
  std::string_view unit;  // of time; empty if there is none
};
Quantity quantity_of(std::string_view cell);

// How many seconds the unit has, or nothing if it is not a unit of time.
std::optional<double> seconds_in(std::string_view unit);

}  // namespace sataudit::complexity
