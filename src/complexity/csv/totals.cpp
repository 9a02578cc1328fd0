#include "complexity/csv/totals.hpp"

#include <algorithm>
#include <cmath>

#include "complexity/csv/words.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::string_view total_words =
    "total|totals|subtotal|grandtotal|sum|overall|summary|mean|average|avg|geomean|stddev|stdev";
// These also name heuristics and the like, so they count only where a row has its name.
constexpr std::string_view weak_total_words = "median|min|max|minimum|maximum|all|count|std|sd";

// "Total", "Mean (all)" and "Sum of 20" start with the word, and "sum-20.cnf" does not.
bool is_labelled(std::string_view cell, std::string_view words) {
  if (cell.empty() || (cell[0] >= '0' && cell[0] <= '9')) return false;
  return Words(cell).are(words) || Words(cell.substr(0, cell.find_first_of(" ("))).are(words);
}

void leave_out_by_label(Sheet& sheet, const Columns& columns) {
  for (std::size_t column = 0; column < sheet.header.size(); ++column) {
    const auto plain = [&](const Record& row) {
      return is_labelled(row.cell(column), total_words);
    };
    const auto any = [&](const Record& row) {
      return plain(row) || is_labelled(row.cell(column), weak_total_words);
    };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(sheet.rows, any));
    const bool of_solvers = count >= 3 && std::ranges::count(columns.solvers, column) > 0;
    if (count == 0 || count == sheet.rows.size() || of_solvers) continue;
    const bool of_names =
        (count < 3 && column == 0) || column == columns.size || column == columns.name;
    sheet.leave_out([&](const Record& row) { return of_names ? any(row) : plain(row); },
                    "with a total or an average");
  }
}

struct Others {
  double own = 0;
  double sum = 0;
  double largest = 0;
};

Others beside(const Sheet& sheet, const Record& row, std::size_t column, char mark) {
  Others others{parse_decimal(row.cell(column), mark).value_or(NAN)};
  for (const Record& other : sheet.rows) {
    const double value = &other == &row ? 0 : parse_decimal(other.cell(column), mark).value_or(0);
    others.sum += value;
    others.largest = std::max(others.largest, value);
  }
  return others;
}

// A cost that doubles at each size is nearly the sum of those before it too, so the size must
// agree.
bool sums_up(const Sheet& sheet, const Record& row, const Columns& columns, char mark) {
  const auto count = static_cast<double>(sheet.rows.size() - 1);
  const Others cost = beside(sheet, row, columns.costs[0], mark);
  const Others size = beside(sheet, row, columns.size, mark);
  const auto near = [](double a, double b) { return std::abs(a - b) < 1e-3 * b; };
  const bool has_size = !std::isnan(size.own);
  if (columns.size_in_name &&
      row.cell(columns.size).find_first_of("0123456789") != std::string::npos)
    return false;
  if (near(cost.own, cost.sum) && cost.own > 1.01 * cost.largest)
    return !has_size || size.own == size.sum || size.own <= size.largest;
  return near(cost.own, cost.sum / count) && cost.own < 0.9 * cost.largest &&
         (!has_size || near(size.own, size.sum / count));
}

}  // namespace

void leave_out_totals(Sheet& sheet, const Columns& columns) {
  leave_out_by_label(sheet, columns);
  for (const bool last : {true, false}) {
    if (sheet.rows.size() < 5) return;
    const Record& row = last ? sheet.rows.back() : sheet.rows.front();
    if (!sums_up(sheet, row, columns, '.') && !sums_up(sheet, row, columns, ',')) continue;
    sheet.leave_out([line = row.line](const Record& each) { return each.line == line; },
                    "with the sum or the mean of the others");
  }
}

}  // namespace sataudit::complexity
