#include "complexity/csv/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "complexity/csv/words.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// What the header of a kind of column holds, the likeliest words first, and what it never holds.
struct Role {
  std::vector<std::string_view> tiers;
  std::string_view never;
};

constexpr std::string_view variable_words = "n|variables|vars|nvars|numvars";
constexpr std::string_view clause_words = "m|clauses|nclauses|numclauses";
constexpr std::string_view not_a_formula =
    "limit|per|time|memory|mem|file|proof|core|learned|learnt|batch|cache|heap";
constexpr std::string_view time_words =
    "time|runtime|cputime|walltime|wctime|wallclock|usertime|systemtime|realtime|seconds|secs|sec|"
    "ms|cpu|duration|elapsed";
constexpr std::string_view cost_words =
    "time|runtime|cputime|walltime|wctime|wallclock|seconds|secs|sec|ms|cpu|duration|elapsed|par2|"
    "par10|steps|flips|count|iterations|conflicts|decisions|propagations|operations|ops|work|nodes|"
    "tries";

Role size_role() { return {{"size|sizes", variable_words, clause_words}, not_a_formula}; }
Role cost_role() {
  return {{"cost", cost_words},
          "limit|cutoff|cap|budget|timeout|out|stamp|start|end|per|unit|usage|status"};
}
Role name_role() {
  return {
      {"benchmark|instance|task|problem|formula|cnf", "file|filename|path|input|name|case|test"},
      "id|hash|solver|family|set|type"};
}
Role solver_role() {
  return {{"solver|algorithm|algo|alg|method|tool|program|command|runset|config|configuration|"
           "variant|version|heuristic|implementation|impl|engine|strategy|backend|approach"},
          "id|status|result|answer|output|exit|timeout|error"};
}

ColumnList holding(const Sheet& sheet, std::string_view words, std::string_view never) {
  return sheet.columns_where([&](std::size_t column) {
    const Words title(sheet.header[column]);
    return title.hold(words) && !title.hold(never);
  });
}

template <typename Wanted>
ColumnList only(ColumnList columns, Wanted wanted) {
  std::erase_if(columns, [&](std::size_t column) { return !wanted(column); });
  return columns;
}

// Those of the first tier that has any. A header that is just the word beats one that holds it.
ColumnList candidates(const Sheet& sheet, const Role& role, const ColumnList& taken = {}) {
  for (const std::string_view tier : role.tiers) {
    ColumnList found = only(holding(sheet, tier, role.never), [&](std::size_t column) {
      return std::ranges::count(taken, column) == 0;
    });
    const ColumnList plain =
        only(found, [&](std::size_t column) { return Words(sheet.header[column]).are(tier); });
    if (!found.empty()) return plain.empty() ? found : plain;
  }
  return {};
}

ColumnList matching(const Sheet& sheet, const std::string& name) {
  const std::string wanted = Words(name).joined();
  const auto same_words = [&](std::string_view title) {
    return !wanted.empty() && Words(title).joined() == wanted;
  };
  const std::vector<std::function<bool(std::size_t)>> ways{
      [&](std::size_t i) { return sheet.header[i] == name; },
      [&](std::size_t i) { return same_words(sheet.header[i]); },
      [&](std::size_t i) { return parse_count(name) == i + 1; },
      [&](std::size_t i) {
        return same_words(sheet.header[i].substr(0, sheet.header[i].find_first_of("([")));
      }};
  for (const auto& way : ways) {
    if (ColumnList found = sheet.columns_where(way); !found.empty()) return found;
  }
  return {};
}

std::string all_titles(const Sheet& sheet) {
  return quoted_list({sheet.header.begin(), sheet.header.end()});
}

