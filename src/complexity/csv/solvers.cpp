#include "complexity/csv/steps.hpp"

#include <set>

namespace sataudit::complexity {
namespace {

constexpr std::size_t most_groups = 20;  // a column with more distinct cells is data about the runs
constexpr std::size_t sizes_for_a_fit = 3;  // every law of growth passes through two points

std::vector<std::string> cells_in(const Sheet& sheet, std::size_t column, bool as_shapes) {
  std::vector<std::string> cells;
  cells.reserve(sheet.rows.size());
  for (const Record& row : sheet.rows)
    cells.push_back(as_shapes ? shape_of(row.cell(column)) : std::string(row.cell(column)));
  return cells;
}

// Whether some two rows have the same solver but different labels.
bool splits(const std::vector<std::string>& solvers, const std::vector<std::string>& labels) {
  std::map<std::string_view, std::string_view> first_label;
  for (std::size_t i = 0; i < solvers.size(); ++i) {
    if (first_label.emplace(solvers[i], labels[i]).first->second != labels[i]) return true;
  }
  return false;
}

}  // namespace

std::vector<std::string> solvers_of_rows(const Sheet& sheet, const Columns& columns,
                                         const std::vector<double>& sizes, bool programs) {
  std::vector<std::string> solvers(sheet.rows.size());
  for (const std::size_t column : columns.solvers) {
    const std::vector<std::string> labels = column == columns.name && !programs
                                                ? cells_in(sheet, column, true)
                                                : without_sizes(sheet, column, sizes);
    if (!splits(solvers, labels)) continue;
    const std::string prefix = sheet.numeric(column) ? sheet.header[column] + " " : "";
    for (std::size_t i = 0; i < solvers.size(); ++i) {
      const std::string label = prefix + labels[i];
      solvers[i] += (solvers[i].empty() ? "" : ", ") + (label.empty() ? "(blank)" : label);
    }
  }
  return solvers;
}

void question_solvers(Sheet& sheet, const Columns& columns, const std::vector<Series>& all) {
  std::vector<std::string_view> sparse;
  for (const Series& series : all) {
    std::set<double> sizes;
    for (const Observation& run : series.runs) sizes.insert(run.size);
    if (sizes.size() < sizes_for_a_fit) sparse.emplace_back(series.solver);
  }
  if (sparse.empty()) return;
  const std::string text = fmt::format(
      "the solvers' names are read from {}, but a fit needs {} sizes and there are fewer sizes for "
      "{}; --solver-column names another column, or 'none' to fit all runs together",
      sheet.titles(columns.solvers), sizes_for_a_fit, quoted_list(sparse));
  if (sparse.size() == all.size()) sheet.refuse(text);
  sheet.note("{}", text);
}

void note_unused_columns(Sheet& sheet, const Columns& columns, const ColumnList& statuses,
                         const std::vector<double>& sizes,
                         const std::vector<std::string>& solvers) {
  for (std::size_t column = 0; column < sheet.header.size(); ++column) {
    // Instance names of several shapes may be several families of formulas.
    const bool names = column == columns.name && !contains(columns.solvers, column);
    const Words title = sheet.title(column);
    const bool explained = columns.has(column) || contains(statuses, column) ||
                           is_not_about_the_run(title) ||
                           title.hold("seed|rep|repeat|repetition|trial|index|id|message") ||
                           title.are("run|try|sample|instance");
    if (!names && (explained || sheet.values(column, most_groups).size() > most_groups)) continue;
    const std::vector<std::string> labels = cells_in(sheet, column, names);
    std::map<std::string_view, std::set<double>> sizes_of;
    for (std::size_t i = 0; i < labels.size(); ++i) sizes_of[labels[i]].insert(sizes[i]);
    std::vector<std::string_view> groups;
    bool flags = true;
    bool each_fits = true;
    for (const auto& [label, its_sizes] : sizes_of) {
      groups.push_back(label);
      flags = flags && (label.empty() || truth_of(label));
      each_fits = each_fits && its_sizes.size() >= sizes_for_a_fit;
    }
    const bool words_recur = !names && !sheet.numeric(column) && 2 * groups.size() <= labels.size();
    if (groups.size() > most_groups || !(flags || each_fits || words_recur) ||
        !splits(solvers, labels))
      continue;
    sheet.note(
        "runs that differ in column {} ({}) are fitted together; name the column with "
        "--solver-column to fit them separately{}",
        sheet.titles({column}), quoted_list(groups),
        names ? "" : ", or with --status-column if it says how they ended");
  }
}

}  // namespace sataudit::complexity
