#include "complexity/csv/find_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "complexity/csv/columns.hpp"
#include "complexity/csv/reshape.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t records_searched = 200;

struct Place {
  char delimiter = ',';
  std::optional<std::size_t> header;  // indices into the records
  std::size_t first_row = 0;
  std::tuple<bool, bool, std::size_t> merit;
};

std::ptrdiff_t count_numbers(const Record& record) {
  return record.cells[0].starts_with('#') ? 0 : std::ranges::count_if(record.cells, is_decimal);
}

// The cells without a comment sign before the first.
std::vector<std::string> as_header(const Record& record, char delimiter) {
  std::vector<std::string> header = record.cells;
  header[0] = std::string(
      trim(header[0].substr(std::min(header[0].find_first_not_of('#'), header[0].size()))));
  if (delimiter == ' ' && header[0].empty()) header.erase(header.begin());
  return header;
}

// Of the lines that name both columns, the header is the last before the data: a title may name
// them too. Without such a line, the table starts at the first row with two numbers.
std::optional<Place> place_of_table(std::string_view text, char delimiter,
                                    const TableOptions& options) {
  const std::vector<Record> records = split_records(text, delimiter, records_searched);
  Place place{delimiter};
  for (std::size_t i = 0; i < records.size(); ++i) {
    if (place.header && count_numbers(records[i]) > 0) break;
    if (names_size_and_cost(as_header(records[i], delimiter), options)) place.header = i;
  }
  const bool named = place.header.has_value();
  const auto is_row = [&](const Record& record) {
    return record.cells.size() > 1 && count_numbers(record) >= (named ? 1 : 2);
  };
  auto first = records.begin() + static_cast<std::ptrdiff_t>(place.header.value_or(0) + named);
  if (!named) first = std::ranges::find_if(records, is_row);
  if (!named && first == records.end()) return std::nullopt;
  place.first_row = static_cast<std::size_t>(first - records.begin());
  if (!named && place.first_row > 0 && first[-1].cells.size() > 1)
    place.header = place.first_row - 1;
  const auto rows = static_cast<std::size_t>(std::count_if(first, records.end(), is_row));
  place.merit = {rows > 0, named, rows};
  return place;
}

// A comment starts with '#', but so do a spreadsheet's errors and names such as "#12".
bool is_comment(const Record& record, bool starts_with_names) {
  const std::string& first = record.cells[0];
  const auto is_rule = [](const std::string& cell) {
    return cell.find_first_not_of("-=:+") == std::string::npos;
  };
  if (first.starts_with("```") || std::ranges::all_of(record.cells, is_rule)) return true;
  if (!first.starts_with('#') || first == "#N/A") return false;
  if (first.find(' ') != std::string::npos) return true;
  const bool numbered = starts_with_names && parse_count(first.substr(1));
  return !numbered && !first.ends_with('!') && !first.ends_with('?');
}

// Without a header, two columns of numbers are the size and the cost.
void number_columns(Sheet& sheet, TableOptions& options) {
  const Record& first = sheet.rows[0];
  for (const std::string& cell : first.cells) {
    const std::string number = std::to_string(sheet.header.size() + 1);
    sheet.header.push_back("column " + number);
    if (count_numbers(first) != 2 || !is_decimal(cell) || number == options.size ||
        std::ranges::count(options.costs, number) > 0)
      continue;
    if (options.size.empty()) {
      options.size = number;
    } else if (options.costs.empty()) {
      options.costs = {number};
    }
  }
  sheet.note(fmt::format("no header; the size is column {} and the cost column {}", options.size,
                         join(options.costs, ", ")));
}

Sheet plain_table(std::string_view text, const std::string& name, TableOptions& options) {
  std::optional<Place> best;
  for (const char delimiter : delimiters) {
    const auto place = place_of_table(text, delimiter, options);
    if (place && (!best || place->merit > best->merit)) best = place;
  }
  if (!best) {
    fail("{}: found no table with sizes and costs; name them with --size-column and --cost-column",
         name);
  }
  const Place place = *best;
  Sheet sheet{.name = name,
              .delimiter = place.delimiter,
              .rows = split_records(text, place.delimiter, SIZE_MAX)};
  if (place.header) {
    sheet.header = as_header(sheet.rows[*place.header], place.delimiter);
    sheet.header_line = sheet.rows[*place.header].line;
  }
  sheet.rows.erase(sheet.rows.begin(),
                   sheet.rows.begin() + static_cast<std::ptrdiff_t>(place.first_row));
  if (!place.header) number_columns(sheet, options);
  sheet.leave_out(
      [&](const Record& row) { return as_header(row, place.delimiter) == sheet.header; },
      "with the header again (if the parts are different solvers, give them a column 'solver')");
  const bool names = !sheet.numeric(0);
  std::erase_if(sheet.rows,
                [&](const Record& row) { return !row.unclosed && is_comment(row, names); });
  return sheet;
}

// Some programs write free text into the last column without quotes, so that a delimiter in the
// text makes the row too wide. A delimiter in an earlier cell, as in "0,5", does so too, but it
// also pushes a number into a column where a row of the right width has none.
void rejoin_last_cells(Sheet& sheet) {
  const std::size_t width = sheet.header.size();
  const auto fits = [&](const Record& row) { return row.cells.size() <= width; };
  const auto model = std::ranges::find_if(sheet.rows, fits);
  for (Record& row : sheet.rows) {
    if (row.unclosed) sheet.refuse(row, "a quote is never closed");
    if (fits(row)) continue;
    const auto shifted = [&](std::size_t column) {
      return is_decimal(row.cell(column)) &&
             (column + 1 == width || !is_decimal(model->cell(column)));
    };
    if (model == sheet.rows.end() || !sheet.columns_where(shifted).empty()) {
      sheet.refuse(row, fmt::format("{} cells under {} headers; put quotes around a cell that "
                                    "contains '{}'",
                                    row.cells.size(), width, sheet.delimiter));
    }
    for (std::size_t i = width; i < row.cells.size(); ++i)
      row.cells[width - 1] += sheet.delimiter + row.cells[i];
    row.cells.resize(width);
    sheet.note(
        fmt::format("some rows have more cells than the header, so the extra cells are read "
                    "as part of the last column, {}",
                    sheet.titles({width - 1})));
  }
}

}  // namespace

Sheet find_table(std::string_view text, const std::string& name, TableOptions& options) {
  if (text.starts_with("PK\3\4") || text.starts_with("\xd0\xcf\x11\xe0")) {
    fail("{}: this is a spreadsheet or an archive; save the table as CSV", name);
  }
  if (trim(text).starts_with('{') || text.starts_with("<?xml")) {
    fail(
        "{}: this is JSON or XML; write CSV, by hyperfine's --export-csv, Google Benchmark's "
        "--benchmark_format=csv or BenchExec's table-generator",
        name);
  }
  std::optional<Sheet> reshaped = benchexec_table(text, name, options);
  if (!reshaped) reshaped = runsolver_table(text, name);
  Sheet sheet = reshaped ? std::move(*reshaped) : plain_table(text, name, options);
  if (sheet.rows.empty()) sheet.refuse("no rows below the header");
  rejoin_last_cells(sheet);
  return sheet;
}

}  // namespace sataudit::complexity
