#include "complexity/csv/steps.hpp"

#include <map>
#include <set>

#include "complexity/fit/number_text.hpp"
#include "support/pattern.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

using SizeOfName = std::map<std::string, double, std::less<>>;

constexpr std::string_view digits = "0123456789";
constexpr double largest_table_size = 1e30;  // a larger number is a hash or a mistake

struct Name {
  std::size_t row = 0;
  std::string_view text;
  std::vector<std::string_view> numbers;

  double value(std::size_t place) const { return parse_number(numbers[place]).value_or(0); }
  std::string_view before(std::size_t place) const { return {text.data(), numbers[place].data()}; }
};

// The key includes the count of numbers, since a name may itself contain '#'.
auto names_by_shape(const Sheet& sheet, std::size_t column) {
  std::map<std::pair<std::string, std::size_t>, std::vector<Name>> shapes;
  for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
    Name name{row, sheet.rows[row].cell(column)};
    for (std::size_t at = 0; (at = name.text.find_first_of(digits, at)) != std::string::npos;) {
      name.numbers.push_back(name.text.substr(at, name.text.find_first_not_of(digits, at) - at));
      at += name.numbers.back().size();
    }
    shapes[{shape_of(name.text), name.numbers.size()}].push_back(name);
  }
  return shapes;
}

// Which numbers in names of one shape could be the size: the one that follows a word such as "n",
// or else those that vary. A number that runs 1, 2, 3 is an index, unless a program's argument.
std::vector<std::size_t> size_places(const std::vector<Name>& names, bool programs) {
  std::vector<std::size_t> called_size;
  std::vector<std::size_t> varying;
  std::vector<std::size_t> counting;  // 1, 2, 3 and so on
  std::set<std::vector<double>> seen;
  for (std::size_t place = 0; place < names[0].numbers.size(); ++place) {
    std::vector<double> values(names.size());
    std::ranges::transform(names, values.begin(), [&](const Name& at) { return at.value(place); });
    const std::set<double> different(values.begin(), values.end());
    const Words before(names[0].before(place));
    const Words label(before.each().empty() ? "" : before.each().back());
    if (different.size() < 2 || different.contains(0) || label.are(not_size_words)) continue;
    if (!seen.insert(values).second) continue;
    if (label.are(size_words)) called_size.push_back(place);
    const bool counts = *different.rbegin() == static_cast<double>(different.size());
    (counts ? counting : varying).push_back(place);
  }
  if (called_size.size() == 1) return called_size;
  return varying.empty() && programs ? counting : varying;
}

SizeOfName sizes_by_shape(const Sheet& sheet, std::size_t column, bool programs) {
  // In "2k" or "1e3", the digits alone would give a wrong size.
  const Pattern abbreviated(R"(\d[kKM](?:[^a-zA-Z0-9]|$)|\d[e^,]\d)", "an abbreviated number");
  SizeOfName sizes;
  for (const auto& [shape, names] : names_by_shape(sheet, column)) {
    const std::vector<std::size_t> places = size_places(names, programs);
    if (places.size() > 1 || (places.empty() && !programs) || abbreviated.search(names[0].text)) {
      sheet.refuse(sheet.rows[names[0].row], column,
                   "has no number that is clearly the size; name a column of sizes with "
                   "--size-column, or mark the number with --size-pattern, as in 'uf(\\d+)-'");
    }
    if (places.empty()) continue;
    for (const Name& name : names) sizes.emplace(name.text, name.value(places[0]));
  }
  return sizes;
}

SizeOfName sizes_by_pattern(const Sheet& sheet, std::size_t column, const Pattern& pattern) {
  SizeOfName sizes;
  for (const Record& row : sheet.rows) {
    const auto match = pattern.search(row.cell(column));
    if (!match) continue;
    const std::string_view found = match->groups.empty() ? match->whole : match->groups[0];
    const auto size = parse_decimal(found, '.');
    if (!size) {
      sheet.refuse(row, column,
                   fmt::format("matches --size-pattern with '{}', which is not a number; put "
                               "parentheses around the size",
                               excerpt(found)));
    }
    sizes.emplace(row.cell(column), *size);
  }
  return sizes;
}

}  // namespace

std::vector<double> read_sizes(Sheet& sheet, const Columns& columns, const std::string& pattern,
                               bool programs) {
  const std::size_t column = columns.size;
  const bool by_shape = columns.size_in_name && pattern.empty();
  SizeOfName of_name;
  if (by_shape) of_name = sizes_by_shape(sheet, column, programs);
  if (!pattern.empty()) of_name = sizes_by_pattern(sheet, column, {pattern, "the size pattern"});
  const auto has_no_size = [&](const Record& row) {
    return columns.size_in_name ? !of_name.contains(row.cell(column))
                                : programs && row.cell(column).empty();
  };
  sheet.leave_out(has_no_size, fmt::format("with no size in column {}{}", sheet.titles({column}),
                                           columns.size_in_name ? " (see --size-pattern)" : ""));
  std::vector<double> sizes;
  for (const Record& row : sheet.rows) {
    sizes.push_back(columns.size_in_name ? of_name.find(row.cell(column))->second
                                         : sheet.number(row, column));
    if (sizes.back() <= 0 || sizes.back() > largest_table_size)
      sheet.refuse(row, column, "is not a possible size");
  }
  if (by_shape) {
    sheet.note(
        "the sizes are read from the names in column {}, such as {} from '{}'; --size-pattern "
        "changes that",
        sheet.titles({column}), size_text(sizes.back()),
        excerpt(sheet.rows.back().cell(column), 100));
  }
  return sizes;
}

std::string shape_of(std::string_view name) {
  std::string shape;
  bool in_number = false;
  for (const char c : name) {
    const bool digit = digits.find(c) != std::string_view::npos;
    if (!digit || !in_number) shape += digit ? '#' : c;
    in_number = digit;
  }
  return shape;
}

std::vector<std::string> without_sizes(const Sheet& sheet, std::size_t column,
                                       const std::vector<double>& sizes) {
  std::vector<std::string> labels(sheet.rows.size());
  for (const auto& entry : names_by_shape(sheet, column)) {
    const std::vector<Name>& names = entry.second;
    for (const Name& name : names) labels[name.row] = name.text;
    // From the last number on, so that the others stay in their places.
    for (std::size_t place = names[0].numbers.size(); place-- > 0;) {
      const auto is_size = [&](const Name& name) { return name.value(place) == sizes[name.row]; };
      if (!std::ranges::all_of(names, is_size)) continue;
      for (const Name& name : names)
        labels[name.row].replace(name.before(place).size(), name.numbers[place].size(), "{n}");
    }
  }
  return labels;
}

}  // namespace sataudit::complexity
