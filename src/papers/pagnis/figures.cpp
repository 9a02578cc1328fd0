// The measurements of section VI, made again.
#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/success.hpp"
#include "cnf/inputs.hpp"
#include "papers/pagnis/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::pagnis {
namespace {

constexpr double claimed_percentage = 99;

std::string with_interval(const evidence::Mean& mean) {
  return fmt::format("{:.2f} ({:.2f} to {:.2f})", mean.value, mean.interval.low,
                     mean.interval.high);
}

// The percentage of clauses satisfied: the mean over files of each file's mean over several runs.
struct Percentages {
  evidence::Mean mean;
  std::uint64_t runs = 0;
  std::uint64_t short_runs = 0;  // those below the claim
};

Percentages percentages_of(const audit::Context& context, const Target& target,
                           const std::vector<Formula>& formulas, std::uint64_t seed) {
  const int repeats = target.traits().randomised ? context.effort(10, 100) : 1;
  Random seeds(seed);
  Percentages result;
  std::vector<double> means;
  for (const Formula& formula : formulas) {
    double sum = 0;
    for (int i = 0; i < repeats; ++i, ++result.runs) {
      const Run run{.seed = seeds.next(), .deadline = context.deadline};
      const double percentage =
          100 * static_cast<double>(audit::clauses_satisfied(formula, target.solve(formula, run))) /
          static_cast<double>(formula.size());
      sum += percentage;
      result.short_runs += percentage < claimed_percentage ? 1 : 0;
    }
    means.push_back(sum / repeats);
  }
  result.mean = evidence::mean_of(means, audit::rate_confidence);
  return result;
}

}  // namespace

Target variant_target(const std::string& variant, const Settings& settings) {
  return target_named(algorithms(), "pagnis-" + variant, settings);
}

audit::Ruling judge_figures(const audit::Context& context, const audit::UniformSet& set,
                            const audit::Published& published, const std::vector<Target>& targets) {
  const audit::FormulaSet benchmark = audit::load_or_generate(context, set);
  Table table{
      .caption =
          fmt::format("Published and measured, with {:g}% intervals", 100 * audit::rate_confidence),
      .header = {"Source", "Solved", fmt::format("Clauses of {} on the rest", set.clauses),
                 "Reaches the figures"},
      .rows = {{"published", describe(published.rate()), fmt::format("{}", published.rest), ""}}};
  std::vector<std::string> reaching;
  std::vector<std::string> short_of_it;
  for (const Target& target : targets) {
    const audit::Performance measured = audit::performance_of(context, target, benchmark.formulas);
    const bool reached = audit::reaches(measured, published);
    table.rows.push_back({audit::label_of(target), describe(measured.solved),
                          measured.rest ? with_interval(*measured.rest) : "",
                          reached ? "yes" : "no"});
    std::string result =
        fmt::format("{} solves {}", audit::label_of(target), describe(measured.solved));
    if (measured.rest) result += fmt::format(" with {:.2f} on the rest", measured.rest->value);
    (reached ? reaching : short_of_it).push_back(result);
  }
  std::string evidence = fmt::format(
      "Published: {} of {} solved, and {} clauses satisfied on average on the rest. Measured with "
      "one run each on {}, with {:g}% intervals.",
      published.solved, with_commas(published.formulas), published.rest, benchmark.origin,
      100 * audit::rate_confidence);
  if (!reaching.empty()) {
    evidence +=
        fmt::format(" The figures are reached, allowing for sampling error and rounding: {}.",
                    join(reaching, "; "));
  }
  if (!short_of_it.empty()) {
    evidence += fmt::format(" {}: {}.", reaching.empty() ? "All fall short" : "Others fall short",
                            join(short_of_it, "; "));
  }
  const bool stands_in = audit::find_data(context, set.name).empty();
  if (reaching.empty() && stands_in)
    evidence += " Generated formulas cannot contradict a figure for the real files.";
  return {.verdict = !reaching.empty() ? audit::Verdict::supported
                     : stands_in       ? audit::Verdict::inconclusive
                                       : audit::Verdict::contradicted,
          .evidence = evidence,
          .exhibits = {table}};
}

audit::Ruling judge_backbone(const audit::Context& context, const std::vector<Target>& targets) {
  constexpr std::size_t most_files = 100;
  std::vector<std::pair<int, std::vector<Formula>>> sets;
  for (const int backbone : {10, 30, 50, 70, 90}) {
    const auto path = audit::find_data(context, fmt::format("CBS_k3_n100_m403_b{}", backbone));
    if (path.empty()) return audit::not_run(context, "SATLIB's sets CBS_k3_n100_m403_b10 to b90");
    sets.emplace_back(backbone, read_formulas(path, most_files));
  }
  Plot plot{
      .caption = "Clauses satisfied against the size of the backbone",
      .x_label = "variables in the backbone, of 100",
      .y_label = "clauses satisfied (%)",
      .series = {
          {"published", Plot::Style::bound, {{10, claimed_percentage}, {90, claimed_percentage}}}}};
  Table table{.caption = "The percentage of clauses satisfied; published: 99 or more",
              .header = {"Variant", "Backbone", "Mean (interval)", "Runs below 99"}};
  std::vector<std::string> results;
  bool reached = false;
  bool all_short = true;
  for (const Target& target : targets) {
    const std::string label = audit::label_of(target);
    plot.series.push_back({.name = label});
    Percentages all;
    for (const auto& [backbone, formulas] : sets) {
      const Percentages one = percentages_of(
          context, target, formulas, derive_seed(derive_seed(context.seed, label), backbone));
      plot.series.back().points.push_back({static_cast<double>(backbone), one.mean.value,
                                           one.mean.interval.low, one.mean.interval.high});
      table.rows.push_back({label, std::to_string(backbone), with_interval(one.mean),
                            fmt::format("{} of {}", one.short_runs, one.runs)});
      all.runs += one.runs;
      all.short_runs += one.short_runs;
    }
    const auto means = std::ranges::minmax(plot.series.back().points, {}, &Plot::Point::y);
    reached = reached || means.min.y >= claimed_percentage;
    all_short = all_short && means.min.high < claimed_percentage;
    results.push_back(fmt::format("{} averages {:.2f}% to {:.2f}%, with {} of {} below 99%", label,
                                  means.min.y, means.max.y, with_commas(all.short_runs),
                                  count_of(all.runs, "run")));
  }
  return {.verdict = reached     ? audit::Verdict::supported
                     : all_short ? audit::Verdict::contradicted
                                 : audit::Verdict::inconclusive,
          .evidence = fmt::format("On up to {} files for each backbone size from 10 to 90, with "
                                  "100 variables and 403 clauses: {}.",
                                  most_files, join(results, "; ")),
          .exhibits = {plot, table}};
}

}  // namespace sataudit::papers::pagnis
