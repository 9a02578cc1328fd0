#include "complexity/csv/numbers.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

std::optional<char> commoner_mark(const Sheet& sheet, std::size_t column) {
  std::map<std::optional<char>, std::size_t> votes;
  for (const Record& row : sheet.rows)
    ++votes[evident_decimal_mark(quantity_of(row.cell(column)).number)];
  if (votes['.'] + votes[','] == 0) return std::nullopt;
  return votes['.'] >= votes[','] ? '.' : ',';
}

// Where no number shows the mark, the delimiter does: semicolons go with decimal commas.
std::optional<char> mark_by_delimiter(const Sheet& sheet, std::size_t column) {
  const auto all_hold = [&](char mark) {
    return std::ranges::all_of(sheet.rows, [&](const Record& row) {
      const std::string_view number = quantity_of(row.cell(column)).number;
      return number.find(mark) != std::string_view::npos || !is_decimal(number);
    });
  };
  if (sheet.delimiter == ',' || all_hold('.')) return '.';
  return sheet.delimiter == ';' && all_hold(',') ? std::optional(',') : std::nullopt;
}

}  // namespace

std::optional<double> seconds_in(std::string_view unit) {
  static const std::map<std::string_view, double> units{
      {"ns", 1e-9}, {"us", 1e-6}, {"µs", 1e-6},   {"μs", 1e-6}, {"ms", 1e-3},
      {"s", 1},     {"sec", 1},   {"seconds", 1}, {"min", 60},  {"h", 3600}};
  const auto found = units.find(unit);
  return found == units.end() ? std::nullopt : std::optional(found->second);
}

Quantity quantity_of(std::string_view cell) {
  const bool at_least = cell.starts_with('>');
  if (at_least) cell = trim(cell.substr(cell.starts_with(">=") ? 2 : 1));
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  const std::string_view unit = trim(cell.substr(end));
  if (!seconds_in(unit)) return {at_least, cell};
  return {at_least, cell.substr(0, end), unit};
}

NumberReader::NumberReader(const Sheet& sheet, const ColumnList& columns, std::optional<char> mark)
    : sheet_(sheet) {
  std::optional<char> in_file = mark;
  for (const std::size_t column : columns) {
    marks_[column] = mark ? mark : commoner_mark(sheet, column);
    if (!in_file) in_file = marks_[column];
  }
  for (auto& [column, its_mark] : marks_) {
    if (!its_mark) its_mark = in_file ? in_file : mark_by_delimiter(sheet, column);
  }
}

double NumberReader::read(const Record& row, std::size_t column, std::string_view text) const {
  if (row.cell(column).empty()) sheet_.refuse(row, "no value in column " + sheet_.titles({column}));
  const std::optional<char> mark = marks_.at(column);
  const auto value = parse_decimal(text, mark.value_or('.'));
  const auto other = parse_decimal(text, mark == ',' ? '.' : ',');
  if (!mark && value != other) {
    sheet_.refuse(
        row, column,
        "may have decimals or thousands; say which with --decimal point or --decimal comma");
  }
  if (!value)
    sheet_.refuse(row, column,
                  other ? "has another decimal mark than the rest" : "is not a number");
  if (*value < 0) sheet_.refuse(row, column, "is negative");
  return *value;
}

}  // namespace sataudit::complexity
