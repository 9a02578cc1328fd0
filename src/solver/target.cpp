#include "solver/target.hpp"

#include "cnf/compact.hpp"
#include "solver/capabilities.hpp"
#include "solver/stopped.hpp"
#include "support/error.hpp"
#include "support/machine.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

void require_room(const Target& target, const Formula& formula, const Run& run, int most) {
  if (most > 0 && formula.variables() > most) {
    fail("the formula has {} variables, and {} takes at most {}", formula.variables(), target.name,
         most);
  }
  const double needed = target.solver->memory_needed(formula, run);
  if (needed > 0 && needed > usable_memory()) {
    constexpr double gibibyte = 1 << 30;
    fail("{} would need {:.3g} GiB of memory for {} and {}, and {:.3g} GiB can be used here",
         target.name, needed / gibibyte, count_of(formula.slots() - 1, "variable"),
         count_of(formula.size(), "clause"), usable_memory() / gibibyte);
  }
}

Assignment restricted(const Assignment& assignment, int variables) {
  Assignment result(variables);
  for (const Literal literal : assignment.literals()) {
    if (literal.variable() <= variables) result.set(literal);
  }
  return result;
}

}  // namespace

Capabilities usual_capabilities(TargetKind kind) {
  if (kind == TargetKind::function) return {.takes_seed = true};
  if (kind == TargetKind::command)
    return {.stoppable = true,
            .separate_process = true,
            .has_command_line = true,
            .prints_answers = true};
  return {.repeatable = true,
          .stoppable = true,
          .in_catalogue = true,
          .has_command_line = true,
          .has_printed_loops = true,
          .ignores_unused_variables = true,
          .takes_seed = true};
}

Capabilities capabilities_of(const Target& target) {
  const auto* described = dynamic_cast<const DescribedSolver*>(target.solver.get());
  return described != nullptr ? described->capabilities() : usual_capabilities(target.kind);
}

bool Target::takes(const Formula& formula) const {
  return has_form(formula, traits().form) && !has_any(formula, without);
}

Formula Target::fitted(const Formula& formula) const {
  const Form form = traits().form;
  Features barred = without;
  if (form == Form::exact_three) barred.insert(Feature::short_clause);
  Formula result = convert(sataudit::without(convert(formula, form), barred), form);
  if (!takes(result)) fail("no {} formula is without {}", name_of(form), describe(without));
  return result;
}

Outcome Target::solve(const Formula& formula, const Run& run, double timeout) const {
  const Traits needs = traits();
  if (is_sparse(formula) && capabilities_of(*this).ignores_unused_variables) {
    const Compact used = compact(formula);
    Outcome outcome = solve(used.formula, run, timeout);
    if (outcome.model) outcome.model = used.restore(*outcome.model);
    if (outcome.best) outcome.best = used.restore(*outcome.best);
    return outcome;
  }
  if (!takes(formula)) {
    Outcome outcome = solve(fitted(formula), run, timeout);
    if (outcome.model) outcome.model = restricted(*outcome.model, formula.variables());
    if (outcome.best) outcome.best = restricted(*outcome.best, formula.variables());
    return outcome;
  }
  require_room(*this, formula, run, needs.max_variables);
  if (timeout == forever) return solver->solve(formula, run);
  Run limited = run;
  limited.deadline = run.deadline.within(timeout);
  try {
    return solver->solve(formula, limited);
  } catch (const Expired& expired) {
    run.deadline.check();
    const auto* const stopped = dynamic_cast<const Stopped*>(&expired);
    return {.ending = Ending::timeout,
            .cpu_seconds = stopped != nullptr ? stopped->cpu_seconds : 0,
            .detail = fmt::format("no answer in {:.3g} s", timeout)};
  }
}

std::string command_line(std::string_view command, const std::vector<std::string>& arguments) {
  return fmt::format("sataudit {}{}{}", command, arguments.empty() ? "" : " ",
                     shell_line(arguments));
}

Target target_named(const std::vector<Algorithm>& algorithms, std::string_view name,
                    const Settings& settings) {
  std::vector<std::string> known;
  for (const Algorithm& algorithm : algorithms) {
    if (algorithm.name == name) return algorithm.target(settings);
    known.push_back(algorithm.name);
  }
  throw Error(unknown_name("algorithm", name, known));
}

Target Algorithm::target(const Settings& settings) const {
  Target result{.name = name, .parameters = Parameters(parameters, settings), .arguments = {name}};
  result.solver = make(result.parameters);
  for (const auto& [key, value] : result.parameters.changed()) {
    result.arguments.emplace_back("--param");
    result.arguments.push_back(fmt::format("{}={}", key, value));
  }
  return result;
}

}  // namespace sataudit
