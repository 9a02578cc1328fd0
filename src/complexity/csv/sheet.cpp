#include "complexity/csv/sheet.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {

void Sheet::refuse(const Record& row, std::string_view cause) const {
  fail("{}:{}: {}", name, row.line, cause);
}

void Sheet::refuse(const Record& row, std::size_t column, std::string_view cause) const {
  const std::string cell =
      row.cell(column).empty() ? "the empty cell" : quoted_list({row.cell(column)});
  refuse(row, fmt::format("{} in column {} {}", cell, titles({column}), cause));
}

void Sheet::leave_out(const std::function<bool(const Record&)>& unwanted, std::string_view why) {
  const auto first = std::ranges::find_if(rows, unwanted);
  if (first == rows.end()) return;
  const std::size_t line = first->line;
  const std::size_t count = std::erase_if(rows, unwanted);
  const std::string text = fmt::format("left out {} {}, {}on line {}", count_of(count, "row"), why,
                                       count > 1 ? "the first " : "", line);
  if (rows.empty()) refuse("no row remains: " + text);
  note("{}", text);
}

ColumnList Sheet::columns_where(const std::function<bool(std::size_t)>& wanted) const {
  ColumnList columns;
  for (std::size_t column = 0; column < header.size(); ++column) {
    if (wanted(column)) columns.push_back(column);
  }
  return columns;
}

std::string Sheet::titles(const ColumnList& columns) const {
  std::vector<std::string_view> texts;
  for (const std::size_t column : columns) texts.emplace_back(header[column]);
  return quoted_list(texts);
}

std::vector<std::string_view> Sheet::values(std::size_t column, std::size_t most) const {
  std::vector<std::string_view> cells;
  for (const Record& row : rows) {
    if (!contains(cells, row.cell(column))) cells.push_back(row.cell(column));
    if (cells.size() > most) break;
  }
  return cells;
}

bool Sheet::numeric(std::size_t column) const {
  constexpr std::size_t enough_cells = 1000;  // to tell, without parsing all of a long table
  std::size_t numbers = 0;
  std::size_t filled = 0;
  for (auto row = rows.begin(); row != rows.end() && filled < enough_cells; ++row) {
    numbers += is_decimal(row->cell(column));
    filled += !row->cell(column).empty();
  }
  return numbers > 0 && 2 * numbers >= filled;
}

double Sheet::number(const Record& row, std::size_t column, std::string_view part) const {
  const std::string_view text = part.empty() ? row.cell(column) : part;
  const auto mark = own_marks.contains(column) ? own_marks.at(column) : decimal_mark;
  const auto value = parse_decimal(text, mark.value_or('.'));
  if (!is_decimal(text)) refuse(row, column, "is not a number");
  if (!mark && value != parse_decimal(text, ','))
    refuse(row, column,
           "could be a fraction or thousands; pass --decimal point or --decimal comma");
  if (!value) refuse(row, column, "has a different decimal mark from the other numbers");
  if (*value < 0) refuse(row, column, "is negative");
  return *value;
}

std::string quoted_list(const std::vector<std::string_view>& texts) {
  constexpr std::size_t most = 20;  // keeps a message to a few lines
  std::vector<std::string> quoted;
  for (const std::string_view text : texts) {
    if (quoted.size() < most) quoted.push_back("'" + excerpt(text) + "'");
  }
  return join(quoted, ", ") + (texts.size() > most ? " and more" : "");
}

}  // namespace sataudit::complexity
