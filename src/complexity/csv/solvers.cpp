#include "complexity/csv/solvers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "complexity/csv/endings.hpp"
#include "complexity/csv/names.hpp"
#include "complexity/csv/words.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t most_kinds = 20;

std::size_t count_different(const std::vector<std::string>& labels) {
  return std::set<std::string_view>(labels.begin(), labels.end()).size();
}

std::vector<std::string> shapes_in(const Sheet& sheet, std::size_t column) {
  std::vector<std::string> shapes;
  shapes.reserve(sheet.rows.size());
  for (const Record& row : sheet.rows) shapes.push_back(shape_of(row.cell(column)));
  return shapes;
}

// The solvers' names with the labels after them, unless that would tell no more rows apart.
std::optional<std::vector<std::string>> refined(std::vector<std::string> solvers,
                                                const std::vector<std::string>& labels) {
  const std::size_t before = count_different(solvers);
  for (std::size_t i = 0; i < solvers.size(); ++i)
    solvers[i] += (solvers[i].empty() ? "" : ", ") + (labels[i].empty() ? "(blank)" : labels[i]);
  if (count_different(solvers) == before) return std::nullopt;
  return solvers;
}

}  // namespace

std::vector<std::string> solvers_of_rows(const Sheet& sheet, const Columns& columns,
                                         const std::vector<double>& sizes, bool programs) {
  std::vector<std::string> solvers(sheet.rows.size());
  for (const std::size_t column : columns.solvers) {
    std::vector<std::string> labels = column == columns.name && !programs
                                          ? shapes_in(sheet, column)
                                          : without_sizes(sheet, column, sizes);
    if (sheet.numeric(column)) {
      for (std::string& label : labels) label.insert(0, sheet.header[column] + " ");
    }
    if (auto finer = refined(solvers, labels)) solvers = std::move(*finer);
  }
  return solvers;
}

void note_unused_columns(Sheet& sheet, const Columns& columns, const ColumnList& statuses,
                         const std::vector<double>& sizes,
                         const std::vector<std::string>& solvers) {
  for (std::size_t column = 0; column < sheet.header.size(); ++column) {
    const bool names = column == columns.name && std::ranges::count(columns.solvers, column) == 0;
    const Words title(sheet.header[column]);
    const bool explained = columns.has(column) || std::ranges::count(statuses, column) > 0 ||
                           is_about_the_instance(sheet.header[column]) ||
                           title.hold("seed|rep|repeat|repetition|trial|index|id|message") ||
                           title.are("run|try|sample|instance");
    if (!names && (explained || sheet.values(column, most_kinds).size() > most_kinds)) continue;
    std::vector<std::string> labels = shapes_in(sheet, column);
    std::map<std::string, std::set<double>> sizes_of;
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (!names) labels[i] = sheet.rows[i].cell(column);
      sizes_of[labels[i]].insert(sizes[i]);
    }
    std::vector<std::string_view> kinds;
    bool truths = true;
    bool at_many_sizes = true;
    for (const auto& [label, its_sizes] : sizes_of) {
      kinds.emplace_back(label);
      truths = truths && (label.empty() || truth_of(label));
      at_many_sizes = at_many_sizes && its_sizes.size() >= 3;
    }
    const bool few_words = !names && !sheet.numeric(column) && 2 * kinds.size() <= labels.size();
    if (kinds.size() > most_kinds || !(truths || at_many_sizes || few_words) ||
        !refined(solvers, labels))
      continue;
    sheet.note(fmt::format(
        "runs that differ in {} ({}) are fitted together; name it with --solver-column for a fit "
        "each{}",
        sheet.titles({column}), quoted_list(kinds),
        names ? "" : ", or with --status-column if it tells how they ended"));
  }
}

}  // namespace sataudit::complexity
