#include "audit/judges/strays.hpp"

#include <fmt/format.h>

#include "audit/judges/lemma.hpp"
#include "solver/cadical.hpp"

namespace sataudit::audit {
namespace {

Ruling judge_strays(const std::string& kept, const HuntedReading& reading, const Context& context) {
  const Target& target = reading.target;
  std::vector<evidence::Finding> findings =
      judge_never(target, Fault::bad_model, context, reading.cases).findings;
  if (findings.empty())
    return {Verdict::supported,
            fmt::format(
                "With {}, a search found no satisfiable formula with {} that no model agrees with.",
                words_of(target), kept)};
  const Formula& formula = findings.front().formula;
  Formula stray;
  stray.add(target.solve(formula, {.deadline = context.deadline}).model.value().literals());
  return {Verdict::refuted,
          fmt::format("With {}, a satisfiable formula of {} has {} that no model agrees with: the "
                      "one that stands for the values {}.",
                      words_of(target), evidence::size_of(formula), kept, in_brackets(stray)),
          std::move(findings)};
}

}  // namespace

Parameter stray_parameter(const std::string& kept) {
  return {"model",
          "none",
          fmt::format("'stray' gives as the model {} that no real model agrees with", kept),
          {"none", "stray"}};
}

bool wants_stray(const Parameters& parameters) { return parameters.text("model") == "stray"; }

std::optional<Assignment> first_stray(const Formula& formula, const search::ShortFormula& kept,
                                      const Deadline& deadline) {
  search::ShortFormula models;
  for (const search::ShortClause values : kept) {
    if (std::ranges::any_of(models,
                            [&](search::ShortClause model) { return !model.clashes(values); }))
      continue;
    Formula asked = formula;
    Assignment partial;
    const Formula literals = search::to_formula({&values, 1});
    for (const Literal literal : literals[0]) {
      asked.add({literal});
      partial.set(literal);
    }
    const Outcome answer = solve_with_cadical(asked, {.deadline = deadline});
    if (!answer.model) return partial;
    models.push_back(search::to_short(answer.model->literals()));
  }
  return std::nullopt;
}

std::function<Ruling(const Context&)> no_stray(std::string kept,
                                               std::vector<HuntedReading> readings) {
  return [kept = std::move(kept), readings = std::move(readings)](const Context& context) {
    std::vector<Ruling> rulings;
    rulings.reserve(readings.size());
    for (const HuntedReading& reading : readings)
      rulings.push_back(judge_strays(kept, reading, context));
    return under_every_reading(std::move(rulings));
  };
}

}  // namespace sataudit::audit
