#include "audit/judges/success.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checkers/model.hpp"
#include "cnf/dimacs.hpp"
#include "search/generate/family.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

using evidence::Rate;

bool gives_model(const Outcome& outcome, const Formula& formula) {
  return outcome.answer == Answer::sat && outcome.model &&
         checkers::is_model(formula, *outcome.model);
}

Rate success_rate(const Context& context, const SuccessExperiment& reading, int size) {
  const std::uint64_t seed = derive_seed(derive_seed(context.seed, label_of(reading.target)), size);
  const std::uint64_t runs = reading.runs * context.effort(1, 4);
  const auto succeeds = [&](std::uint64_t index) {
    Random random(derive_seed(derive_seed(seed, reading.ensemble.name), index));
    const Formula formula = reading.ensemble.draw(random, size, context.deadline);
    const Run run{.seed = random.next(), .deadline = context.deadline};
    return gives_model(reading.target.solve(formula, run), formula);
  };
  const std::uint64_t most = size == reading.sizes.back() ? 8 * runs : runs;
  return evidence::sample_until_clear(succeeds, high_probability, {runs, most, rate_confidence});
}

std::string result_of(const SuccessExperiment& reading, const Rate& rate) {
  return fmt::format("{} solves {} {} formulas of {} variables", label_of(reading.target),
                     describe(rate), reading.ensemble.name, reading.sizes.back());
}

}  // namespace

std::string label_of(const Target& target) {
  std::string label = target.name;
  for (const auto& [name, value] : target.parameters.changed()) {
    label += fmt::format(" {}={}", name, value);
  }
  return label;
}

Ruling judge_success(const Context& context, const std::vector<SuccessExperiment>& readings,
                     const std::vector<SuccessExperiment>& beside) {
  Plot plot{
      .caption = fmt::format("Success against size, with {:g}% intervals", 100 * rate_confidence),
      .x_label = "variables",
      .y_label = "share of runs that find a model"};
  Table table{.caption = "Runs that find a model, each on a satisfiable formula of its own",
              .header = {"Reading", "Formulas", "Variables", "Solved (interval)"}};
  const auto measure = [&](const SuccessExperiment& reading) {
    const std::string label = label_of(reading.target);
    const std::string formulas(reading.ensemble.name);
    plot.series.push_back({.name = fmt::format("{}, {}", label, formulas)});
    Rate rate;
    for (const int size : reading.sizes) {
      rate = success_rate(context, reading, size);
      plot.series.back().points.push_back(
          {static_cast<double>(size), rate.value(), rate.interval.low, rate.interval.high});
      table.rows.push_back({label, formulas, std::to_string(size), describe(rate)});
    }
    return rate;
  };
  std::vector<std::string> results;
  std::size_t failing = 0;
  bool holds = false;
  for (const SuccessExperiment& reading : readings) {
    const Rate rate = measure(reading);
    failing += rate.interval.high < high_probability ? 1 : 0;
    holds = holds || rate.interval.low >= high_probability;
    results.push_back(result_of(reading, rate));
  }
  std::string remarks;
  for (const SuccessExperiment& reading : beside) {
    remarks += fmt::format(" For comparison, {}.", result_of(reading, measure(reading)));
  }
  const bool fails = failing == readings.size();
  const std::string_view summary =
      fails    ? "Every reading tried has formulas on which under half of the runs find a model"
      : !holds ? "The samples cannot tell whether half of the runs find a model"
      : failing == 0 ? "At the largest sizes measured, more than half of the runs find a model"
                     : "More than half of the runs find a model under some readings only";
  return {.verdict = fails   ? Verdict::contradicted
                     : holds ? Verdict::supported
                             : Verdict::inconclusive,
          .evidence = fmt::format("{}, with {:g}% confidence: {}.{}", summary,
                                  100 * rate_confidence, join(results, "; "), remarks),
          .exhibits = {plot, table}};
}

