// The JSON of `scale`. A number that is not known is null.
#include <fmt/format.h>

#include <cmath>

#include "complexity/worst/insight.hpp"
#include "report/json.hpp"
#include "report/scaling.hpp"
#include "support/json.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

Json interval_json(const std::string& name, const complexity::Interval& interval) {
  // Costs pass through logarithms, which would turn 16 into 15.999999999999998.
  const auto rounded = [](double value) {
    return parse_number(fmt::format("{:.13g}", value)).value_or(NAN);
  };
  return {{name, rounded(interval.value)},
          {"low", rounded(interval.low)},
          {"high", rounded(interval.high)}};
}

Json model_json(const complexity::Growth& growth, std::size_t index, const std::string& parameter) {
  if (index >= growth.models.size()) return interval_json(parameter, {NAN, NAN, NAN});
  const complexity::Model& model = growth.models[index];
  Json json = interval_json(parameter, model.fit.parameter());
  const double intercept = model.fit.best.line.intercept;
  if (model.fit.best.law == complexity::Law::logarithmic) {
    json["constant"] = intercept;
  } else {
    json["factor"] = std::exp(intercept);
  }
  json["prediction"] = name_of(model.prediction);
  if (growth.split > 0) {
    json["of_smaller_sizes"] = interval_json(parameter, model.of_smaller.parameter());
    json["predicted_over_measured"] = interval_json("ratio", model.ratio);
  }
  return json;
}

Json sizes_json(const complexity::Growth& growth) {
  Json sizes = Json::array();
  for (const complexity::Point& point : growth.sample.points) {
    Json& entry = sizes.emplace_back(
        Json{{"size", point.size}, {"runs", point.runs}, {"censored", point.censored}});
    entry.update(interval_json("cost", point.cost()));
    entry["lower_bound"] = point.level.at_least;
  }
  return sizes;
}

Json laws_json(const complexity::Growth& growth) {
  return {{"best_model", name_of(growth.best)},
          {"polynomial", model_json(growth, 0, "exponent")},
          {"exponential", model_json(growth, 1, "base")}};
}

Json analysis_json(const complexity::Analysis& analysis) {
  const complexity::Growth& growth = analysis.growth;
  Json json = laws_json(growth);
  if (growth.models.size() > 2) json["logarithmic"] = model_json(growth, 2, "per_doubling");
  json["measure"] = analysis.labels.title;
  json["size"] = analysis.labels.size;
  json["cost"] = analysis.labels.cost;
  json["quantile"] = growth.quantile;
  json["summary"] = describe_growth(analysis);
  json["caveats"] = describe_caveats(analysis);
  if (!growth.models.empty()) json["range"] = {growth.smallest, growth.largest};
  if (growth.split > 0) json["predicted_from"] = growth.split;
  if (growth.size_needed) json["size_needed"] = *growth.size_needed;
  if (const auto& check = analysis.claim) {
    Json& claim = json["claim"] = {{"bound", check->bound},
                                   {"verdict", name_of(check->standing)},
                                   {"range", {check->smallest, check->largest}},
                                   {"evidence", describe_claim(analysis)}};
    if (check->excess) claim["excess"] = interval_json("exponent", *check->excess);
    if (!check->tie.empty()) claim["tie"] = check->tie;
  }
  json["sizes"] = sizes_json(growth);
  return json;
}

}  // namespace

std::string scaling_json(const complexity::Scaling& scaling, const Files& files) {
  Json json{{"format", 1}, {"subject", scaling.subject}};
  if (const auto standing = scaling.standing()) json["verdict"] = name_of(*standing);
  json.update(analysis_json(scaling.analysis));
  if (!scaling.solvers.empty()) json["solver"] = scaling.analysis.labels.title;
  for (const complexity::Analysis& solver : scaling.solvers) {
    Json entry{{"name", solver.labels.title}};
    if (solver.claim) entry["verdict"] = name_of(solver.claim->standing);
    entry.update(analysis_json(solver));
    json["solvers"].push_back(std::move(entry));
  }
  if (!scaling.notes.empty()) json["notes"] = scaling.notes;
  if (scaling.one_run) json["one_run"] = analysis_json(*scaling.one_run);
  for (const complexity::Analysis& loop : scaling.loops)
    json["loops"][loop.labels.cost] = laws_json(loop.growth);
  if (scaling.worst) json["worst_case"] = analysis_json(*scaling.worst);
  if (!scaling.study.stopped.empty()) json["stopped"] = scaling.study.stopped;
  if (scaling.internal) json.update(to_json(*scaling.internal));
  json["files"] = files;
  return sataudit::to_text(json);
}

}  // namespace sataudit::report