std::optional<std::size_t> sole(const ColumnList& found) {
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

std::size_t sole_or_ask(const Sheet& sheet, const ColumnList& found, std::string_view role) {
  if (found.size() == 1) return found[0];
  sheet.refuse(fmt::format(
      "{} with --{}-column{}",
      found.empty() ? fmt::format("none of {} looks like the {}; name it", all_titles(sheet), role)
                    : fmt::format("{} could each be the {}; choose", sheet.titles(found), role),
      role, role == "cost" ? ", once for each solver that has a column" : ""));
}

void note_choice(Sheet& sheet, std::string_view role, std::size_t chosen, ColumnList rivals) {
  std::erase(rivals, chosen);
  if (rivals.empty()) return;
  sheet.note(fmt::format("the {0} is {1}, and not {2}; --{0}-column chooses another", role,
                         sheet.titles({chosen}), sheet.titles(rivals)));
}

ColumnList name_columns(const Sheet& sheet) {
  return candidates(sheet, name_role(),
                    sheet.columns_where([&](std::size_t column) { return sheet.numeric(column); }));
}

std::size_t guess_size(Sheet& sheet, const TableOptions& options) {
  const ColumnList numbers = candidates(sheet, size_role());
  const ColumnList names = name_columns(sheet);
  const bool by_name = numbers.empty() || (!options.size_pattern.empty() && !names.empty());
  const std::size_t size = sole_or_ask(sheet, by_name ? names : numbers, "size");
  if (!by_name) note_choice(sheet, "size", size, holding(sheet, size_words, "limit"));
  return size;
}

// Among times alone, CPU time is the cost. A word such as "count" is too weak to beat any other.
std::size_t guess_cost(const Sheet& sheet, std::size_t size) {
  const Role role = cost_role();
  const auto title = [&](std::size_t column) { return Words(sheet.header[column]); };
  ColumnList best = candidates(sheet, role, {size});
  if (best.size() == 1 && title(best[0]).hold("cost")) return best[0];
  const ColumnList all = only(holding(sheet, cost_words, role.never),
                              [&](std::size_t column) { return column != size; });
  const auto is_time = [&](std::size_t column) { return title(column).hold(time_words); };
  const ColumnList cpu = only(all, [&](std::size_t column) {
    return title(column).are("cpu|cputime|cpus|cputimes|cputimems|cpuseconds|cputimeseconds");
  });
  if (cpu.size() == 1 && std::ranges::all_of(all, is_time)) return cpu[0];
  if (best.size() == 1 && title(best[0]).are("count|iterations|tries")) best = all;
  return sole_or_ask(sheet, best, "cost");
}

ColumnList solver_columns(const Sheet& sheet, const TableOptions& options, const Columns& columns) {
  ColumnList found;
  for (const std::string& name : options.solvers) {
    if (name != "none") found.push_back(column_named(sheet, name));
  }
  if (!options.solvers.empty()) return found;
  const Role role = solver_role();
  return only(holding(sheet, role.tiers[0], role.never), [&](std::size_t column) {
    const Words title(sheet.header[column]);
    return !columns.has(column) &&
           (title.are(role.tiers[0]) || (!sheet.numeric(column) && !title.hold(cost_words)));
  });
}

}  // namespace

bool Columns::has(std::size_t column) const {
  return column == size || column == name || column == variables || column == clauses ||
         column == unit || column == limit || std::ranges::count(costs, column) > 0 ||
         std::ranges::count(solvers, column) > 0;
}

bool names_size_and_cost(const std::vector<std::string>& header, const TableOptions& options) {
  const Sheet sheet{.header = header};
  ColumnList sizes = matching(sheet, options.size);
  if (options.size.empty()) sizes = candidates(sheet, size_role());
  if (options.size.empty() && sizes.empty()) sizes = candidates(sheet, name_role());
  const std::string cost = options.costs.empty() ? "" : options.costs[0];
  const ColumnList costs =
      cost.empty() ? candidates(sheet, cost_role(), sizes) : matching(sheet, cost);
  return !sizes.empty() && !costs.empty() && !is_decimal(header[sizes[0]]) &&
         (!is_decimal(header[costs[0]]) || header[costs[0]] == cost);
}

std::size_t column_named(const Sheet& sheet, const std::string& name) {
  const ColumnList found = matching(sheet, name);
  if (found.size() == 1) return found[0];
  sheet.refuse(
      found.empty()
          ? fmt::format("there is no column '{}' among {}", excerpt(name), all_titles(sheet))
          : fmt::format("columns {} and {} are both called '{}'; name one by its number",
                        found[0] + 1, found[1] + 1, excerpt(name)));
}

Columns find_columns(Sheet& sheet, const TableOptions& options) {
  Columns columns;
  columns.size =
      options.size.empty() ? guess_size(sheet, options) : column_named(sheet, options.size);
  columns.size_in_name =
      !options.size_pattern.empty() || std::ranges::none_of(sheet.rows, [&](const Record& row) {
        return is_decimal(row.cell(columns.size));
      });
  for (const std::string& name : options.costs) {
    const std::size_t cost = column_named(sheet, name);
    if (cost == columns.size) sheet.refuse("the size and the cost are the same column");
    if (!columns.has(cost)) columns.costs.push_back(cost);
  }
  if (columns.costs.empty()) columns.costs = {guess_cost(sheet, columns.size)};
  const auto other = [&](std::string_view words, std::string_view never) {
    return sole(candidates(sheet, {{words}, never}, columns.costs));
  };
  columns.name = columns.size_in_name ? columns.size : sole(name_columns(sheet));
  columns.clauses = options.clauses.empty() ? other(clause_words, not_a_formula)
                                            : column_named(sheet, options.clauses);
  columns.variables = other(variable_words, not_a_formula);
  columns.unit = sole(sheet.columns_where(
      [&](std::size_t column) { return Words(sheet.header[column]).are("unit|units|timeunit"); }));
  columns.limit = sole(
      only(holding(sheet, "timeout|timelimit|limit|cutoff|cap|budget", "memory|mem"),
           [&](std::size_t column) {
             const auto above_one = [](std::string_view cell) { return parse_number(cell) > 1.0; };
             return !columns.has(column) && std::ranges::any_of(sheet.values(column, 2), above_one);
           }));
  columns.solvers = solver_columns(sheet, options, columns);
  if (options.costs.empty()) {
    note_choice(sheet, "cost", columns.costs[0], sheet.columns_where([&](std::size_t column) {
      const Words title(sheet.header[column]);
      return !columns.has(column) && sheet.numeric(column) && sheet.values(column, 2).size() > 2 &&
             (title.hold(cost_words) || !title.hold(not_size_words));
    }));
  }
  return columns;
}

}  // namespace sataudit::complexity
