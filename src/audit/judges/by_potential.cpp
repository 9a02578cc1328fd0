#include "audit/judges/by_potential.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/by_coq.hpp"
#include "audit/judges/success.hpp"
#include "evidence/archive.hpp"
#include "evidence/potential_check.hpp"

namespace sataudit::audit {
namespace {

constexpr const char* one_in_a_million = "1/1000000";

// The bound up to member `last`, and the measurements. Sets `problem` if one is clearly above it.
Plot bound_plot(const evidence::PotentialArgument& argument, const FamilyRuns& beside, int last,
                const Context& context, std::string& problem) {
  // The confidence is so high that an unlucky sample almost never overturns a proved bound.
  constexpr double certainty = 1 - 1e-6;
  const auto bound_at = [&](int k, const Formula& formula) {
    const std::uint64_t steps = evidence::search_of(beside.target, formula)->budget().steps;
    return std::min(1.0, value_of(argument.proposed, k, steps).get_d());
  };
  Plot::Series bound{"the bound, for the same budget", Plot::Style::bound};
  for (int k = 2; k <= last; ++k) {
    context.deadline.check();
    const Formula formula = argument.member(k);
    bound.points.push_back({static_cast<double>(formula.variables()), bound_at(k, formula)});
  }
  Plot::Series runs{label_of(beside.target)};
  const std::uint64_t trials = beside.runs * context.effort(1, 4);
  for (const int k : beside.members) {
    const Formula formula = argument.member(k);
    Random random(derive_seed(context.seed, k));
    std::uint64_t solved = 0;
    for (std::uint64_t i = 0; i < trials; ++i) {
      const Run run{.seed = random.next(), .deadline = context.deadline};
      solved += beside.target.solve(formula, run).answer == Answer::sat ? 1 : 0;
    }
    const evidence::Rate rate = evidence::rate_of(solved, trials, rate_confidence);
    runs.points.push_back({static_cast<double>(formula.variables()), rate.value(),
                           rate.interval.low, rate.interval.high});
    if (evidence::clopper_pearson(solved, trials, certainty).low > bound_at(k, formula))
      problem =
          fmt::format("at k = {}, {} runs succeed, which is above the bound", k, describe(rate));
  }
  return {.caption = fmt::format(
              "Success on the family {}: the bound {}, and runs with {:g}% intervals",
              argument.proposed.family, expression_of(argument.proposed), 100 * rate_confidence),
          .x_label = "variables",
          .y_label = "probability of finding a model",
          .series = {runs, bound}};
}

}  // namespace

Ruling refute_by_potential(Ruling measured, const evidence::PotentialArgument& argument,
                           const FamilyRuns& beside, const Context& context) {
  evidence::Finding finding = first_hard_member(argument, one_in_a_million, context.deadline);
  const evidence::SuccessBound bound = finding.bound.value();
  evidence::PotentialCheck check = check_potential(finding, argument, context.deadline);
  Plot plot = bound_plot(argument, beside, static_cast<int>(bound.size), context, check.problem);
  if (!check.problem.empty()) {
    measured.evidence = fmt::format("The argument by a potential does not hold: {}. {}",
                                    check.problem, measured.evidence);
    return measured;
  }
  const CoqAnswer answer = ask_coq(state_bound(finding, argument), finding.target + "_bound",
                                   fmt::format("no polynomial budget is enough: on member k of the "
                                               "family {}, success within T steps has "
                                               "probability at most {}, for all T and k from 2",
                                               bound.family, expression_of(bound)),
                                   context);
  std::string text =
      fmt::format("{} In the implementation, {}.", answer.sentence, describe(check, argument));
  if (answer.accepted) {
    text += fmt::format(" On member {}, a satisfiable formula of {}, {} {}.", bound.size,
                        evidence::size_of(finding.formula), label_of(argument.readings.front()),
                        describe(bound));
    if (!context.archive.empty()) finding = evidence::store(context.archive, std::move(finding));
    measured.verdict = Verdict::refuted;
    measured.findings.insert(measured.findings.begin(), std::move(finding));
    measured.exhibits.insert(measured.exhibits.begin(), std::move(plot));
  }
  measured.evidence = text + " " + measured.evidence;
  return measured;
}

}  // namespace sataudit::audit
