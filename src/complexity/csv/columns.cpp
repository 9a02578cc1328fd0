#include "complexity/csv/columns.hpp"

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::string_view variable_words = "n|variables|vars|nvars|numvars";
constexpr std::string_view clause_words = "m|clauses|nclauses|numclauses";
// With one of these, as in "proof size" or "learned clauses", a header is not about the formula.
constexpr std::string_view not_a_formula =
    "limit|per|time|memory|mem|file|proof|core|learned|learnt|batch|cache|heap";
constexpr std::string_view cost_words =
    "time|runtime|cputime|walltime|wctime|wallclock|seconds|secs|sec|ms|cpu|duration|elapsed|par2|"
    "par10|steps|flips|count|iterations|conflicts|decisions|propagations|operations|ops|work|"
    "nodes|tries";
constexpr std::string_view time_words = cost_words.substr(0, cost_words.find("|par2"));
constexpr std::string_view not_a_cost =
    "limit|cutoff|cap|budget|timeout|out|stamp|start|end|per|unit|usage|status";
constexpr std::string_view solver_words =
    "solver|algorithm|algo|alg|method|tool|program|command|runset|config|configuration|variant|"
    "version|heuristic|implementation|impl|engine|strategy|backend|approach";

// The columns, other than `taken`, whose header holds one of `words` and none of `never`.
ColumnList holding(const Sheet& sheet, std::string_view words, std::string_view never,
                   const ColumnList& taken = {}) {
  return sheet.columns_where([&](std::size_t i) {
    return sheet.title(i).hold(words) && !sheet.title(i).hold(never) && !contains(taken, i);
  });
}

// The same for the first of `lists` that matches any header. A header that is just a keyword is
// preferred to one that contains a keyword.
ColumnList likeliest(const Sheet& sheet, std::initializer_list<std::string_view> lists,
                     std::string_view never, const ColumnList& taken = {}) {
  for (const std::string_view words : lists) {
    const ColumnList found = holding(sheet, words, never, taken);
    const ColumnList exact = sheet.columns_where(
        [&](std::size_t i) { return contains(found, i) && sheet.title(i).are(words); });
    if (!found.empty()) return exact.empty() ? found : exact;
  }
  return {};
}

ColumnList size_columns(const Sheet& sheet) {
  return likeliest(sheet, {"size|sizes", variable_words, clause_words}, not_a_formula);
}

ColumnList name_columns(const Sheet& sheet) {
  return likeliest(
      sheet,
      {"benchmark|instance|task|problem|formula|cnf", "file|filename|path|input|name|case|test"},
      "id|hash|solver|family|set|type",
      sheet.columns_where([&](std::size_t i) { return sheet.numeric(i); }));
}

// The columns that the user may mean by `name`, trying the most literal reading first.
ColumnList matching(const Sheet& sheet, const std::string& name) {
  const std::string keyword = join(Words(name).each(), "");
  const std::vector<std::function<bool(std::size_t)>> ways{
      [&](std::size_t i) { return sheet.header[i] == name; },
      [&](std::size_t i) { return sheet.title(i).are(keyword); },
      [&](std::size_t i) { return parse_count(name) == i + 1; },
      [&](std::size_t i) {
        return Words(sheet.header[i].substr(0, sheet.header[i].find_first_of("(["))).are(keyword);
      }};
  for (const auto& way : ways) {
    if (ColumnList found = sheet.columns_where(way); !found.empty()) return found;
  }
  return {};
}

std::optional<std::size_t> sole(const ColumnList& found) {
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

void note_choice(Sheet& sheet, std::string_view role, std::size_t chosen,
                 const ColumnList& others) {
  if (others.empty()) return;
  sheet.note("the {0} is read from column {1}, not {2}; --{0}-column chooses another", role,
             sheet.titles({chosen}), sheet.titles(others));
}

std::size_t guess_size(Sheet& sheet, const TableOptions& options) {
  const ColumnList numbers = size_columns(sheet);
  const ColumnList names = name_columns(sheet);
  const bool by_name = numbers.empty() || (!options.size_pattern.empty() && !names.empty());
  const std::size_t size = sole_or_ask(sheet, by_name ? names : numbers, "size");
  if (!by_name) note_choice(sheet, "size", size, holding(sheet, size_words, "limit", {size}));
  return size;
}

// Among times alone, CPU time is the cost. A word such as "count" is too vague to beat any other.
std::size_t guess_cost(const Sheet& sheet, std::size_t size) {
  const ColumnList best = likeliest(sheet, {"cost", cost_words}, not_a_cost, {size});
  if (sole(best) && sheet.title(best[0]).hold("cost")) return best[0];
  const ColumnList all = holding(sheet, cost_words, not_a_cost, {size});
  const auto cpu = sole(sheet.columns_where([&](std::size_t i) {
    return contains(all, i) &&
           sheet.title(i).are("cpu|cputime|cpus|cputimes|cputimems|cpuseconds|cputimeseconds");
  }));
  if (cpu && all == holding(sheet, time_words, not_a_cost, {size})) return *cpu;
  const bool vague = sole(best) && sheet.title(best[0]).are("count|iterations|tries");
  return sole_or_ask(sheet, vague ? all : best, "cost");
}

// A header such as "solver time" or "solver seed" holds a keyword too, but does not name solvers.
ColumnList guess_solvers(const Sheet& sheet, const Columns& columns) {
  ColumnList found =
      holding(sheet, solver_words, "id|status|result|answer|output|exit|timeout|error");
  std::erase_if(found, [&](std::size_t i) {
    const bool measures = sheet.numeric(i) || sheet.title(i).hold(cost_words);
    return columns.has(i) || (measures && !sheet.title(i).are(solver_words));
  });
  return found;
}

// A column "timeout" holds limits if it has a number above 1. Otherwise it is a yes/no flag.
std::optional<std::size_t> guess_limit(const Sheet& sheet, const Columns& columns) {
  const auto above_one = [](std::string_view cell) { return parse_number(cell) > 1.0; };
  ColumnList found = holding(sheet, "timeout|timelimit|limit|cutoff|cap|budget", "memory|mem");
  std::erase_if(found, [&](std::size_t i) {
    return columns.has(i) || std::ranges::none_of(sheet.values(i, 2), above_one);
  });
  return sole(found);
}

}  // namespace

