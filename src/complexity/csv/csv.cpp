#include "complexity/csv/csv.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

class CellReader {
 public:
  CellReader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

  bool done() const { return rest_.empty(); }

  Record record() {
    Record record{.line = line_};
    do {
      record.cells.emplace_back(trim(cell(record)));
    } while (!done() && next() != '\n');
    while (!record.cells.empty() && record.cells.back().empty()) record.cells.pop_back();
    return record;
  }

 private:
  char next() {
    const char c = rest_[0];
    rest_.remove_prefix(1);
    line_ += c == '\n';
    return c;
  }

  bool ends_cell(char c) const {
    return c == '\n' || c == delimiter_ || (delimiter_ == ' ' && c == '\t');
  }

  std::string cell(Record& record) {
    while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t')) next();
    std::string text;
    if (rest_.starts_with('"')) {
      next();
      record.unclosed = true;
      while (!done() && record.unclosed) {
        const char c = next();
        record.unclosed = c != '"' || rest_.starts_with('"');
        if (record.unclosed) text += c == '"' ? next() : c;
      }
    }
    while (!done() && !ends_cell(rest_[0])) text += next();
    return text;
  }

  std::string_view rest_;
  char delimiter_;
  std::size_t line_ = 1;
};

bool only_digits(std::string_view text) {
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

// "1,234,567" and the Indian "12,34,567", but not "1,23" or "0,123".
bool well_grouped(std::string_view whole, char separator) {
  const std::vector<std::string_view> groups = split(whole, separator);
  const auto fits = [](std::string_view group) { return group.size() == 2 || group.size() == 3; };
  return !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
         groups.back().size() == 3 && std::all_of(groups.begin() + 1, groups.end(), fits) &&
         std::ranges::all_of(groups, only_digits);
}

}  // namespace

std::vector<Record> split_records(std::string_view text, char delimiter, std::size_t most) {
  std::vector<Record> records;
  CellReader reader(text, delimiter);
  while (!reader.done() && records.size() < most) {
    Record record = reader.record();
    if (!record.cells.empty()) records.push_back(std::move(record));
  }
  return records;
}

std::optional<char> evident_decimal_mark(std::string_view number) {
  if (number.find_first_of(".,") == std::string_view::npos) return std::nullopt;
  const bool point = parse_decimal(number, '.').has_value();
  if (point == parse_decimal(number, ',').has_value()) return std::nullopt;
  return point ? '.' : ',';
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

}  // namespace sataudit::complexity
