#include "audit/judges/correctness.hpp"

#include <fmt/format.h>

#include "audit/examine/unanswered.hpp"
#include "audit/hunt/coverage.hpp"
#include "audit/hunt/schedule.hpp"
#include "search/generate/generators.hpp"
#include "search/generate/ladder.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// So many draws meet each of the few formulas of one rung of the ladder.
constexpr int draws_of_a_rung = 80;
// The limits on shrinking, since a target that gets as far as the ladder is slow there. Most
// changes to a rung give it a model, which spares the run. Every change to a loosened rung must be
// run.
constexpr std::uint64_t tests_of_a_rung = 1000;
constexpr std::uint64_t tests_near_a_rung = 20;
constexpr int neighbours = 200;

// Hunts through the list until the first finding, and adds its cases to the result.
std::vector<evidence::Finding> hunt_list(const Target& target, HuntOptions options,
                                         const CaseList& list, std::uint64_t most_tests,
                                         Result& result) {
  options.first = true;
  const Result more = hunt_by(target, options, [&](const HuntParts& parts) {
    return listed_schedule(parts, list, most_tests);
  });
  if (more.findings.empty()) options.deadline.check();  // an unfinished search supports nothing
  add_totals(result, more);
  return more.findings;
}

CaseList ladder_for(const Target& target, std::uint64_t seed) {
  const Traits traits = target.traits();
  return [ladder = search::Ladder(seed, traits.form, traits.hunt_variables,
                                  draws_of_a_rung)]() mutable -> std::optional<ListedCase> {
    auto rung = ladder.next();
    if (!rung) return std::nullopt;
    return ListedCase{{std::move(rung->formula), false},
                      rung->family,
                      fmt::format("the family {}", search::families()[rung->family].name)};
  };
}

// The formula with one clause dropped, or given a way out through a new variable, and renamed.
Formula loosened(const Formula& formula, Form form, Random& random) {
  const std::size_t chosen = random.below(formula.size());
  const bool drops = random.coin() || formula[chosen].size() >= 3;
  Formula result(formula.variables());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (i == chosen && drops) continue;
    for (const Literal literal : formula[i]) result.push(literal);
    if (i == chosen) result.push(Literal(formula.variables() + 1));
    result.close();
  }
  return convert(search::scrambled(result, random), form);
}

// An algorithm that accepts a formula without a model has partial answers there that lead nowhere.
// They are still there once the formula is loosened enough to have a model.
std::vector<evidence::Finding> seek_bad_model_nearby(const Target& target,
                                                     const HuntOptions& options, Result& result) {
  HuntOptions seeking = options;
  seeking.faults = {Fault::wrong_sat};
  seeking.first = true;
  seeking.archive.clear();
  std::vector<evidence::Finding> accepted = hunt(target, seeking).findings;
  const bool is_small = !accepted.empty();
  if (!is_small) accepted = hunt_list(target, seeking, ladder_for(target, options.seed), 0, result);
  if (accepted.empty()) return {};
  const auto neighbour = [&, random = Random(options.seed),
                          left = neighbours]() mutable -> std::optional<ListedCase> {
    while (left-- > 0) {
      Formula formula = loosened(accepted[0].formula, target.traits().form, random);
      if (is_satisfiable(formula, Oracle::quick, options.deadline))
        return ListedCase{{std::move(formula), true}, 0, accepted[0].origin + ", loosened"};
    }
    return std::nullopt;
  };
  return hunt_list(target, options, neighbour, is_small ? tests_of_a_rung : tests_near_a_rung,
                   result);
}

}  // namespace

std::string words_of(const Target& target) {
  return target.arguments.empty() ? target.name : join(target.arguments, " ");
}

Ruling judge_never(const Target& target, Fault fault, const Context& context, std::uint64_t cases) {
  HuntOptions options = context.options();
  options.cases = context.effort(cases, 10 * cases);
  options.faults = {fault};
  options.max_variables = std::min(target.traits().hunt_variables, context.effort(10, 20));
  Result result = hunt(target, options);
  if (result.findings.empty() && capabilities_of(target).in_catalogue) {
    if (fault == Fault::bad_model) result.findings = seek_bad_model_nearby(target, options, result);
    if (fault == Fault::wrong_sat)
      result.findings =
          hunt_list(target, options, ladder_for(target, options.seed), tests_of_a_rung, result);
  }
  const std::string name = words_of(target);
  const std::string search = fmt::format("{} ({} satisfiable) on up to {} variables",
                                         count_of(result.cases, "generated formula"),
                                         with_commas(result.satisfiable), result.largest_variables);
  if (result.findings.empty()) {
    std::string doubt = result.cases == 0 ? "no case was run" : too_many_unanswered(result, target);
    if (doubt.empty() && fault == Fault::bad_model && result.models_checked == 0)
      doubt = "it gave no model";
    if (!doubt.empty())
      return {.evidence =
                  fmt::format("A search of {} says too little of {}: {}.", search, name, doubt)};
    return {Verdict::supported, fmt::format("In {}, {} never {}.", search, name, describe(fault))};
  }
  const evidence::Finding& smallest = result.findings.front();
  Ruling ruling{
      Verdict::refuted,
      fmt::format(
          "{} {}: the smallest found has {}, with {}. It comes from a search of {}.", name,
          describe(fault), evidence::size_of(smallest.formula),
          smallest.certificate.model ? "a checked model" : "a checked proof that it has no model",
          search)};
  ruling.exhibits = target.solver->explain(smallest.formula,
                                           {.seed = smallest.seed, .deadline = context.deadline});
  ruling.findings = std::move(result.findings);
  return ruling;
}

Ruling under_every_reading(std::vector<Ruling> rulings) {
  Ruling all{Verdict::refuted};
  for (Ruling& each : rulings) {
    if (each.verdict != Verdict::refuted && all.verdict != Verdict::supported)
      all.verdict = each.verdict;
    all.evidence += (all.evidence.empty() ? "" : " ") + each.evidence;
    if (all.findings.empty()) all.exhibits = std::move(each.exhibits);
    std::ranges::move(each.findings, std::back_inserter(all.findings));
  }
  return all;
}

std::function<Ruling(const Context&)> never(Fault fault, std::vector<HuntedReading> readings) {
  return [fault, readings = std::move(readings)](const Context& context) {
    std::vector<Ruling> rulings;
    rulings.reserve(readings.size());
    for (const HuntedReading& reading : readings)
      rulings.push_back(judge_never(reading.target, fault, context, reading.cases));
    return under_every_reading(std::move(rulings));
  };
}

}  // namespace sataudit::audit
