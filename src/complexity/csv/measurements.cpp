#include "complexity/csv/measurements.hpp"

#include <set>

#include "complexity/csv/cutoffs.hpp"
#include "complexity/csv/steps.hpp"
#include "support/encoding.hpp"

namespace sataudit::complexity {
namespace {

// A number such as "0,5", which only one decimal mark can explain, votes for that mark, in its
// column and in the whole table. Without votes, a mark that is in every number of its column is the
// decimal mark, if the delimiter usually goes with it.
std::optional<char> find_decimal_mark(Sheet& sheet, const Columns& columns) {
  std::map<char, std::size_t> votes;
  std::map<char, bool> throughout{{'.', true}, {',', sheet.delimiter == ';'}};
  const auto is_read = [&](std::size_t i) {
    return contains(columns.costs, i) || i == columns.variables || i == columns.clauses ||
           (i == columns.size && !columns.size_in_name);
  };
  for (const std::size_t column : sheet.columns_where(is_read)) {
    std::map<char, std::size_t> own;
    std::set<char> marks;  // a space stands for a number without a mark
    for (const Record& row : sheet.rows) {
      const std::string_view number = quantity_of(row.cell(column)).number;
      const bool point = parse_decimal(number, '.').has_value();
      const bool comma = parse_decimal(number, ',').has_value();
      if (point != comma) ++own[point ? '.' : ','];
      if (point || comma)
        marks.insert(contains(number, '.') ? '.' : contains(number, ',') ? ',' : ' ');
    }
    for (const auto& [mark, count] : own) votes[mark] += count;
    if (!own.empty()) sheet.own_marks[column] = own['.'] >= own[','] ? '.' : ',';
    for (auto& [mark, holds] : throughout)
      holds = holds && (marks.empty() || marks == std::set{' '} || marks == std::set{mark});
  }
  if (!votes.empty()) return votes['.'] >= votes[','] ? '.' : ',';
  if (sheet.delimiter == ',' || throughout['.']) return '.';
  return throughout[','] ? std::optional(',') : std::nullopt;
}

}  // namespace

Measurements parse_measurements(std::string bytes, const std::string& name, TableOptions options) {
  Sheet sheet = find_table(decode_text(std::move(bytes)), name, options);
  const Writer writer = follow_writer(sheet, options);
  const bool programs = writer == Writer::timer;
  const Columns columns = find_columns(sheet, options);
  sheet.decimal_mark =
      options.decimal_mark ? options.decimal_mark : find_decimal_mark(sheet, columns);
  if (writer != Writer::scale) leave_out_totals(sheet, columns);
  const std::vector<double> sizes = read_sizes(sheet, columns, options.size_pattern, programs);
  const std::vector<std::string> solvers = solvers_of_rows(sheet, columns, sizes, programs);

  std::vector<Series> all;
  ColumnList status_columns;
  for (const std::size_t cost : columns.costs) {
    const std::vector<StatusColumn> statuses = find_status_columns(sheet, columns, cost, options);
    for (const StatusColumn& status : statuses) status_columns.push_back(status.column);
    for (Series& series : read_runs(sheet, columns, cost, statuses, sizes, solvers, options)) {
      if (columns.costs.size() > 1)
        series.solver += (series.solver.empty() ? "" : ", ") + series.cost_name;
      all.push_back(std::move(series));
    }
  }
  if (all.size() > columns.costs.size()) question_solvers(sheet, columns, all);
  if (writer != Writer::scale) note_unused_columns(sheet, columns, status_columns, sizes, solvers);
  settle_cutoffs(sheet, all, options.cutoff);
  return {name, columns.size_in_name ? "size" : sheet.header[columns.size], std::move(all),
          std::move(sheet.notes)};
}

}  // namespace sataudit::complexity
