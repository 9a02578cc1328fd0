// The numbers of a table's columns, each column with its decimal mark.
#pragma once

#include <map>

#include "complexity/csv/sheet.hpp"

namespace sataudit::complexity {

// A cell such as ">1.5 ms", taken apart.
struct Quantity {
  bool at_least = false;
  std::string_view number;
  std::string_view unit;  // of time; empty if there is none
};

Quantity quantity_of(std::string_view cell);
// Nothing for what is no unit of time.
std::optional<double> seconds_in(std::string_view unit);

class NumberReader {
 public:
  // Finds the decimal marks of these columns, unless one is given.
  NumberReader(const Sheet& sheet, const ColumnList& columns, std::optional<char> mark);

  // The cell, or the part of it that is its `text`. Throws Error unless it is zero or more.
  double read(const Record& row, std::size_t column, std::string_view text) const;
  double read(const Record& row, std::size_t column) const {
    return read(row, column, row.cell(column));
  }

 private:
  const Sheet& sheet_;
  std::map<std::size_t, std::optional<char>> marks_;  // by column; none if it cannot be told
};

}  // namespace sataudit::complexity
