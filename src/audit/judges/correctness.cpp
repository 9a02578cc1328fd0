#include "audit/judges/correctness.hpp"

#include <fmt/format.h>

#include "support/text.hpp"

namespace sataudit::audit {

Ruling judge_never(const Target& target, Fault fault, const Context& context, std::uint64_t cases) {
  HuntOptions options = context.options();
  options.cases = context.effort(cases, 10 * cases);
  options.faults = {fault};
  options.max_variables = std::min(target.traits().hunt_variables, context.effort(10, 20));
  Result result = hunt(target, options);
  const std::string name = target.arguments.empty() ? target.name : join(target.arguments, " ");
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

}  // namespace sataudit::audit
