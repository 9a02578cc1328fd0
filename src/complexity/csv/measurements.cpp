#include "complexity/csv/measurements.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "complexity/csv/cutoffs.hpp"
#include "complexity/csv/find_table.hpp"
#include "complexity/csv/names.hpp"
#include "complexity/csv/runs.hpp"
#include "complexity/csv/solvers.hpp"
#include "complexity/csv/tools.hpp"
#include "complexity/csv/totals.hpp"
#include "support/encoding.hpp"

namespace sataudit::complexity {
namespace {

ColumnList columns_of_numbers(const Columns& columns) {
  ColumnList list = columns.costs;
  if (!columns.size_in_name) list.push_back(columns.size);
  if (columns.variables) list.push_back(*columns.variables);
  if (columns.clauses) list.push_back(*columns.clauses);
  return list;
}

// One for each row that remains.
std::vector<double> read_sizes(Sheet& sheet, const Columns& columns, const NumberReader& numbers,
                               const TableOptions& options, bool programs) {
  std::map<std::string, double, std::less<>> in_names;
  if (columns.size_in_name) {
    in_names = sizes_in_names(sheet, columns.size, options.size_pattern, programs);
  } else if (programs) {
    sheet.leave_out([&](const Record& row) { return row.cell(columns.size).empty(); },
                    "with no size in " + sheet.titles({columns.size}));
  }
  std::vector<double> sizes;
  for (const Record& row : sheet.rows) {
    sizes.push_back(columns.size_in_name ? in_names.find(row.cell(columns.size))->second
                                         : numbers.read(row, columns.size));
    if (sizes.back() <= 0 || sizes.back() > 1e30) sheet.refuse(row, columns.size, "is no size");
  }
  return sizes;
}

bool has_three_sizes(const Series& series) {
  std::set<double> sizes;
  for (const Observation& run : series.runs) sizes.insert(run.size);
  return sizes.size() >= 3;
}

// A solver with too few sizes for a fit may be none, or another one misspelt.
void question_solvers(Sheet& sheet, const Columns& columns, const std::vector<Series>& all) {
  std::vector<std::string_view> sparse;
  for (const Series& series : all) {
    if (!has_three_sizes(series)) sparse.emplace_back(series.solver);
  }
  if (sparse.empty()) return;
  const std::string text = fmt::format(
      "{} tells solvers apart, and there are fewer than three sizes for {}; if that is wrong, name "
      "another --solver-column, or 'none' to fit all runs together",
      sheet.titles(columns.solvers), quoted_list(sparse));
  if (sparse.size() == all.size()) sheet.refuse(text);
  sheet.note(text);
}

}  // namespace

Measurements parse_measurements(std::string bytes, const std::string& name, TableOptions options) {
  Sheet sheet = find_table(decode_text(std::move(bytes)), name, options);
  const Writer writer = follow_writer(sheet, options);
  const bool programs = writer == Writer::timer;
  const Columns columns = find_columns(sheet, options);
  if (writer != Writer::scale) leave_out_totals(sheet, columns);
  const NumberReader numbers(sheet, columns_of_numbers(columns), options.decimal_mark);
  const std::vector<double> sizes = read_sizes(sheet, columns, numbers, options, programs);
  const std::vector<std::string> solvers = solvers_of_rows(sheet, columns, sizes, programs);

  std::vector<Series> all;
  ColumnList statuses;
  for (const std::size_t cost : columns.costs) {
    RunReader reader(sheet, columns, cost, options, numbers);
    std::map<std::string_view, std::size_t> index;
    for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
      const auto [entry, is_new] = index.emplace(solvers[i], all.size());
      if (is_new) all.push_back({solvers[i], sheet.header[cost]});
      if (is_new && columns.costs.size() > 1)
        all.back().solver += (solvers[i].empty() ? "" : ", ") + sheet.header[cost];
      reader.read(sheet.rows[i], sizes[i], all[entry->second]);
    }
    reader.conclude();
    for (const std::size_t column : reader.statuses()) statuses.push_back(column);
  }
  if (all.size() > columns.costs.size()) question_solvers(sheet, columns, all);
  if (writer != Writer::scale) note_unused_columns(sheet, columns, statuses, sizes, solvers);
  settle_cutoffs(sheet, all, options.cutoff);
  return {name, columns.size_in_name ? "size" : sheet.header[columns.size], std::move(all),
          std::move(sheet.notes)};
}

}  // namespace sataudit::complexity
