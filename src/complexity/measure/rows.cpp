#include "complexity/measure/rows.hpp"

#include <algorithm>
#include <cmath>

#include "complexity/csv/tools.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t fixed_columns = 7;

std::string quoted_cell(const std::string& text) {
  std::string cell;
  for (const char c : printable(text)) cell += c == '"' ? "\"\"" : std::string(1, c);
  return cell.find_first_of(",;\"") == std::string::npos ? cell : '"' + cell + '"';
}

}  // namespace

std::vector<std::string> to_csv_lines(const std::vector<Row>& rows,
                                      const std::vector<std::string>& counters) {
  std::vector<std::string> lines{"item,size,variables,clauses,cost,censored,tries"};
  for (const Row& row : rows) {
    lines.push_back(fmt::format("{},{},{},{},{},{:d},{}", row.item, row.size, row.variables,
                                row.clauses, row.reading.cost, row.reading.censored,
                                row.reading.tries));
  }
  for (const std::string& counter : counters) {
    lines[0] += ',' + quoted_cell(std::string(one_run_prefix) + counter);
    const std::vector<Observation> counts = first_runs_of(rows, counter);
    for (std::size_t i = 0; i < rows.size(); ++i)
      lines[i + 1] += fmt::format(",{}", counts[i].cost);
  }
  return lines;
}

std::vector<Row> from_csv_lines(const std::vector<std::string>& lines, const std::string& counter) {
  const std::vector<Record> records = split_records(join(lines, "\n"), ',', SIZE_MAX);
  std::vector<Row> rows;
  for (std::size_t i = 1; i < records.size(); ++i) {
    const std::vector<std::string>& header = records[0].cells;
    const auto value = [&](std::size_t column, double most = HUGE_VAL) {
      const std::string_view cell = records[i].cell(column);
      const double number = cell == "inf" ? HUGE_VAL : parse_number(cell).value_or(-1);
      if (number < 0 || number > most) fail("row {} of the checkpoint is damaged", i);
      return number;
    };
    Row row{.item = static_cast<std::uint64_t>(value(0, 1e15)),
            .size = static_cast<int>(value(1, 1e9)),
            .variables = static_cast<int>(value(2, 1e9)),
            .clauses = static_cast<std::size_t>(value(3, 1e15)),
            .reading = {counter, value(4), value(5, 1) != 0,
                        static_cast<std::uint64_t>(value(6, 1e15))}};
    for (std::size_t column = fixed_columns; column < header.size(); ++column) {
      if (!header[column].starts_with(one_run_prefix)) fail("the checkpoint's header is damaged");
      if (std::isinf(value(column))) continue;
      row.reading.first_run.push_back(
          {header[column].substr(one_run_prefix.size()), value(column)});
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace sataudit::complexity
