#include "audit/judges/correctness.hpp"

#include <fmt/format.h>

#include "search/generate/generators.hpp"
#include "search/generate/ladder.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// Enough to meet each of a rung's few formulas.
constexpr int draws_of_a_rung = 80;
// For shrinking. A target that comes as far as the ladder is slow there. A rung is nearly minimal
// as it is, and most changes give it a model, which spares the run; every one of a neighbour's is
// run.
constexpr std::uint64_t tests_of_a_rung = 1000;
constexpr std::uint64_t tests_near_a_rung = 20;
constexpr int neighbours = 200;

struct Accepted {
  Formula formula;
  std::string origin;
};

bool says_satisfiable(const Target& target, const Formula& formula, const Context& context) {
  return target.solve(formula, {.deadline = context.deadline}).answer == Answer::sat;
}

void add_case(const Formula& formula, bool satisfiable, Result& result) {
  ++result.cases;
  result.satisfiable += satisfiable ? 1 : 0;
  result.largest_variables = std::max(result.largest_variables, formula.variables());
}

std::optional<Accepted> accepted_on_ladder(const Target& target, const Context& context,
                                           Result& result) {
  std::optional<Accepted> found;
  search::climb_ladder(context.seed, target.traits().form, target.traits().hunt_variables,
                       draws_of_a_rung, [&](const Formula& formula, std::string_view family) {
                         add_case(formula, false, result);
                         if (says_satisfiable(target, formula, context))
                           found = {formula, fmt::format("the family {}", family)};
                         return found.has_value();
                       });
  return found;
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
void seek_bad_model_nearby(const Target& target, HuntOptions options, const Context& context,
                           Result& result) {
  options.faults = {Fault::wrong_sat};
  options.first = true;
  options.archive.clear();
  const std::vector<evidence::Finding> small = hunt(target, options).findings;
  const std::optional<Accepted> accepted = small.empty()
                                               ? accepted_on_ladder(target, context, result)
                                               : Accepted{small[0].formula, small[0].origin};
  if (!accepted) return;
  Random random(context.seed);
  for (int i = 0; i < neighbours && result.findings.empty(); ++i) {
    const Formula formula = loosened(accepted->formula, target.traits().form, random);
    if (!is_satisfiable(formula, Oracle::quick, context.deadline)) continue;
    add_case(formula, true, result);
    result.findings =
        shrink_within(target, formula, accepted->origin + ", loosened",
                      small.empty() ? tests_near_a_rung : tests_of_a_rung, context.options())
            .findings;
    std::erase_if(result.findings,
                  [](const evidence::Finding& each) { return each.fault != Fault::bad_model; });
  }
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
  if (result.findings.empty() && target.kind == TargetKind::built_in) {
    if (fault == Fault::bad_model) seek_bad_model_nearby(target, options, context, result);
    if (const auto rung =
            fault == Fault::wrong_sat ? accepted_on_ladder(target, context, result) : std::nullopt)
      result.findings =
          shrink_within(target, rung->formula, rung->origin, tests_of_a_rung, context.options())
              .findings;
  }
  const std::string name = words_of(target);
  const std::string search = fmt::format("{} ({} satisfiable) on up to {} variables",
                                         count_of(result.cases, "generated formula"),
                                         with_commas(result.satisfiable), result.largest_variables);
  if (result.findings.empty()) {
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
