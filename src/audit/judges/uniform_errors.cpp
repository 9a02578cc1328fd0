#include "audit/judges/uniform_errors.hpp"

#include <fmt/format.h>

#include "audit/judges/success.hpp"
#include "evidence/proof.hpp"
#include "search/generate/family.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

Ruling judge_uniform_errors(const Target& target, const std::vector<int>& sizes,
                            std::uint64_t formulas, const Context& context) {
  Plot plot{.caption = fmt::format("Wrong answers on uniform random formulas, with {:g}% intervals",
                                   100 * rate_confidence),
            .x_label = "variables",
            .y_label = "share of unsatisfiable formulas accepted",
            .series = {{label_of(target)}}};
  std::vector<std::string> results;
  bool fooled = false;
  for (const int size : sizes) {
    const evidence::Rate rate =
        wrongly_accepted(target, size, formulas * context.effort(1, 4), context);
    plot.series.front().points.push_back(
        {static_cast<double>(size), rate.value(), rate.interval.low, rate.interval.high});
    results.push_back(fmt::format("{} on {} variables", describe(rate), size));
    fooled = fooled || rate.hits > 0;
  }
  return {.verdict = fooled ? Verdict::contradicted : Verdict::supported,
          .evidence = fmt::format(
              "Of formulas with a checked proof that they have no model, {} accepts {}.",
              label_of(target), join(results, ", ")),
          .exhibits = {plot}};
}

}  // namespace

evidence::Rate wrongly_accepted(const Target& target, int variables, std::uint64_t formulas,
                                const Context& context) {
  Random random(derive_seed(context.seed, variables));
  std::uint64_t accepted = 0;
  for (std::uint64_t drawn = 0; drawn < formulas;) {
    context.deadline.check();
    const Formula formula =
        search::uniform_formula(random, variables, (426 * variables + 50) / 100);
    if (evidence::certify(formula, context.deadline).model) continue;
    ++drawn;
    accepted += target.solve(formula, {.deadline = context.deadline}).answer == Answer::sat ? 1 : 0;
  }
  return evidence::rate_of(accepted, formulas, rate_confidence);
}

Claim uniform_question(std::string id, const Target& target, const std::vector<int>& sizes,
                       std::uint64_t formulas) {
  return {std::move(id),
          "not in the paper",
          "Unsatisfiable uniform random formulas of 4.26 clauses a variable are rejected.",
          "",
          [=](const Context& context) {
            return judge_uniform_errors(target, sizes, formulas, context);
          },
          Voice::question};
}

}  // namespace sataudit::audit
