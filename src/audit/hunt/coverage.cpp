#include "audit/hunt/coverage.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// So many answers cover the opening cases and the smallest formulas of the width families.
constexpr std::uint64_t fewest_answers = 30;
// Below this, even very local reasoning is right on nearly every formula.
constexpr int fewest_variables = 7;

}  // namespace

void count_case(Result& result, const CaseRecord& record) {
  ++result.cases;
  result.answers.count(record.answer);
  result.satisfiable += record.satisfiable ? 1 : 0;
  result.failing += record.suspect && !record.stopped ? 1 : 0;
  result.models_checked += record.has_model ? 1 : 0;
  result.proofs_checked += record.has_proof ? 1 : 0;
  result.coverage.stopped += record.stopped ? 1 : 0;
  if (!record.stopped)
    result.largest_variables = std::max(result.largest_variables, record.variables);
  if (record.answer == Answer::unknown) return;
  const std::string family(search::families()[record.plan.family].name);
  result.coverage.families[family].add({1, record.variables, record.clauses});
  if (record.run_seconds > result.coverage.hardest.seconds)
    result.coverage.hardest = {family, record.variables, record.clauses, record.run_seconds};
}

void add_totals(Result& sum, const Result& part) {
  for (std::size_t i = 0; i < totals_of(sum).size(); ++i)
    *totals_of(sum)[i].second += *totals_of(part)[i].second;
  sum.seconds += part.seconds;
  sum.largest_variables = std::max(sum.largest_variables, part.largest_variables);
  sum.coverage.stopped += part.coverage.stopped;
  for (const auto& [name, family] : part.coverage.families) sum.coverage.families[name].add(family);
  if (part.coverage.hardest.seconds > sum.coverage.hardest.seconds)
    sum.coverage.hardest = part.coverage.hardest;
}

std::string shortfall_of(const Result& result, int offered) {
  const std::uint64_t answered = result.cases - result.answers.unknown;
  if (answered == 0) return "no case was answered";
  if (answered < fewest_answers)
    return fmt::format("it answered only {}; more --time or --cases gives it more",
                       count_of(answered, "case"));
  int largest = 0;
  for (const auto& [name, family] : result.coverage.families)
    largest = std::max(largest, family.largest_variables);
  // A checkpoint of an earlier version has no coverage.
  if (!result.coverage.families.empty() && largest < fewest_variables &&
      offered > 2 * fewest_variables)
    return fmt::format("it answered no case of more than {}; more --time gives it larger ones",
                       count_of(static_cast<std::uint64_t>(largest), "variable"));
  return "";
}

std::string to_text(const Coverage& coverage) {
  const Coverage::Case& hardest = coverage.hardest;
  std::string text = fmt::format("{} {} {} {} {}", coverage.stopped, hardest.variables,
                                 hardest.clauses, hardest.seconds, hardest.family);
  for (const auto& [name, family] : coverage.families)
    text += fmt::format("\n{} {} {} {}", family.cases, family.largest_variables,
                        family.largest_clauses, name);
  return text;
}

Coverage parse_coverage(std::string_view text) {
  Coverage coverage;
  bool is_first = true;
  for (const std::string_view line : split(text, '\n')) {
    std::vector<std::string_view> words = split_words(line);
    words.resize(5);
    const auto cases = parse_count(words[0]);
    const auto variables = parse_count(words[1]);
    const auto clauses = parse_count(words[2]);
    if (!cases || !variables || !clauses) fail("its coverage has the line '{}'", excerpt(line));
    if (std::exchange(is_first, false)) {
      coverage.stopped = *cases;
      coverage.hardest = {std::string(words[4]), static_cast<int>(*variables), *clauses,
                          parse_number(words[3]).value_or(0)};
    } else {
      coverage.families[std::string(words[3])] = {*cases, static_cast<int>(*variables), *clauses};
    }
  }
  return coverage;
}

}  // namespace sataudit::audit
