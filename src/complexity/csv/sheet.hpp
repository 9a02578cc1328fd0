// A table as cells under a header, with what must be said about how it is read.
#pragma once

#include <functional>

#include "complexity/csv/csv.hpp"

namespace sataudit::complexity {

using ColumnList = std::vector<std::size_t>;

struct Sheet {
  std::string name;  // of the file
  char delimiter = ',';
  std::vector<std::string> header;  // "column 1" and so on if the file has none
  std::size_t header_line = 0;      // 0 if it has none
  std::vector<Record> rows;
  std::vector<std::string> notes;

  // Each throws Error, of the form "NAME:LINE: cause".
  [[noreturn]] void refuse(std::string_view cause) const;
  [[noreturn]] void refuse(const Record& row, std::string_view cause) const;
  [[noreturn]] void refuse(const Record& row, std::size_t column, std::string_view cause) const;

  void note(const std::string& text);
  // Removes rows, with a note such as "left out 2 rows WHY, the first on line 7".
  void leave_out(const std::function<bool(const Record&)>& unwanted, std::string_view why);

  ColumnList columns_where(const std::function<bool(std::size_t)>& wanted) const;
  // "'size', 'time'".
  std::string titles(const ColumnList& columns) const;
  // The different cells in the order of the rows, but no more than `most` and one.
  std::vector<std::string_view> values(std::size_t column, std::size_t most) const;
  // Whether some cells are numbers, and at least half of those that are not empty.
  bool numeric(std::size_t column) const;
};

// "'a', 'b'", cut short where they are many or long.
std::string quoted_list(const std::vector<std::string_view>& texts);

}  // namespace sataudit::complexity
