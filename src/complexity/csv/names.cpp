#include "complexity/csv/names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "complexity/csv/columns.hpp"
#include "complexity/csv/words.hpp"
#include "complexity/fit/number_text.hpp"
#include "support/pattern.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

using Sizes = std::map<std::string, double, std::less<>>;

constexpr std::string_view digits = "0123456789";

struct Name {
  std::size_t row = 0;
  std::string_view text;
  std::vector<std::string_view> numbers;

  double value(std::size_t place) const { return parse_number(numbers[place]).value_or(0); }
  std::string_view before(std::size_t place) const {
    return text.substr(0, static_cast<std::size_t>(numbers[place].data() - text.data()));
  }
};

std::vector<std::vector<Name>> names_by_shape(const Sheet& sheet, std::size_t column) {
  std::map<std::pair<std::string, std::size_t>, std::size_t> index;
  std::vector<std::vector<Name>> shapes;
  for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
    Name name{row, sheet.rows[row].cell(column)};
    for (std::size_t at = 0; (at = name.text.find_first_of(digits, at)) != std::string::npos;) {
      name.numbers.push_back(name.text.substr(at, name.text.find_first_not_of(digits, at) - at));
      at += name.numbers.back().size();
    }
    const auto [entry, is_new] =
        index.emplace(std::pair(shape_of(name.text), name.numbers.size()), shapes.size());
    if (is_new) shapes.emplace_back();
    shapes[entry->second].push_back(std::move(name));
  }
  return shapes;
}

// The places of the numbers that could be the size.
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

Sizes sizes_by_shape(const Sheet& sheet, std::size_t column, bool programs) {
  const Pattern abbreviated(R"(\d[kKM](?:[^a-zA-Z0-9]|$)|\d[e^,]\d)", "an abbreviated number");
  Sizes sizes;
  for (const std::vector<Name>& names : names_by_shape(sheet, column)) {
    const Name& first = names[0];
    const std::vector<std::size_t> places = size_places(names, programs);
    if (places.empty() && programs && !abbreviated.search(first.text)) continue;
    if (places.size() != 1 || abbreviated.search(first.text)) {
      sheet.refuse(sheet.rows[first.row], column,
                   "has no number that is plainly the size; name a column of sizes with "
                   "--size-column, or mark the number with --size-pattern, as in 'uf(\\d+)-'");
    }
    for (const Name& name : names) sizes.emplace(name.text, name.value(places[0]));
  }
  return sizes;
}

Sizes sizes_by_pattern(const Sheet& sheet, std::size_t column, const Pattern& pattern) {
  Sizes sizes;
  for (const Record& row : sheet.rows) {
    const auto match = pattern.search(row.cell(column));
    if (!match) continue;
    const std::string_view found = match->groups.empty() ? match->whole : match->groups[0];
    const auto size = parse_decimal(found, '.');
    if (!size) {
      sheet.refuse(row, column,
                   fmt::format("gives '{}', which is no number; put the size in the first group of "
                               "--size-pattern",
                               excerpt(found)));
    }
    sizes.emplace(row.cell(column), size.value_or(0));
  }
  return sizes;
}

}  // namespace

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

Sizes sizes_in_names(Sheet& sheet, std::size_t column, const std::string& pattern, bool programs) {
  Sizes sizes = pattern.empty()
                    ? sizes_by_shape(sheet, column, programs)
                    : sizes_by_pattern(sheet, column, Pattern(pattern, "the size pattern"));
  sheet.leave_out([&](const Record& row) { return !sizes.contains(row.cell(column)); },
                  fmt::format("with no size in {} (see --size-pattern)", sheet.titles({column})));
  const std::string example(sheet.rows.back().cell(column));
  if (pattern.empty()) {
    sheet.note(
        fmt::format("the size is taken from {}, as {} from '{}'; --size-pattern changes that",
                    sheet.titles({column}), size_text(sizes.at(example)), excerpt(example, 100)));
  }
  return sizes;
}

std::vector<std::string> without_sizes(const Sheet& sheet, std::size_t column,
                                       const std::vector<double>& sizes) {
  std::vector<std::string> labels(sheet.rows.size());
  for (const std::vector<Name>& names : names_by_shape(sheet, column)) {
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
