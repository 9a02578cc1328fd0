// A table as rows of cells under a header. Each step of reading looks up cells here, and leaves its
// notes for the user here.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>

#include "complexity/csv/csv.hpp"
#include "complexity/csv/words.hpp"

namespace sataudit::complexity {

using ColumnList = std::vector<std::size_t>;

struct Sheet {
  std::string name;  // of the file
  char delimiter = ',';
  std::optional<char> decimal_mark;       // nothing if the table leaves it open
  std::map<std::size_t, char> own_marks;  // of the columns whose numbers show their own mark
  std::vector<std::string> header;        // "column 1" and so on if the file has none
  std::size_t header_line = 0;            // 0 if the file has no header
  std::vector<Record> rows;
  std::vector<std::string> notes;

  // Each throws Error, of the form "NAME:LINE: cause".
  [[noreturn]] void refuse(std::string_view cause) const {
    refuse({std::max<std::size_t>(header_line, 1)}, cause);
  }
  [[noreturn]] void refuse(const Record& row, std::string_view cause) const;
  [[noreturn]] void refuse(const Record& row, std::size_t column, std::string_view cause) const;

  // Keeps each text once.
  template <typename... Args>
  void note(fmt::format_string<Args...> format, Args&&... args) {
    const std::string text = fmt::format(format, std::forward<Args>(args)...);
    if (std::ranges::count(notes, text) == 0) notes.push_back(text);
  }
  // Removes rows, with a note such as "left out 2 rows WHY, the first on line 7".
  void leave_out(const std::function<bool(const Record&)>& unwanted, std::string_view why);

  ColumnList columns_where(const std::function<bool(std::size_t)>& wanted) const;
  Words title(std::size_t column) const { return Words(header[column]); }
  // The headers for a message: "'size', 'time'".
  std::string titles(const ColumnList& columns) const;
  // The distinct cells of a column, in the order of the rows. Stops when it has more than `most`.
  std::vector<std::string_view> values(std::size_t column, std::size_t most) const;
  // Whether at least half of the cells that are not empty are numbers.
  bool numeric(std::size_t column) const;
  // Parses the cell, or `part` of it if that is given. Throws Error unless it is zero or more.
  double number(const Record& row, std::size_t column, std::string_view part = {}) const;
};

// "'a', 'b'", cut short where the texts are many or long.
std::string quoted_list(const std::vector<std::string_view>& texts);

bool contains(const auto& range, const auto& value) {
  return std::ranges::find(range, value) != range.end();
}

}  // namespace sataudit::complexity