bool Columns::has(std::size_t column) const {
  return column == size || column == name || column == variables || column == clauses ||
         column == unit || column == limit || contains(costs, column) || contains(solvers, column);
}

bool names_size_and_cost(const std::vector<std::string>& header, const TableOptions& options) {
  const Sheet sheet{.header = header};
  ColumnList sizes = options.size.empty() ? size_columns(sheet) : matching(sheet, options.size);
  if (options.size.empty() && sizes.empty()) sizes = name_columns(sheet);
  const std::string cost = options.costs.empty() ? "" : options.costs[0];
  const ColumnList costs = cost.empty() ? likeliest(sheet, {"cost", cost_words}, not_a_cost, sizes)
                                        : matching(sheet, cost);
  return !sizes.empty() && !costs.empty() && !is_decimal(header[sizes[0]]) &&
         (!is_decimal(header[costs[0]]) || header[costs[0]] == cost);
}

std::size_t column_named(const Sheet& sheet, const std::string& name) {
  const ColumnList found = matching(sheet, name);
  if (found.size() == 1) return found[0];
  sheet.refuse(found.empty()
                   ? fmt::format("there is no column '{}' among {}", excerpt(name),
                                 quoted_list({sheet.header.begin(), sheet.header.end()}))
                   : fmt::format("columns {} and {} are both called '{}'; name one by its number",
                                 found[0] + 1, found[1] + 1, excerpt(name)));
}

std::size_t sole_or_ask(const Sheet& sheet, const ColumnList& candidates, std::string_view role) {
  if (candidates.size() == 1) return candidates[0];
  const std::string headers = quoted_list({sheet.header.begin(), sheet.header.end()});
  const std::string doubt = candidates.empty() ? "none of " + headers + " looks like"
                                               : sheet.titles(candidates) + " could each be";
  sheet.refuse(fmt::format("{0} the {1}; name the column with --{1}-column{2}", doubt, role,
                           role == "cost" ? " (repeat it if each solver has a column)" : ""));
}

Columns find_columns(Sheet& sheet, const TableOptions& options) {
  Columns columns;
  columns.size =
      options.size.empty() ? guess_size(sheet, options) : column_named(sheet, options.size);
  const auto has_number = [&](const Record& row) { return is_decimal(row.cell(columns.size)); };
  columns.size_in_name =
      !options.size_pattern.empty() || std::ranges::none_of(sheet.rows, has_number);
  for (const std::string& name : options.costs) {
    const std::size_t cost = column_named(sheet, name);
    if (cost == columns.size) sheet.refuse("the size and the cost are the same column");
    if (!columns.has(cost)) columns.costs.push_back(cost);
  }
  if (columns.costs.empty()) columns.costs = {guess_cost(sheet, columns.size)};
  columns.name = columns.size_in_name ? columns.size : sole(name_columns(sheet));
  columns.clauses = sole(likeliest(sheet, {clause_words}, not_a_formula, columns.costs));
  if (!options.clauses.empty()) columns.clauses = column_named(sheet, options.clauses);
  columns.variables = sole(likeliest(sheet, {variable_words}, not_a_formula, columns.costs));
  columns.unit = sole(sheet.columns_where(
      [&](std::size_t i) { return sheet.title(i).are("unit|units|timeunit"); }));
  columns.limit = guess_limit(sheet, columns);
  if (options.solvers.empty()) columns.solvers = guess_solvers(sheet, columns);
  for (const std::string& name : options.solvers) {
    if (name != "none") columns.solvers.push_back(column_named(sheet, name));
  }
  // Any unused column of numbers that vary could be the cost that the user has in mind.
  const auto could_be_cost = [&](std::size_t i) {
    return options.costs.empty() && !columns.has(i) && sheet.numeric(i) &&
           sheet.values(i, 2).size() > 2 &&
           (sheet.title(i).hold(cost_words) || !sheet.title(i).hold(not_size_words));
  };
  note_choice(sheet, "cost", columns.costs[0], sheet.columns_where(could_be_cost));
  return columns;
}

}  // namespace sataudit::complexity
