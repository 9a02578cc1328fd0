#include "complexity/csv/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// "CPUTime (s)" and "cpu_time_s" both give "cpu time s", with a space on either side.
std::string header_words(std::string_view header) {
  const auto small = [](char c) { return (c >= 'a' && c <= 'z') || (c & 0x80) != 0; };
  const auto capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  std::string words = " ";
  for (std::size_t i = 0; i < header.size(); ++i) {
    const char c = header[i];
    const bool letter = small(c) || capital(c) || (c >= '0' && c <= '9');
    const bool opens = capital(c) && i > 0 &&
                       (small(header[i - 1]) || (i + 1 < header.size() && small(header[i + 1])));
    if ((!letter || opens) && words.back() != ' ') words += ' ';
    if (letter) words += c;
  }
  return lower_case(words.back() == ' ' ? words : words + ' ');
}

class ColumnFinder {
 public:
  ColumnFinder(const std::vector<std::string>& header, std::string& problem)
      : header_(header), words_(header.size()), problem_(problem) {
    std::ranges::transform(header, words_.begin(), header_words);
  }

  std::optional<std::size_t> named(const std::string& name) {
    auto found = std::ranges::find(header_, name) - header_.begin();
    if (found == std::ssize(header_)) {
      found = std::ranges::find(words_, header_words(name)) - words_.begin();
    }
    if (found < std::ssize(header_)) return found;
    const auto number = parse_count(name);
    if (number && *number >= 1 && *number <= header_.size()) return *number - 1;
    complain(fmt::format("there is no column '{}' among {}", excerpt(name), listed(all())));
    return std::nullopt;
  }

  // Goes through `tiers` of words, the likeliest first: a header that is one of the words, then one
  // that holds one. With an `option` to ask for, two of a tier are a problem, and so is none.
  std::optional<std::size_t> guessed(std::initializer_list<std::string_view> tiers,
                                     std::string_view option = "",
                                     std::optional<std::size_t> taken = std::nullopt) {
    for (const std::string_view tier : tiers) {
      for (const bool whole : {true, false}) {
        std::vector<std::size_t> found = all();
        std::erase_if(found, [&](std::size_t i) {
          return i == taken || !matches(i, tier, whole) ||
                 matches(i, "limit|cutoff|cap|budget|timeout|out|stamp|start|end|per", false) !=
                     (tier.starts_with("censored") && matches(i, "out", false));
        });
        if (found.size() == 1) return found[0];
        if (found.empty()) continue;
        if (!option.empty()) {
          complain(fmt::format("{} could each be the {}; choose with --{}-column", listed(found),
                               option, option));
        }
        return std::nullopt;
      }
    }
    if (!option.empty()) {
      complain(fmt::format("none of {} looks like the {}; name it with --{}-column", listed(all()),
                           option, option));
    }
    return std::nullopt;
  }

  bool matches(std::size_t column, std::string_view tier, bool whole) const {
    return std::ranges::any_of(split(tier, '|'), [&](std::string_view word) {
      const std::string spaced = fmt::format(" {} ", word);
      // A single letter is too little to go on within a longer header, such as "n conflicts".
      return whole || word.size() == 1 ? words_[column] == spaced
                                       : words_[column].find(spaced) != std::string::npos;
    });
  }

 private:
  std::vector<std::size_t> all() const {
    std::vector<std::size_t> columns(header_.size());
    for (std::size_t i = 0; i < columns.size(); ++i) columns[i] = i;
    return columns;
  }

  std::string listed(const std::vector<std::size_t>& columns) const {
    std::vector<std::string> names;
    for (const std::size_t i : columns) {
      if (names.size() < 20) names.push_back("'" + excerpt(header_[i]) + "'");
    }
    return join(names, ", ");
  }

  void complain(const std::string& problem) {
    if (problem_.empty()) problem_ = problem;
  }

  const std::vector<std::string>& header_;
  std::vector<std::string> words_;
  std::string& problem_;
};

}  // namespace

Columns find_columns(const std::vector<std::string>& header, const ColumnNames& names) {
  constexpr std::string_view variable_words = "n|variables|vars|nvars|numvars";
  constexpr std::string_view clause_words = "m|clauses|nclauses|numclauses";
  constexpr std::string_view cost_words =
      "time|runtime|cputime|walltime|seconds|secs|sec|ms|cpu|duration|elapsed|steps|flips|count|"
      "iterations|conflicts|decisions|propagations|operations|ops|work|nodes|tries";
  Columns columns;
  ColumnFinder finder(header, columns.problem);
  columns.size = names.size.empty()
                     ? finder.guessed({"size|sizes", variable_words, clause_words}, "size")
                     : finder.named(names.size);
  columns.cost = names.cost.empty() ? finder.guessed({"cost", cost_words}, "cost", columns.size)
                                    : finder.named(names.cost);
  if (!names.censored.empty()) {
    columns.censored = finder.named(names.censored);
  } else if (columns.cost && !header[*columns.cost].starts_with(one_run_prefix)) {
    columns.censored = finder.guessed({"censored|timed out|timedout"}, "", columns.cost);
  }
  columns.status = finder.guessed({"status|result|outcome"}, "", columns.cost);
  columns.clauses = names.clauses.empty() ? finder.guessed({clause_words}, "", columns.cost)
                                          : finder.named(names.clauses);
  columns.variables = finder.guessed({variable_words}, "", columns.cost);
  if (!columns.variables && columns.size != columns.clauses) columns.variables = columns.size;
  if (columns.size && columns.size == columns.cost) {
    columns.problem = "the size and the cost are the same column";
  }
  return columns;
}

}  // namespace sataudit::complexity
