#include "complexity/csv/runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "complexity/csv/piles.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {

RunReader::RunReader(Sheet& sheet, const Columns& columns, std::size_t cost,
                     const TableOptions& options, const NumberReader& numbers)
    : sheet_(sheet),
      columns_(columns),
      cost_(cost),
      options_(options),
      numbers_(numbers),
      endings_(sheet, columns, cost, options) {}

void RunReader::read(const Record& row, double size, Series& series) {
  const std::string_view cell = row.cell(cost_);
  const Quantity quantity = quantity_of(cell);
  // A number such as 0 or 9999 can be a mark too, where no other column is meant by it.
  const bool mark = !options_.unfinished.empty() && endings_.columns().empty() &&
                    ending_by_word(cell, options_) == RowEnding::cut_off;
  const bool measured = is_decimal(quantity.number) && !quantity.number.starts_with('-') && !mark;
  const RowEnding in_place =
      measured ? RowEnding::unstated : ending_by_word(cell, options_).value_or(RowEnding::unstated);
  const RowEnding stated = endings_.read(row, in_place > RowEnding::finished || quantity.at_least);
  const RowEnding ending = std::max(in_place, stated);
  if (!measured && ending <= RowEnding::finished) {
    sheet_.refuse(
        row, cost_,
        fmt::format("is no cost; if it marks a run that was cut off, say --unfinished{}{}",
                    cell.starts_with('-') ? '=' : ' ',
                    cell.empty() ? "blank" : excerpt(shell_word(cell))));
  }
  if (!measured && ending == RowEnding::failed) {
    ++without_cost_;
    return;
  }
  Observation run{.size = size,
                  .cost = measured ? in_first_unit(row, quantity) : HUGE_VAL,
                  .censored = ending > RowEnding::finished || quantity.at_least};
  // Scripts write 0 where they have no time.
  if (run.cost == 0 && ending == RowEnding::cut_off) run.cost = HUGE_VAL;
  if (columns_.limit && !options_.cutoff) apply_limit(row, run);
  if (columns_.clauses) run.clauses = numbers_.read(row, *columns_.clauses);
  if (columns_.variables) {
    run.variables = numbers_.read(row, *columns_.variables);
  } else if (columns_.clauses != columns_.size) {
    run.variables = size;
  }
  series.said_finished = series.said_finished || ending == RowEnding::finished;
  series.bounds_given = series.bounds_given || quantity.at_least;
  series.runs.push_back(run);
}

double RunReader::in_first_unit(const Record& row, const Quantity& quantity) {
  const double value = numbers_.read(row, cost_, quantity.number);
  // A column of units says nothing of counts beside the times.
  const bool beside = columns_.unit && quantity.unit.empty() &&
                      (sheet_.header[*columns_.unit] != "time_unit" ||
                       lower_case(sheet_.header[cost_]).find("time") != std::string::npos);
  const std::string_view unit = beside ? row.cell(columns_.unit.value_or(0)) : quantity.unit;
  if (!unit_) unit_ = unit;
  const std::string& first = *unit_;
  if (unit == first) return value;
  const auto from = seconds_in(unit);
  const auto to = seconds_in(first);
  if (!from || !to) {
    sheet_.refuse(row, cost_,
                  fmt::format("has the unit '{}', while the first cost has '{}'; use one unit",
                              excerpt(unit), excerpt(first)));
  }
  sheet_.note(fmt::format("the costs have several units, and are converted to {}", first));
  const double converted = value * (*from / *to);
  if (std::isinf(converted)) sheet_.refuse(row, cost_, "is too large");
  return converted;
}

// The limit may have another unit than the cost, so a cost counts only if it meets the limit, or
// is just twice or ten times as much.
void RunReader::apply_limit(const Record& row, Observation& run) {
  const double limit = parse_number(row.cell(columns_.limit.value_or(0))).value_or(0);
  const bool meets = run.cost >= undershoot * limit && run.cost <= 1.1 * limit;
  if (limit <= 0 || !(meets || run.cost == 2 * limit || run.cost == 10 * limit)) return;
  at_limit_ += !run.censored;
  run.censored = true;
  run.cost = std::min(run.cost, limit);
}

void RunReader::conclude() {
  if (const std::string account = endings_.account(); !account.empty()) sheet_.note(account);
  if (without_cost_ > 0) {
    sheet_.note(fmt::format("left out {} that failed without a cost in {}",
                            count_of(without_cost_, "run"), sheet_.titles({cost_})));
  }
  if (at_limit_ > 0) {
    sheet_.note(fmt::format("taken as cut off: {} at the limit in {}; --cutoff overrides it",
                            count_of(at_limit_, "run"),
                            sheet_.titles({columns_.limit.value_or(0)})));
  }
}

}  // namespace sataudit::complexity
