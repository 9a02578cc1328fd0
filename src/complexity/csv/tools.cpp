#include "complexity/csv/tools.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "complexity/csv/columns.hpp"
#include "complexity/csv/words.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// The column of the first of these titles, if the header has them all.
std::optional<std::size_t> headed_by(const Sheet& sheet, std::string_view titles) {
  std::optional<std::size_t> first;
  for (const std::string_view title : split_words(titles)) {
    const ColumnList found = sheet.columns_where(
        [&](std::size_t column) { return Words(sheet.header[column]).are(title); });
    if (found.empty()) return std::nullopt;
    if (!first) first = found[0];
  }
  return first;
}

void take_cost(Sheet& sheet, TableOptions& options, std::string_view tool, const char* cost) {
  if (!options.costs.empty()) return;
  options.costs = {cost};
  sheet.note(fmt::format("the cost is {}'s '{}'; --cost-column chooses another", tool, cost));
}

// Repetitions are followed by "NAME_mean", "NAME_stddev" and the like, or are replaced by them.
void leave_out_aggregates(Sheet& sheet, std::size_t column) {
  std::set<std::string> names;
  for (const Record& row : sheet.rows) names.emplace(row.cell(column));
  sheet.leave_out(
      [&](const Record& row) {
        const std::string name(row.cell(column));
        if (name.ends_with("_BigO") || name.ends_with("_RMS")) return true;
        const std::string stem = name.substr(0, name.rfind('_'));
        if (stem == name || !names.contains(stem + "_mean") || !names.contains(stem + "_stddev"))
          return false;
        const char* stands_in = names.contains(stem + "_median") ? "_median" : "_mean";
        return names.contains(stem) || name != stem + stands_in;
      },
      "of statistics");
}

void follow_google_benchmark(Sheet& sheet, TableOptions& options, std::size_t name) {
  leave_out_aggregates(sheet, name);
  // A benchmark whose CPU time means little says so in its name.
  const bool by_the_clock = std::ranges::any_of(sheet.rows, [&](const Record& row) {
    return row.cell(name).find("/real_time") != std::string_view::npos ||
           row.cell(name).find("/manual_time") != std::string_view::npos;
  });
  take_cost(sheet, options, "Google Benchmark", by_the_clock ? "real_time" : "cpu_time");
  if (options.solvers.empty()) options.solvers = {sheet.header[name]};
}

void follow_hyperfine(Sheet& sheet, TableOptions& options, std::size_t command) {
  take_cost(sheet, options, "hyperfine", "median");
  const ColumnList parameters = sheet.columns_where(
      [&](std::size_t column) { return Words(sheet.header[column]).hold("parameter"); });
  if (options.solvers.empty()) options.solvers = {sheet.header[command]};
  if (!options.size.empty()) return;
  ColumnList sizes = parameters;
  std::erase_if(sizes, [&](std::size_t column) {
    return !options.size_pattern.empty() || !sheet.numeric(column) ||
           sheet.values(column, 1).size() < 2 || Words(sheet.header[column]).hold(not_size_words);
  });
  const auto plain = std::ranges::find_if(sizes, [&](std::size_t column) {
    return Words(Words(sheet.header[column]).each().back()).are(size_words);
  });
  if (plain != sizes.end()) sizes = {*plain};
  if (sizes.size() > 1)
    sheet.refuse(sheet.titles(sizes) + " could each be the size; choose with --size-column");
  options.size = sheet.header[sizes.empty() ? command : sizes[0]];
}

}  // namespace

Writer follow_writer(Sheet& sheet, TableOptions& options) {
  if (const auto name = headed_by(sheet, "name iterations realtime cputime")) {
    follow_google_benchmark(sheet, options, *name);
    return Writer::timer;
  }
  if (const auto command = headed_by(sheet, "command mean stddev median user system")) {
    follow_hyperfine(sheet, options, *command);
    return Writer::timer;
  }
  if (!headed_by(sheet, "item size variables clauses cost censored tries")) return Writer::unknown;
  if (options.size.empty()) options.size = "size";
  if (options.costs.empty()) options.costs = {"cost"};
  if (!options.cutoff) options.cutoff = HUGE_VAL;
  return Writer::scale;
}

}  // namespace sataudit::complexity
