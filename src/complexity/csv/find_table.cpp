#include "complexity/csv/steps.hpp"

#include <tuple>

#include "complexity/csv/columns.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::ptrdiff_t records_searched = 200;  // for the header; no preamble is longer

std::ptrdiff_t count_numbers(const Record& record) {
  return record.cells[0].starts_with('#') ? 0 : std::ranges::count_if(record.cells, is_decimal);
}

// The cells without a comment sign before the first.
std::vector<std::string> as_header(const Record& record, char delimiter) {
  std::vector<std::string> header = record.cells;
  header[0] = std::string(trim(header[0].erase(0, header[0].find_first_not_of('#'))));
  if (delimiter == ' ' && header[0].empty()) header.erase(header.begin());
  return header;
}

// Of the lines that name a size and a cost, the header is the last before the data, since a title
// may name them too. Without such a line, the data start at the first line with two numbers.
Sheet split_sheet(std::string_view text, char delimiter, std::size_t most,
                  const TableOptions& options) {
  Sheet sheet{.delimiter = delimiter, .rows = split_records(text, delimiter, most)};
  const auto begin = sheet.rows.begin();
  const auto end = begin + std::min(records_searched, std::ssize(sheet.rows));
  auto data = begin;
  for (auto row = begin; row != end && (data == begin || count_numbers(*row) == 0); ++row) {
    if (names_size_and_cost(as_header(*row, delimiter), options)) data = row + 1;
  }
  const bool named = data != begin;
  if (!named)
    data = std::find_if(begin, end, [](const Record& row) { return count_numbers(row) > 1; });
  if (named || (data != begin && data[-1].cells.size() > 1)) {
    sheet.header = as_header(data[-1], delimiter);
    sheet.header_line = data[-1].line;
  }
  sheet.rows.erase(begin, data);
  return sheet;
}

// A comment starts with '#', but so do a spreadsheet's errors, such as "#DIV/0!", and names such as
// "#12". Markdown's fences and rules count as comments too.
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
        contains(options.costs, number))
      continue;
    if (options.size.empty()) {
      options.size = number;
    } else if (options.costs.empty()) {
      options.costs = {number};
    }
  }
  sheet.note(
      "the table has no header, so the size is read from column {} and the cost from column {}",
      options.size, join(options.costs, ", "));
}

Sheet plain_table(std::string_view text, const std::string& name, TableOptions& options) {
  // The best delimiter yields some rows of data, then a known header, and then the most rows.
  const auto merit = [&](char delimiter) {
    const Sheet top = split_sheet(text, delimiter, records_searched, options);
    const bool named = names_size_and_cost(top.header, options);
    const auto rows = std::ranges::count_if(top.rows, [&](const Record& row) {
      return row.cells.size() > 1 && count_numbers(row) >= (named ? 1 : 2);
    });
    return std::tuple(rows > 0, named, rows);
  };
  const char delimiter = std::ranges::max(delimiters, {}, merit);
  if (merit(delimiter) == std::tuple(false, false, 0))
    fail("{}: found no table of sizes and costs; try --size-column and --cost-column", name);
  Sheet sheet = split_sheet(text, delimiter, SIZE_MAX, options);
  sheet.name = name;
  if (sheet.header.empty()) number_columns(sheet, options);
  sheet.leave_out(
      [&](const Record& row) { return as_header(row, delimiter) == sheet.header; },
      "repeating the header (if the parts are different solvers, add a column 'solver')");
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
  // Without a header the true width is unknown, and between spaces an empty cell vanishes.
  const bool aligned = model != sheet.rows.end() && sheet.header_line > 0 && sheet.delimiter != ' ';
  for (Record& row : sheet.rows) {
    if (row.unclosed) sheet.refuse(row, "a quote is never closed");
    if (fits(row)) continue;
    const auto shifted = [&](std::size_t column) {
      return is_decimal(row.cell(column)) &&
             (column + 1 == width || !is_decimal(model->cell(column)));
    };
    if (!aligned || !sheet.columns_where(shifted).empty()) {
      sheet.refuse(
          row, fmt::format("{} cells under {} headers; put quotes around a cell that contains '{}'",
                           row.cells.size(), width, sheet.delimiter));
    }
    for (std::size_t i = width; i < row.cells.size(); ++i)
      row.cells[width - 1] += sheet.delimiter + row.cells[i];
    row.cells.resize(width);
    sheet.note(
        "some rows have more cells than the header, so the extra cells are read as part of the "
        "last column, {}",
        sheet.titles({width - 1}));
  }
}

}  // namespace

Sheet find_table(std::string_view text, const std::string& name, TableOptions& options) {
  // These are the signatures of ZIP, which XLSX and ODS use, and of the older XLS.
  if (text.starts_with("PK\3\4") || text.starts_with("\xd0\xcf\x11\xe0"))
    fail("{}: this is a spreadsheet or an archive; save the table as CSV", name);
  if (trim(text).starts_with('{') || text.starts_with("<?xml")) {
    fail(
        "{}: this is JSON or XML, but CSV is needed; use hyperfine's --export-csv, Google "
        "Benchmark's --benchmark_format=csv or BenchExec's table-generator",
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
