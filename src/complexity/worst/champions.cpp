#include "complexity/worst/champions.hpp"

#include <cmath>

#include "cnf/dimacs.hpp"
#include "complexity/fit/number_text.hpp"
#include "evidence/archive.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/json.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr const char* champions_file = "champions.json";
constexpr std::size_t most_stored = 8;  // the largest sizes
constexpr double seconds_to_repeat = 120;

template <typename Read>
auto with_champions_json(const std::filesystem::path& folder, const Read& read) {
  const Json json = parse_json(evidence::read_entry_file(folder, champions_file), champions_file);
  try {
    require_format(json, champions_file);
    return read(json);
  } catch (const Json::exception& error) {
    fail("{}: {}", champions_file, cause_of(error));
  }
}

// Instructions vary a little with the environment. Counts that were not exact may vary widely.
bool agrees(double stored, double again, Measure measure, bool is_exact) {
  if (measure == Measure::instructions && is_exact)
    return std::abs(again - stored) <= 0.02 * stored + 2e5;
  return is_exact ? again == stored : again >= stored / 5 && again <= stored * 5;
}

}  // namespace

std::filesystem::path store_champions(const std::filesystem::path& out, const Target& target,
                                      const Gauge& gauge, const WorstSearch& search) {
  Json json{{"format", 1},
            {"target", target.name},
            {"arguments", target.arguments},
            {"measure", name_of(gauge.measure)},
            {"counter", gauge.counter},
            {"count_pattern", gauge.pattern},
            {"exact", search.is_exact},
            {"family", search.family},
            {"formulas", Json::array()}};
  // The name depends on neither the counts nor the seed, so a later search of the family replaces
  // this one.
  const std::uint64_t key =
      derive_seed(derive_seed(derive_seed(0, target.name), gauge.unit), search.family);
  std::filesystem::path folder =
      out / "champions" / fmt::format("{}{:010x}", evidence::slug_of(target.name), key >> 24);
  if (std::filesystem::exists(folder / champions_file)) evidence::remove_entry(folder);
  for (std::size_t i = search.series.size() - std::min(search.series.size(), most_stored);
       i < search.series.size(); ++i) {
    const Formula& formula = search.formulas[i];
    const std::string file = fmt::format("{}v{}c{}l.cnf", formula.variables(), formula.size(),
                                         formula.literals().size());
    write_file(folder / file, to_dimacs(formula));
    json["formulas"].push_back(
        {{"file", file},
         {"variables", formula.variables()},
         {"clauses", formula.size()},
         {"seed", std::to_string(search.series[i].seed)},
         {"count", static_cast<std::uint64_t>(search.series[i].work.counts->total)}});
  }
  write_file(folder / champions_file, to_text(json));
  return folder;
}

std::vector<std::filesystem::path> list_champions(const std::filesystem::path& folder) {
  return evidence::list_folders(folder, [](const std::filesystem::path& each) {
    return std::filesystem::exists(each / champions_file);
  });
}

std::pair<std::string, std::vector<std::string>> solver_of_champions(
    const std::filesystem::path& folder) {
  return with_champions_json(folder, [](const Json& json) {
    return std::pair(json.at("target").get<std::string>(),
                     json.at("arguments").get<std::vector<std::string>>());
  });
}

std::vector<std::string> verify_champions(const std::filesystem::path& folder, const Target* target,
                                          const Deadline& deadline) {
  return with_champions_json(folder, [&](const Json& json) -> std::vector<std::string> {
    const auto measure = parse_measure(json.at("measure").get<std::string>());
    if (!measure) fail("{}: unknown measure", champions_file);
    const Gauge gauge{*measure, json.at("counter"), json.at("count_pattern")};
    for (const Json& each : json.at("formulas")) {
      const std::string file = std::filesystem::path(each.at("file").get<std::string>()).filename();
      const Formula formula =
          parse_dimacs(evidence::read_entry_file(folder, file), file, Strictness::exact).formula;
      if (each.at("variables") != formula.variables() || each.at("clauses") != formula.size())
        fail("{}: its size is not what {} records", file, champions_file);
      if (target == nullptr) continue;
      const Work work = measure_work(*target, gauge, formula,
                                     parse_count(each.at("seed").get<std::string>()).value_or(0),
                                     {}, seconds_to_repeat, deadline);
      if (work.over_limit || !work.failure.empty())
        fail("{}: the solver {}", file, work.over_limit ? "does not finish" : work.failure);
      if (!agrees(each.at("count"), work.counts->total, *measure, json.at("exact")))
        fail("{}: the count is {}, not {}", file, size_text(work.counts->total),
             size_text(each.at("count")));
    }
    return {count_of(json.at("formulas").size(), "formula") + " read",
            target == nullptr
                ? "the counts are repeated only with the --cmd or --python that they are of"
            : json.at("exact") == true ? "counts repeated"
                                       : "counts repeated within a factor of five"};
  });
}

}  // namespace sataudit::complexity
