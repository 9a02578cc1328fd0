#include "complexity/csv/steps.hpp"

#include <cmath>
#include <utility>

#include "complexity/csv/cutoffs.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// The cells that marked runs as unfinished, by column, with one entry for each run.
using StatusMarks = std::map<std::size_t, std::vector<std::string_view>>;

// A run is unfinished if any column says so. Throws Error for a cell that is not understood, unless
// the run is `unfinished` anyway.
RowEnding ending_of(const Sheet& sheet, const Record& row,
                    const std::vector<StatusColumn>& statuses, bool unfinished,
                    StatusMarks& marks) {
  RowEnding ending = RowEnding::unstated;
  std::size_t decisive = 0;
  std::optional<std::size_t> unclear;
  for (const auto& [column, meanings] : statuses) {
    const std::optional<RowEnding> said = meanings.at(row.cell(column));
    if (!said && !unclear) unclear = column;
    // A crash also leaves the answer "unknown", which does not turn the crash into a timeout.
    if (!said || *said <= ending || ending == RowEnding::failed) continue;
    ending = *said;
    decisive = column;
  }
  if (ending > RowEnding::finished) {
    marks[decisive].push_back(row.cell(decisive));
  } else if (unclear && !unfinished) {
    const std::string word = row.cell(*unclear).empty() ? "blank" : shell_word(row.cell(*unclear));
    sheet.refuse(row, *unclear,
                 fmt::format("is not a known status; pass --finished {0} or --unfinished {0}, or "
                             "choose other columns with --status-column (or 'none')",
                             excerpt(word, 80)));
  }
  return ending;
}

void note_marks(Sheet& sheet, StatusMarks& marks) {
  for (auto& [column, cells] : marks) {
    if (sheet.title(column).are("censored")) continue;  // such a column needs no guessing
    const std::string runs = count_of(cells.size(), "run");
    std::ranges::sort(cells);
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    sheet.note(
        "counted {} as unfinished because column {} says {}; --finished or --status-column changes "
        "that",
        runs, sheet.titles({column}), quoted_list(cells));
  }
}

// The cost in the unit of the first cost, which the first call stores in `first`.
double read_cost(Sheet& sheet, const Record& row, const Columns& columns, std::size_t cost,
                 std::optional<std::string_view>& first) {
  auto [at_least, number, unit] = quantity_of(row.cell(cost));
  // Google Benchmark's "time_unit" does not apply to the counters beside its times.
  const bool timed = lower_case(sheet.header[cost]).find("time") != std::string::npos;
  if (unit.empty() && columns.unit && (timed || sheet.header[*columns.unit] != "time_unit"))
    unit = row.cell(*columns.unit);
  const double value = sheet.number(row, cost, number);
  if (!first) first = unit;
  if (unit == *first) return value;
  const auto from = seconds_in(unit);
  const auto to = seconds_in(*first);
  if (!from || !to) {
    sheet.refuse(row, cost,
                 fmt::format("has the unit '{}', while the first cost has '{}'; use one unit",
                             excerpt(unit), excerpt(*first)));
  }
  sheet.note("the costs have several units, and are converted to {}", *first);
  const double converted = value * (*from / *to);
  if (std::isinf(converted)) sheet.refuse(row, cost, "is too large");
  return converted;
}

// The limit may be in another unit than the cost, so a cost far above it proves nothing, unless it
// is exactly the PAR2 or PAR10 penalty. Returns whether the run was not censored before.
bool censor_at(Observation& run, double limit) {
  const bool near = run.cost >= undershoot * limit && run.cost <= loose_overshoot * limit;
  if (limit <= 0 || !(near || run.cost == 2 * limit || run.cost == 10 * limit)) return false;
  run.cost = std::min(run.cost, limit);
  return !std::exchange(run.censored, true);
}

}  // namespace

std::vector<Series> read_runs(Sheet& sheet, const Columns& columns, std::size_t cost,
                              const std::vector<StatusColumn>& statuses,
                              const std::vector<double>& sizes,
                              const std::vector<std::string>& solvers,
                              const TableOptions& options) {
  using enum RowEnding;
  std::vector<Series> all;
  std::map<std::string_view, std::size_t> index;  // into `all`, by solver
  std::optional<std::string_view> unit;
  StatusMarks marks;
  std::size_t without_cost = 0;
  std::size_t at_limit = 0;
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    if (index.emplace(solvers[i], all.size()).second)
      all.push_back({solvers[i], sheet.header[cost]});
    Series& series = all[index[solvers[i]]];
    const Record& row = sheet.rows[i];
    const std::string_view cell = row.cell(cost);
    const Quantity quantity = quantity_of(cell);
    // "--unfinished 9999" refers to a cost only if there is no status that it could refer to.
    const bool mark =
        !options.unfinished.empty() && statuses.empty() && ending_by_word(cell, options) == cut_off;
    const bool measured = is_decimal(quantity.number) && !quantity.number.starts_with('-') && !mark;
    RowEnding ending = measured ? unstated : ending_by_word(cell, options).value_or(unstated);
    ending = std::max(
        ending, ending_of(sheet, row, statuses, ending > finished || quantity.at_least, marks));
    if (!measured && ending <= finished) {
      const std::string word = cell.empty() ? "blank" : excerpt(shell_word(cell));
      sheet.refuse(
          row, cost,
          fmt::format("is not a cost; if it marks a run that was cut off, pass --unfinished{}{}",
                      cell.starts_with('-') ? '=' : ' ', word));
    }
    if (!measured && ending == failed) {
      ++without_cost;
      continue;
    }
    Observation run{.size = sizes[i],
                    .cost = measured ? read_cost(sheet, row, columns, cost, unit) : HUGE_VAL,
                    .censored = ending > finished || quantity.at_least,
                    .variables = columns.clauses == columns.size ? 0 : sizes[i]};
    if (columns.variables) run.variables = sheet.number(row, *columns.variables);
    if (columns.clauses) run.clauses = sheet.number(row, *columns.clauses);
    // Scripts write 0 where they have no time.
    if (run.cost == 0 && ending == cut_off) run.cost = HUGE_VAL;
    if (columns.limit && !options.cutoff)
      at_limit += censor_at(run, parse_number(row.cell(*columns.limit)).value_or(0));
    series.said_finished = series.said_finished || ending == finished;
    series.bounds_given = series.bounds_given || quantity.at_least;
    series.runs.push_back(run);
  }
  note_marks(sheet, marks);
  if (without_cost > 0) {
    sheet.note("left out {} that failed without a cost in column {}", count_of(without_cost, "run"),
               sheet.titles({cost}));
  }
  if (columns.limit && at_limit > 0) {
    sheet.note("counted {} as cut off at the limit in column {}; --cutoff overrides it",
               count_of(at_limit, "run"), sheet.titles({*columns.limit}));
  }
  return all;
}

}  // namespace sataudit::complexity