bool add_smallest_failure(Ruling& ruling, const Context& context, const Target& target,
                          std::uint64_t cases, int max_variables, bool first) {
  HuntOptions options = context.options();
  options.cases = cases * context.effort(1, 4);
  options.max_variables = max_variables;
  options.first = first;
  const Result result = hunt(target, options);
  context.deadline.check();
  if (!ruling.evidence.empty()) ruling.evidence += ' ';
  const auto found =
      std::ranges::find(result.findings, Fault::wrong_unsat, &evidence::Finding::fault);
  if (found == result.findings.end()) {
    ruling.evidence +=
        fmt::format("A hunt through {} of up to {} variables found none on which {} mostly fails.",
                    count_of(result.cases, "formula"), max_variables, label_of(target));
    return false;
  }
  ruling.evidence += fmt::format(
      "On a satisfiable formula of {}, {} {}.", evidence::size_of(found->formula), label_of(target),
      found->probability ? describe(*found->probability) : "always fails");
  const Run failing{.seed = found->seed, .deadline = context.deadline};
  for (Exhibit& exhibit :
       target.solver->explain(convert(found->formula, target.traits().form), failing)) {
    std::visit([&](auto& shown) { shown.caption += ": " + label_of(target); }, exhibit);
    ruling.exhibits.push_back(std::move(exhibit));
  }
  ruling.findings.push_back(*found);
  std::ranges::stable_sort(ruling.findings, {},
                           [](const evidence::Finding& one) { return one.formula.size(); });
  return true;
}

Ruling judge_models(const Context& context, const std::vector<Target>& targets,
                    std::uint64_t cases) {
  constexpr int most_variables = 8;
  constexpr std::size_t most_literals = 120;
  Table table{.caption = "Answers on generated formulas",
              .header = {"Reading", "Runs", "Answered satisfiable"}};
  cases *= context.effort(1, 10);
  std::uint64_t models = 0;
  for (const Target& target : targets) {
    Random random(derive_seed(context.seed, label_of(target)));
    std::uint64_t accepted = 0;
    for (std::uint64_t runs = 0; runs < cases;) {
      const search::Family family = random.pick(search::small_families());
      const Formula formula = family.generate(random, random.between(family.least, most_variables));
      if (formula.literals().size() > most_literals) continue;
      ++runs;
      const Run run{.seed = random.next(), .deadline = context.deadline};
      const Outcome outcome = target.solve(formula, run);
      if (outcome.answer != Answer::sat) continue;
      ++accepted;
      if (gives_model(outcome, formula)) continue;
      Ruling ruling{.verdict = Verdict::refuted,
                    .evidence = fmt::format(
                        "With seed {}, {} answers satisfiable without a model on a formula of {}.",
                        run.seed, label_of(target), evidence::size_of(formula))};
      Listing listing{.caption = "The formula"};
      const std::string text = to_dimacs(formula);
      for (const std::string_view line : split(text, '\n')) listing.lines.emplace_back(line);
      ruling.exhibits.emplace_back(listing);
      Options repeating = context.options();
      repeating.seed = run.seed;
      if (const auto finding =
              confirm_and_archive(target, formula, "a generated formula", {}, repeating);
          finding && finding->fault != Fault::wrong_unsat)
        ruling.findings.push_back(*finding);
      return ruling;
    }
    models += accepted;
    table.rows.push_back({label_of(target), with_commas(cases), with_commas(accepted)});
  }
  return {.verdict = models > 0 ? Verdict::supported : Verdict::inconclusive,
          .evidence = fmt::format(
              "In {} under {}, on satisfiable and unsatisfiable formulas of every family at sizes "
              "up to {} variables, the answer was satisfiable {}, each time with an assignment "
              "that the model checker accepts.",
              count_of(cases * targets.size(), "run"), count_of(targets.size(), "reading"),
              most_variables, count_of(models, "time")),
          .exhibits = {table}};
}

}  // namespace sataudit::audit
