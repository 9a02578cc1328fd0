#include "complexity/csv/csv.hpp"

#include <algorithm>
#include <map>

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// Removes the first `count` characters, or all if there are fewer, and returns them.
std::string_view take_front(std::string_view& text, std::size_t count) {
  const std::string_view taken = text.substr(0, count);
  text.remove_prefix(taken.size());
  return taken;
}

void take_cell(std::string_view& text, char delimiter, Record& record) {
  take_front(text, text.find_first_not_of(delimiter == '\t' ? " " : " \t"));
  std::string cell;
  while (take_front(text, text.starts_with('"')) == "\"") {
    cell += take_front(text, text.find('"'));
    record.unclosed = take_front(text, 1).empty();
    if (text.starts_with('"')) cell += '"';  // a doubled quote stands for one
  }
  const std::string ends = delimiter == ' ' ? " \t\n" : std::string{delimiter, '\n'};
  cell += take_front(text, text.find_first_of(ends));
  record.cells.emplace_back(trim(cell));
}

// "1,234,567" and the Indian "12,34,567", but not "1,23" or "0,123".
bool well_grouped(std::string_view whole, char separator) {
  const std::vector<std::string_view> groups = split(whole, separator);
  const auto fits = [](std::string_view group) { return group.size() == 2 || group.size() == 3; };
  return whole.find_first_not_of(std::string("0123456789") + separator) == std::string::npos &&
         !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
         groups.back().size() == 3 && std::all_of(groups.begin() + 1, groups.end(), fits);
}

}  // namespace

std::vector<Record> split_records(std::string_view text, char delimiter, std::size_t most) {
  std::vector<Record> records;
  for (std::size_t line = 1; !text.empty() && records.size() < most;) {
    const char* const start = text.data();
    Record record{.line = line};
    do {
      take_cell(text, delimiter, record);
    } while (!text.empty() && take_front(text, 1) != "\n");
    line += static_cast<std::size_t>(std::count(start, text.data(), '\n'));
    while (!record.cells.empty() && record.cells.back().empty()) record.cells.pop_back();
    if (!record.cells.empty()) records.push_back(std::move(record));
  }
  return records;
}

std::optional<double> parse_decimal(std::string_view number, char mark) {
  if (number.starts_with('+') || number.starts_with('\'')) number.remove_prefix(1);
  std::string text(number);
  for (std::size_t at = 0; (at = text.find("’", at)) != std::string::npos;)
    text.replace(at, 3, "'");
  const std::size_t end = std::min(text.find(mark), text.size());
  std::string whole = text.substr(0, end);
  if (const std::size_t at = whole.find_first_of(".,' "); at != std::string::npos) {
    const char separator = whole[at];
    if (!well_grouped(whole, separator)) return std::nullopt;
    std::erase(whole, separator);
  }
  return parse_number(end < text.size() ? whole + '.' + text.substr(end + 1) : whole);
}

bool is_decimal(std::string_view text) {
  return parse_decimal(text, '.') || parse_decimal(text, ',');
}

std::optional<double> seconds_in(std::string_view unit) {
  static const std::map<std::string_view, double> units{
      {"ns", 1e-9}, {"us", 1e-6}, {"µs", 1e-6},   {"μs", 1e-6}, {"ms", 1e-3},
      {"s", 1},     {"sec", 1},   {"seconds", 1}, {"min", 60},  {"h", 3600}};
  const auto found = units.find(unit);
  return found == units.end() ? std::nullopt : std::optional(found->second);
}

Quantity quantity_of(std::string_view cell) {
  const bool at_least = cell.starts_with('>');
  if (at_least) cell = trim(cell.substr(cell.starts_with(">=") ? 2 : 1));
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  const std::string_view unit = trim(cell.substr(end));
  if (!seconds_in(unit)) return {at_least, cell};
  return {at_least, cell.substr(0, end), unit};
}

}  // namespace sataudit::complexity
