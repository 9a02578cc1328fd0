#include "complexity/csv/steps.hpp"

#include <cmath>

namespace sataudit::complexity {
namespace {

constexpr std::string_view total_words =
    "total|totals|subtotal|grandtotal|sum|overall|summary|mean|average|avg|geomean|stddev|stdev";
// These words also name heuristics and the like, so they count only in a column that names rows.
constexpr std::string_view weak_total_words = "median|min|max|minimum|maximum|all|count|std|sd";

constexpr std::ptrdiff_t rows_of_a_solver = 3;  // so many rows called "min" can be a solver's runs
constexpr std::size_t rows_for_a_sum =
    5;                                // among fewer rows, one is the sum of the others by chance
constexpr double total_error = 1e-3;  // the relative error of a total that is printed rounded
constexpr double least_sum = 1.01;    // times the largest cost; a smaller "sum" may be a second run
constexpr double greatest_mean = 0.9;  // times the largest cost; a larger "mean" may be a flat cost

// "Total", "Mean (all)" and "Sum of 20" start with the word, and "sum-20.cnf" does not.
bool is_labelled(std::string_view cell, std::string_view words) {
  if (cell.empty() || (cell[0] >= '0' && cell[0] <= '9')) return false;
  return Words(cell).are(words) || Words(cell.substr(0, cell.find_first_of(" ("))).are(words);
}

void leave_out_labelled(Sheet& sheet, const Columns& columns, std::size_t column) {
  const auto plain = [&](const Record& row) { return is_labelled(row.cell(column), total_words); };
  const auto any = [&](const Record& row) {
    return plain(row) || is_labelled(row.cell(column), weak_total_words);
  };
  const auto count = std::ranges::count_if(sheet.rows, any);
  const bool few = count < rows_of_a_solver;
  if (count == 0 || count == std::ssize(sheet.rows) || (!few && contains(columns.solvers, column)))
    return;
  const bool names_rows = (few && column == 0) || column == columns.size || column == columns.name;
  sheet.leave_out([&](const Record& row) { return names_rows ? any(row) : plain(row); },
                  "labelled as a total or an average");
}

// A row's own number in a column, and the sum and the largest of the other rows' numbers.
std::array<double, 3> beside(const Sheet& sheet, const Record& row, std::size_t column) {
  const char mark = sheet.decimal_mark.value_or('.');
  double sum = 0;
  double largest = 0;
  for (const Record& other : sheet.rows) {
    const double value = &other == &row ? 0 : parse_decimal(other.cell(column), mark).value_or(0);
    sum += value;
    largest = std::max(largest, value);
  }
  return {parse_decimal(row.cell(column), mark).value_or(NAN), sum, largest};
}

// A cost that doubles at each size is nearly the sum of the earlier costs too, so the row's size
// must also be missing, or be what a row of totals would hold.
bool sums_up(const Sheet& sheet, const Record& row, const Columns& columns) {
  const bool numbered = row.cell(columns.size).find_first_of("0123456789") != std::string::npos;
  if (sheet.rows.size() < rows_for_a_sum || (columns.size_in_name && numbered)) return false;
  const auto others = static_cast<double>(sheet.rows.size() - 1);
  const auto [cost, cost_sum, top_cost] = beside(sheet, row, columns.costs[0]);
  const auto [size, size_sum, top_size] = beside(sheet, row, columns.size);
  const auto near = [](double a, double b) { return std::abs(a - b) < total_error * b; };
  if (near(cost, cost_sum) && cost > least_sum * top_cost)
    return std::isnan(size) || size == size_sum || size <= top_size;
  return near(cost, cost_sum / others) && cost < greatest_mean * top_cost &&
         (std::isnan(size) || near(size, size_sum / others));
}

}  // namespace

void leave_out_totals(Sheet& sheet, const Columns& columns) {
  for (std::size_t i = 0; i < sheet.header.size(); ++i) leave_out_labelled(sheet, columns, i);
  for (const bool last : {true, false}) {
    const Record& row = last ? sheet.rows.back() : sheet.rows.front();
    if (!sums_up(sheet, row, columns)) continue;
    sheet.leave_out([line = row.line](const Record& each) { return each.line == line; },
                    "holding the sum or the mean of the other rows");
  }
}

}  // namespace sataudit::complexity
