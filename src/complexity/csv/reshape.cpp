#include "complexity/csv/reshape.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "complexity/csv/words.hpp"
#include "support/pattern.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// Adds the column if it is new.
std::string& cell_under(Sheet& sheet, Record& row, std::string_view title) {
  const auto column =
      static_cast<std::size_t>(std::ranges::find(sheet.header, title) - sheet.header.begin());
  if (column == sheet.header.size()) sheet.header.emplace_back(title);
  row.cells.resize(std::max(row.cells.size(), column + 1));
  return row.cells[column];
}

struct RunSet {
  std::string name;
  ColumnList columns;
};

// A run set ends where its name changes, or where a title comes again.
std::vector<RunSet> run_sets_of(const Record& tools, const Record& sets, const Record& titles) {
  std::vector<RunSet> found;
  std::vector<std::string> names;
  for (std::size_t column = 1; column < titles.cells.size(); ++column) {
    if (tools.cell(column).empty()) continue;
    const std::string name(trim(fmt::format("{} {}", tools.cell(column), sets.cell(column))));
    const auto same_title = [&](std::size_t other) {
      return titles.cell(other) == titles.cell(column);
    };
    if (found.empty() || name != names.back() ||
        std::ranges::any_of(found.back().columns, same_title)) {
      const auto earlier = std::ranges::count(names, name);
      found.push_back({earlier == 0 ? name : fmt::format("{} ({})", name, earlier + 1)});
      names.push_back(name);
    }
    found.back().columns.push_back(column);
  }
  return found;
}

}  // namespace

std::optional<Sheet> benchexec_table(std::string_view text, const std::string& name,
                                     TableOptions& options) {
  const auto is_top = [](const Record& first, const Record& second) {
    return Words(first.cells[0]).are("tool") && Words(second.cells[0]).are("runset");
  };
  const auto* delimiter = std::ranges::find_if(delimiters, [&](char each) {
    const std::vector<Record> top = split_records(text, each, 20);
    return std::distance(std::ranges::adjacent_find(top, is_top), top.end()) > 2;
  });
  if (delimiter == delimiters.end()) return std::nullopt;
  std::vector<Record> records = split_records(text, *delimiter, SIZE_MAX);
  records.erase(records.begin(), std::ranges::adjacent_find(records, is_top));
  const Record& titles = records[2];
  Sheet sheet{
      .name = name, .delimiter = *delimiter, .header = {"task"}, .header_line = titles.line};
  for (const RunSet& set : run_sets_of(records[0], records[1], titles)) {
    for (std::size_t i = 3; i < records.size(); ++i) {
      const Record& wide = records[i];
      const auto blank = [&](std::size_t column) { return wide.cell(column).empty(); };
      if (!wide.unclosed && std::ranges::all_of(set.columns, blank)) continue;
      Record row{wide.line, {wide.cells[0]}, wide.unclosed};
      for (const std::size_t column : set.columns)
        cell_under(sheet, row, titles.cell(column)) = wide.cell(column);
      cell_under(sheet, row, "run set") = set.name;
      sheet.rows.push_back(std::move(row));
    }
  }
  for (const char* answer : {"true", "false"}) options.finished.emplace_back(answer);
  return sheet;
}

std::optional<Sheet> runsolver_table(std::string_view text, const std::string& name) {
  if (text.find("WCTIME=") == std::string_view::npos) return std::nullopt;
  const Pattern heading("^==> (.*) <==$", "a heading");
  const Pattern setting(R"(^((?:[^#]*:)?)(\w+)=(.*)$)", "a setting");
  Sheet sheet{.name = name, .header_line = 1};
  std::string_view file;
  std::vector<std::string_view> keys;  // of the last row
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (const auto match = heading.search(line)) {
      file = match->groups[0];
      keys.clear();
    }
    const auto match = setting.search(trim(line));
    if (!match) continue;
    const std::string_view prefix = match->groups[0];
    const std::string_view key = match->groups[1];
    const std::string_view from = prefix.empty() ? file : prefix.substr(0, prefix.size() - 1);
    if (from != file || std::ranges::count(keys, key) > 0) keys.clear();
    if (keys.empty()) sheet.rows.push_back({number});
    file = from;
    keys.push_back(key);
    if (!file.empty()) cell_under(sheet, sheet.rows.back(), "file") = file;
    cell_under(sheet, sheet.rows.back(), key) = match->groups[2];
  }
  if (std::ranges::count(sheet.header, "WCTIME") == 0) return std::nullopt;
  return sheet;
}

}  // namespace sataudit::complexity
