#include "report/json.hpp"

#include "cnf/dimacs.hpp"
#include "complexity/worst/insight.hpp"
#include "evidence/diagnosis.hpp"
#include "solver/controls/consistency.hpp"
#include "solver/external/count/reached_lines.hpp"
#include "support/version.hpp"

namespace sataudit::report {
namespace {

Json findings_json(const std::vector<evidence::Finding>& findings) {
  Json list = Json::array();
  for (const evidence::Finding& finding : findings) list.push_back(to_json(finding));
  return list;
}

Json reached_json(const detail::ReachedLines& lines) {
  constexpr std::size_t most_functions = 50;
  Json functions = Json::array();
  for (const auto& [start, size, cases] : lines.never_entered(most_functions))
    functions.push_back({{"file", start.file},
                         {"line", start.line},
                         {"function", start.function},
                         {"lines", size}});
  return {{"reached", lines.reached()}, {"total", lines.total()}, {"never_entered", functions}};
}

Json coverage_json(const audit::Coverage& coverage) {
  Json families = Json::array();
  for (const auto& [name, family] : coverage.families) {
    families.push_back({{"name", name},
                        {"cases", family.cases},
                        {"largest_variables", family.largest_variables},
                        {"largest_clauses", family.largest_clauses}});
  }
  const audit::Coverage::Case& hardest = coverage.hardest;
  return {{"families", families},
          {"hardest", hardest.family.empty() ? Json()
                                             : Json{{"family", hardest.family},
                                                    {"variables", hardest.variables},
                                                    {"clauses", hardest.clauses},
                                                    {"seconds", hardest.seconds}}},
          {"stopped", coverage.stopped},
          {"lines", coverage.internal ? reached_json(*coverage.internal) : Json()}};
}

Json plot_json(const Plot& plot) {
  Json series = Json::array();
  for (const Plot::Series& each : plot.series) {
    Json points = Json::array();
    for (const Plot::Point& point : each.points) {
      Json& json = points.emplace_back(Json{{"x", point.x}, {"y", point.y}});
      if (point.low < point.high) json.update(Json{{"low", point.low}, {"high", point.high}});
      if (point.censored) json["censored"] = true;
    }
    series.push_back({{"name", each.name}, {"points", points}});
  }
  return {{"kind", "plot"},
          {"caption", plot.caption},
          {"x", plot.x_label},
          {"y", plot.y_label},
          {"series", series}};
}

Json exhibit_json(const Exhibit& exhibit) {
  if (const auto* table = std::get_if<Table>(&exhibit)) {
    return {{"kind", "table"},
            {"caption", table->caption},
            {"header", table->header},
            {"rows", table->rows}};
  }
  if (const auto* listing = std::get_if<Listing>(&exhibit)) {
    return {{"kind", "listing"}, {"caption", listing->caption}, {"lines", listing->lines}};
  }
  if (const auto* grid = std::get_if<Grid>(&exhibit)) {
    return {{"kind", "grid"}, {"caption", grid->caption}, {"rows", grid->rows}};
  }
  return plot_json(std::get<Plot>(exhibit));
}

Json placements_json(const std::vector<audit::Placement>& placements) {
  Json list = Json::array();
  for (const audit::Placement& each : placements) {
    Json tallies = Json::array();
    for (const auto& [level, tally] : each.tallies)
      tallies.push_back({{"k", level == audit::Placement::beyond ? Json() : Json(level)},
                         {"tried", tally.tried},
                         {"rejected", tally.rejected}});
    const std::optional<int> level = each.level();
    list.push_back({{"algorithm", each.algorithm},
                    {"level", level ? Json(*level) : Json()},
                    {"summary", each.summary()},
                    {"counterexample", each.counterexample},
                    {"tallies", tallies}});
  }
  return list;
}

}  // namespace

Json to_json(const evidence::Finding& finding) {
  Json json{{"fault", name_of(finding.fault)},
            {"variables", finding.formula.variables()},
            {"clauses", finding.formula.size()},
            {"path", finding.path.string()},
            {"target", finding.target},
            {"origin", finding.origin},
            {"minimal", describe(finding.minimality)},
            {"needs", names_of(finding.needs)},
            {"options", finding.options},
            {"layout", finding.layout},
            {"cut_short", finding.minimality.cut_short},
            {"flaky", finding.flaky}};
  if (const std::string further = continue_command(finding, finding.path); !further.empty())
    json["continue"] = further;
  if (finding.path.empty()) json["formula"] = to_dimacs(finding.formula);
  if (const Calls& calls = finding.internal.calls; !calls.empty()) {
    json["calls"] = detail::count_calls(calls);
    if (finding.path.empty()) json["sequence"] = write_calls(calls);
  }
  if (!finding.detail.empty()) json["detail"] = finding.detail;
  json.update(diagnosis_json(finding));
  if (const std::string bare = bare_command(finding, finding.path);
      !bare.empty() && !finding.path.empty())
    json["debug"] = bare;
  if (finding.fault == Fault::wrong_sat) {
    const ConsistencyLevel level = consistency_level(finding.formula);
    json["consistency"] = {{"k", level.k}, {"rejects", level.rejected}};
  }
  if (finding.bound) {
    json["success_bound"] = {{"family", finding.bound->family},
                             {"bound", expression_of(*finding.bound)},
                             {"summary", describe(*finding.bound)}};
  }
  if (finding.probability) {
    json["failure_probability"] = {{"low", finding.probability->low},
                                   {"high", finding.probability->high},
                                   {"summary", describe(*finding.probability)}};
  }
  return json;
}

Json to_json(const detail::Insight& insight) {
  Json lines = Json::array();
  for (const complexity::Blame::Line& line : insight.blame.lines) {
    if (line.where.file.empty()) continue;
    lines.push_back({{"file", line.where.file},
                     {"line", line.where.line},
                     {"function", line.where.function},
                     {"source", line.text},
                     {"count", line.counts.back()},
                     {"growth", line.growth},
                     {"exceeds", line.exceeds}});
  }
  return {{"count", complexity::name_of(insight.measure)}, {"blame", lines}};
}

Json to_json(const audit::Result& result) {
  return {{"format", 1},
          {"cases", result.cases},
          {"solver_calls", result.solver_calls},
          {"seconds", result.seconds},
          {"answers",
           {{"sat", result.answers.sat},
            {"unsat", result.answers.unsat},
            {"unknown", result.answers.unknown}}},
          {"failing", result.failing},
          {"replayed", result.replayed},
          {"largest_variables", result.largest_variables},
          {"interrupted", result.interrupted},
          {"models_checked", result.models_checked},
          {"proofs_checked", result.proofs_checked},
          {"warnings", result.warnings},
          {"conclusive", result.conclusive()},
          {"coverage", coverage_json(result.coverage)},
          {"findings", findings_json(result.findings)}};
}

std::string result_json(const Target& target, const audit::Result& result) {
  Json json = to_json(result);
  json["target"] = target.name;
  return sataudit::to_text(json);
}

std::string check_json(const Target& target, const audit::CheckResult& result) {
  Json json = to_json(result);
  json["target"] = target.name;
  Json errors = Json::array();
  Json files = Json::array();
  for (const audit::CheckedFile& file : result.files) {
    if (!file.error.empty()) errors.push_back({{"file", file.name}, {"message", file.error}});
    if (!file.answer) continue;
    Json& each = files.emplace_back(Json{{"file", file.name},
                                         {"variables", file.variables},
                                         {"clauses", file.clauses},
                                         {"answer", name_of(*file.answer)}});
    if (file.converted) each["converted"] = true;
    if (file.satisfiable) each["satisfiable"] = *file.satisfiable;
    if (file.satisfied) each["clauses_satisfied"] = *file.satisfied;
    if (file.finding)
      each.update(
          Json{{"fault", name_of(file.finding->fault)}, {"path", file.finding->path.string()}});
  }
  json["errors"] = errors;
  json["files"] = files;
  return sataudit::to_text(json);
}

std::string audit_json(const std::vector<audit::Judged>& claims,
                       const audit::AuditOptions& options) {
  Json list = Json::array();
  for (const audit::Judged& judged : claims) {
    Json exhibits = Json::array();
    for (const Exhibit& exhibit : judged.ruling.exhibits) exhibits.push_back(exhibit_json(exhibit));
    list.push_back({{"id", judged.claim->id},
                    {"paper", judged.paper->name},
                    {"where", judged.claim->where},
                    {"statement", judged.claim->statement},
                    {"voice", name_of(judged.claim->voice)},
                    {"verdict", name_of(judged.ruling.verdict)},
                    {"range", judged.ruling.range ? Json(judged.ruling.range->text()) : Json()},
                    {"evidence", judged.ruling.evidence},
                    {"reading", judged.claim->reading},
                    {"main", judged.claim->id == judged.paper->main_claim},
                    {"finished", judged.finished},
                    {"seconds", judged.seconds},
                    {"command", claim_command(*judged.claim, options)},
                    {"findings", findings_json(judged.ruling.findings)},
                    {"exhibits", exhibits}});
    if (judged.ruling.internal) list.back().update(to_json(*judged.ruling.internal));
  }
  return sataudit::to_text(Json{{"format", 1},
                                {"version", version()},
                                {"seed", options.seed},
                                {"effort", options.thorough ? "thorough" : "normal"},
                                {"claims", list},
                                {"levels", placements_json(placements_of(claims))}});
}

}  // namespace sataudit::report
