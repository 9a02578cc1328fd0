#include "report/minimum.hpp"

#include <fmt/format.h>

#include "report/summary.hpp"
#include "report/terminal.hpp"
#include "support/json.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

using audit::ExcludedSizes;

std::string range_of(const ExcludedSizes& bound) {
  const auto up_to = [](int limit, std::string_view noun) {
    return limit == ExcludedSizes::any ? fmt::format("any number of {}s", noun)
                                       : "at most " + count_of(limit, noun);
  };
  return up_to(bound.variables, "variable") + " and " + up_to(bound.clauses, "clause");
}

std::string proof_status(const std::optional<ExcludedSizes>& proof) {
  return !proof ? "not proved" : proof->stored ? "proved (stored)" : "proved";
}

Table frontier_table(const audit::Minimum& result) {
  Table table{"The fewest clauses known for each number of variables:",
              {"variables", "clauses", "minimum", "entry"}};
  for (const audit::FrontierPoint& point : result.frontier) {
    const Formula& formula = point.finding.formula;
    table.rows.push_back({std::to_string(formula.variables()), std::to_string(formula.size()),
                          proof_status(point.proof), point.finding.path.string()});
  }
  return table;
}

std::string clauses_lines(const audit::Minimum& result) {
  const int least = result.clause_lower_bound;
  std::string line = "Fewest clauses, on any number of variables: ";
  if (result.frontier.empty()) {
    line += fmt::format("at least {}.", least);
  } else if (const auto known = static_cast<int>(result.frontier.back().finding.formula.size());
             known == least) {
    line += fmt::format("{}, proved.", known);
  } else {
    line += fmt::format("from {} to {}; the gap is open.", least, known);
  }
  line += "\n";
  if (result.computed_clause_lower_bound < least) {
    line += fmt::format("The lower bound of {} is stored; this run proved {}.\n", least,
                        result.computed_clause_lower_bound);
  }
  return line;
}

Json limit_json(int limit) { return limit == ExcludedSizes::any ? Json() : Json(limit); }

}  // namespace

std::string minimum_text(const Target& target, const audit::Minimum& result) {
  const std::size_t width = std::min<std::size_t>(terminal_width(), 100);
  std::string text;
  if (result.frontier.empty()) {
    text += "No counterexample was found.\n";
  } else {
    const evidence::Finding& smallest = result.frontier.front().finding;
    text += finding_text(smallest) + "\n" + to_text(frontier_table(result)) +
            fmt::format("\nFewest variables: {}, {}.\n", smallest.formula.variables(),
                        proof_status(result.fewest_variables_proof));
  }
  if (result.clause_lower_bound > 0 || !result.frontier.empty()) {
    text += clauses_lines(result);
  }
  if (!result.bounds.empty()) text += "\nNo counterexample has:\n";
  for (const ExcludedSizes& bound : result.bounds) {
    text += fmt::format("  {}\n", range_of(bound)) + wrap("by " + bound.method, width, 4);
    if (bound.stored)
      text += fmt::format("    stored; to recompute: {}\n", printable(bound.command));
  }
  text += "\nThe proofs rest on:\n";
  for (const std::string& assumption : result.assumptions) {
    text += wrap(assumption, width, 4).replace(2, 1, "-");
  }
  text += "\n";
  for (const std::string& note : result.notes) text += wrap(note, width);
  return text + fmt::format("{}: {} after {:.1f} s.\n", printable(target.name),
                            result.interrupted ? "interrupted" : "done", result.seconds);
}

std::string minimum_json(const Target& target, const audit::Minimum& result) {
  Json frontier = Json::array();
  for (const audit::FrontierPoint& point : result.frontier) {
    frontier.push_back({{"variables", point.finding.formula.variables()},
                        {"clauses", point.finding.formula.size()},
                        {"proved", point.proof.has_value()},
                        {"stored", point.proof && point.proof->stored},
                        {"fault", name_of(point.finding.fault)},
                        {"path", point.finding.path.string()}});
  }
  Json bounds = Json::array();
  for (const ExcludedSizes& bound : result.bounds) {
    bounds.push_back({{"variables", limit_json(bound.variables)},
                      {"clauses", limit_json(bound.clauses)},
                      {"method", bound.method},
                      {"stored", bound.stored},
                      {"command", bound.command}});
  }
  return sataudit::to_text(
      Json{{"format", 1},
           {"target", target.name},
           {"fewest_variables", frontier.empty() ? Json() : frontier.front().at("variables")},
           {"fewest_variables_proved", result.fewest_variables_proof.has_value()},
           {"frontier", frontier},
           {"clause_lower_bound", result.clause_lower_bound},
           {"computed_clause_lower_bound", result.computed_clause_lower_bound},
           {"bounds", bounds},
           {"assumptions", result.assumptions},
           {"notes", result.notes},
           {"formulas", result.formulas},
           {"seconds", result.seconds},
           {"interrupted", result.interrupted}});
}

}  // namespace sataudit::report
