// Appendix A2 assumes that a share beta < 2/5 of the tests find the chain inconsistent. A plain
// round adds one part or discards one, and the chain holds at most N, so of T rounds at least
// (T - N) / 2 discard: beta is below 2/5 only in a run that has ended within 5 N rounds.
#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/success.hpp"
#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {
namespace {

constexpr double assumed_beta = 0.4;
constexpr int beta_variables = 26;

// The mean over runs, each on a satisfiable formula of its own.
evidence::Mean measure_beta(const audit::Context& context, const Target& target, int runs) {
  Random random(derive_seed(context.seed, audit::label_of(target)));
  std::vector<double> shares;
  for (int i = 0; i < runs; ++i) {
    const Formula formula =
        search::uniform_ensemble().draw(random, beta_variables, context.deadline);
    const Counters counters =
        target.solve(formula, {.seed = random.next(), .deadline = context.deadline}).counters;
    shares.push_back(static_cast<double>(counters.at("inconsistent") + counters.at("refused")) /
                     static_cast<double>(counters.at("tests")));
  }
  return evidence::mean_of(shares, audit::rate_confidence);
}

}  // namespace

audit::Ruling judge_beta(const audit::Context& context, const std::vector<Target>& targets,
                         std::string_view remark) {
  const int runs = context.effort(30, 300);
  Table table{.caption = "The share of tests that find the chain inconsistent",
              .header = {"Reading", "Assumed", "Measured", "Interval"}};
  std::vector<evidence::Mean> means;
  for (const Target& target : targets) {
    const evidence::Mean& beta = means.emplace_back(measure_beta(context, target, runs));
    table.rows.push_back({audit::label_of(target), fmt::format("below {}", assumed_beta),
                          fmt::format("{:.3f}", beta.value), describe(beta.interval)});
  }
  const auto range = std::ranges::minmax(means, {}, &evidence::Mean::value);
  const bool fails = std::ranges::all_of(
      means, [](const evidence::Mean& beta) { return beta.interval.low >= assumed_beta; });
  return {.verdict = fails                                    ? audit::Verdict::contradicted
                     : range.min.interval.high < assumed_beta ? audit::Verdict::supported
                                                              : audit::Verdict::inconclusive,
          .evidence = fmt::format("Over {} runs of each reading on satisfiable uniform random "
                                  "formulas of {} variables, the chain is inconsistent in {:.1f}% "
                                  "to {:.1f}% of tests ({:g}% intervals in the table). {}",
                                  runs, beta_variables, 100 * range.min.value,
                                  100 * range.max.value, 100 * audit::rate_confidence, remark),
          .exhibits = {table}};
}

}  // namespace sataudit::papers::dea
