#include "complexity/csv/steps.hpp"

#include <cmath>
#include <set>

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

// The name and the columns of each of BenchExec's run sets. A run set ends where the name changes
// or a title comes again, and run sets of the same name are numbered.
auto run_sets_of(const Record& tools, const Record& sets, const Record& titles) {
  std::vector<std::pair<std::string, ColumnList>> found;
  std::vector<std::string> names;
  for (std::size_t column = 1; column < titles.cells.size(); ++column) {
    if (tools.cell(column).empty()) continue;
    const std::string name(trim(fmt::format("{} {}", tools.cell(column), sets.cell(column))));
    const auto same_title = [&](std::size_t i) { return titles.cell(i) == titles.cell(column); };
    if (found.empty() || name != names.back() ||
        std::ranges::any_of(found.back().second, same_title)) {
      names.push_back(name);
      const auto count = std::ranges::count(names, name);
      found.emplace_back(count == 1 ? name : fmt::format("{} ({})", name, count), ColumnList());
    }
    found.back().second.push_back(column);
  }
  return found;
}

bool has_titles(const Sheet& sheet, std::string_view titles) {
  return std::ranges::all_of(split_words(titles), [&](std::string_view title) {
    return !sheet.columns_where([&](std::size_t i) { return sheet.title(i).are(title); }).empty();
  });
}

void take_cost(Sheet& sheet, TableOptions& options, std::string_view tool, const char* cost) {
  if (!options.costs.empty()) return;
  options.costs = {cost};
  sheet.note("the cost is read from {}'s column '{}'; --cost-column chooses another", tool, cost);
}

// Google Benchmark follows repeated runs with rows "NAME_mean", "NAME_stddev" and the like. If it
// reports only those, the median, or else the mean, stands in for the runs.
bool is_aggregate(const std::string& name, const std::set<std::string>& names) {
  if (name.ends_with("_BigO") || name.ends_with("_RMS")) return true;
  const std::string stem = name.substr(0, name.rfind('_'));
  if (stem == name || !names.contains(stem + "_mean") || !names.contains(stem + "_stddev"))
    return false;
  return names.contains(stem) ||
         name != stem + (names.contains(stem + "_median") ? "_median" : "_mean");
}

void follow_google_benchmark(Sheet& sheet, TableOptions& options) {
  const std::size_t column = column_named(sheet, "name");
  std::set<std::string> names;
  for (const Record& row : sheet.rows) names.emplace(row.cell(column));
  sheet.leave_out(
      [&](const Record& row) { return is_aggregate(std::string(row.cell(column)), names); },
      "of summary statistics");
  // A benchmark whose CPU time means little says so in its name.
  const bool by_the_clock = std::ranges::any_of(names, [](const std::string& name) {
    return name.find("/real_time") != std::string::npos ||
           name.find("/manual_time") != std::string::npos;
  });
  take_cost(sheet, options, "Google Benchmark", by_the_clock ? "real_time" : "cpu_time");
  if (options.solvers.empty()) options.solvers = {"name"};
}

// The size is the numeric parameter that varies. Without one, the size is in the command.
void follow_hyperfine(Sheet& sheet, TableOptions& options) {
  take_cost(sheet, options, "hyperfine", "median");
  if (options.solvers.empty()) options.solvers = {"command"};
  if (!options.size.empty()) return;
  ColumnList sizes = sheet.columns_where([&](std::size_t i) {
    return options.size_pattern.empty() && sheet.title(i).hold("parameter") &&
           !sheet.title(i).hold(not_size_words) && sheet.numeric(i) &&
           sheet.values(i, 1).size() > 1;
  });
  const auto called_size = std::ranges::find_if(
      sizes, [&](std::size_t i) { return Words(sheet.title(i).each().back()).are(size_words); });
  if (called_size != sizes.end()) sizes = {*called_size};
  options.size = sizes.empty() ? "command" : sheet.header[sole_or_ask(sheet, sizes, "size")];
}

}  // namespace

std::optional<Sheet> benchexec_table(std::string_view text, const std::string& name,
                                     TableOptions& options) {
  constexpr std::size_t records_above = 20;  // leaves room for a title above the header lines
  const auto is_top = [](const Record& first, const Record& second) {
    return Words(first.cells[0]).are("tool") && Words(second.cells[0]).are("runset");
  };
  const auto* delimiter = std::ranges::find_if(delimiters, [&](char each) {
    const std::vector<Record> top = split_records(text, each, records_above);
    return std::distance(std::ranges::adjacent_find(top, is_top), top.end()) > 2;
  });
  if (delimiter == delimiters.end()) return std::nullopt;
  std::vector<Record> records = split_records(text, *delimiter, SIZE_MAX);
  records.erase(records.begin(), std::ranges::adjacent_find(records, is_top));
  const Record& titles = records[2];
  Sheet sheet{
      .name = name, .delimiter = *delimiter, .header = {"task"}, .header_line = titles.line};
  for (const auto& [set, columns] : run_sets_of(records[0], records[1], titles)) {
    for (std::size_t i = 3; i < records.size(); ++i) {
      const Record& wide = records[i];
      const auto blank = [&](std::size_t column) { return wide.cell(column).empty(); };
      if (!wide.unclosed && std::ranges::all_of(columns, blank)) continue;
      Record row{wide.line, {wide.cells[0]}, wide.unclosed};
      for (const std::size_t column : columns)
        cell_under(sheet, row, titles.cell(column)) = wide.cell(column);
      cell_under(sheet, row, "run set") = set;
      sheet.rows.push_back(std::move(row));
    }
  }
  // For BenchExec, "false" is an answer too.
  for (const char* answer : {"true", "false"}) options.finished.emplace_back(answer);
  return sheet;
}

std::optional<Sheet> runsolver_table(std::string_view text, const std::string& name) {
  if (text.find("WCTIME=") == std::string_view::npos) return std::nullopt;
  const Pattern heading("^==> (.*) <==$", "a heading");
  const Pattern setting(R"(^((?:[^#]*:)?)(\w+)=(.*)$)", "a setting");
  Sheet sheet{.name = name};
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
    if (from != file || contains(keys, key)) keys.clear();
    if (keys.empty()) sheet.rows.push_back({number});
    file = from;
    keys.push_back(key);
    if (!file.empty()) cell_under(sheet, sheet.rows.back(), "file") = file;
    cell_under(sheet, sheet.rows.back(), key) = match->groups[2];
  }
  return contains(sheet.header, "WCTIME") ? std::optional(std::move(sheet)) : std::nullopt;
}

Writer follow_writer(Sheet& sheet, TableOptions& options) {
  if (has_titles(sheet, "name iterations realtime cputime")) {
    follow_google_benchmark(sheet, options);
    return Writer::timer;
  }
  if (has_titles(sheet, "command mean stddev median user system")) {
    follow_hyperfine(sheet, options);
    return Writer::timer;
  }
  if (!has_titles(sheet, "item size variables clauses cost censored tries")) return Writer::unknown;
  if (options.size.empty()) options.size = "size";
  if (options.costs.empty()) options.costs = {"cost"};
  if (!options.cutoff) options.cutoff = HUGE_VAL;
  return Writer::scale;
}

}  // namespace sataudit::complexity
