#include <fmt/format.h>

#include "audit/examine/one_formula.hpp"
#include "checkers/model.hpp"
#include "cli/shared.hpp"
#include "cnf/compact.hpp"
#include "solver/capabilities.hpp"
#include "solver/fault_of.hpp"
#include "solver/replies.hpp"
#include "support/json.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

// A built-in algorithm leaves out the variables that it has no use for; here they are false.
Assignment printed_model(const Target& target, const Formula& formula, const Assignment& model) {
  return capabilities_of(target).ignores_unused_variables ? completed_for(formula, model) : model;
}

void print_solve_json(const Target& target, const Formula& formula, const Outcome& outcome,
                      double seconds) {
  Json json{{"format", 1},
            {"target", target.name},
            {"answer", name_of(outcome.answer)},
            {"seconds", seconds},
            {"counters", Json::object()}};
  for (const auto& counter : outcome.counters) json["counters"][counter.name] = counter.value;
  if (const auto fault = fault_of(outcome.ending))
    json.update(
        Json{{"fault", name_of(*fault)}, {"detail", outcome.detail}, {"output", outcome.output}});
  if (const auto& model = outcome.model) {
    Json& values = json["model"] = Json::array();
    for (const Literal literal : printed_model(target, formula, *model).literals())
      values.push_back(literal.dimacs());
  }
  if (outcome.best) json["clauses_satisfied"] = checkers::satisfied_clauses(formula, *outcome.best);
  fmt::print("{}", to_text(json));
}

void print_solve_lines(const Target& target, const Formula& formula, const Outcome& outcome) {
  for (const auto& counter : outcome.counters) fmt::print("c {} {}\n", counter.name, counter.value);
  if (const auto fault = fault_of(outcome.ending)) {
    fmt::print("c {}: {}\n", name_of(*fault), printable(outcome.detail));
    for (const std::string_view line : split(trim(outcome.output), '\n')) {
      if (!line.empty()) fmt::print("c | {}\n", printable(line));
    }
  }
  if (outcome.breach) fmt::print("c {}: {}\n", name_of(*outcome.breach), outcome.detail);
  for (const std::string& warning : outcome.warnings) fmt::print("c warning: {}\n", warning);
  if (outcome.best) {
    fmt::print("c its best assignment satisfies {} of {} clauses\n",
               checkers::satisfied_clauses(formula, *outcome.best), formula.size());
  }
  if (outcome.model && fault_of(formula, outcome, true) == Fault::bad_model)
    fmt::print("c its model does not satisfy the formula\n");
  fmt::print("s {}\n", outcome.answer == Answer::sat     ? "SATISFIABLE"
                       : outcome.answer == Answer::unsat ? "UNSATISFIABLE"
                                                         : "UNKNOWN");
  if (outcome.model)
    fmt::print("{}", to_value_lines(printed_model(target, formula, *outcome.model)));
}

int run_solve(Arguments& arguments) {
  const Target target = take_unmet_target(arguments);
  Console console(arguments);
  Input input = take_input(arguments, target, console);
  Formula& formula = input.formula;
  const audit::Options options = run_options(arguments, console);
  Run run{.seed = options.seed, .literal = options.literal, .count = true};
  detail::Replies replies;
  if (!input.calls.empty()) run.internal = {.calls = &input.calls, .replies = &replies};
  if (arguments.has("trace") && names_external(arguments)) {
    console.notice("--trace shows only the steps of a built-in algorithm, so it is ignored");
  } else if (arguments.has("trace")) {
    std::FILE* const stream = arguments.has("json") ? stderr : stdout;
    run.trace = [stream](const std::string& line) {
      fmt::print(stream, "c {}\n", printable(line));
    };
  }
  const double limit = options.timeout.value_or(
      capabilities_of(target).separate_process ? audit::default_file_timeout(formula) : forever);
  const Stopwatch watch;
  Outcome outcome;
  try {
    outcome = target.solve(formula, run, limit);
  } catch (const Expired&) {
    console.notice("interrupted");
  }
  if (!replies.made.empty()) formula = detail::last_formula(replies.made);
  if (outcome.ending == Ending::timeout && !options.timeout)
    outcome.detail += "; --timeout sets the limit";
  if (arguments.has("json")) {
    print_solve_json(target, formula, outcome, watch.seconds());
  } else {
    print_solve_lines(target, formula, outcome);
  }
  if (outcome.answer == Answer::unknown) return interrupted() ? 130 : 0;
  return outcome.answer == Answer::sat ? 10 : 20;
}

const Registration solve_command({
    .name = "solve",
    .rank = 30,
    .operands = "TARGET FILE",
    .summary = "Run a solver once",
    .details =
        "Prints the solver's own answer, right or wrong, as s and v lines, and its loop counts as "
        "c lines. The exit status is 10 for satisfiable, 20 for unsatisfiable and 0 for unknown.",
    .options = OptionList{{"trace", "", "print each step of a built-in algorithm"}} +
               target_options() + shared_options({"literal", "seed", "timeout", "lenient"}),
    .examples = {"sataudit solve gubin-basic formula.cnf --literal --trace",
                 "sataudit solve --cmd 'minisat {}' formula.cnf.xz"},
    .run = run_solve,
});

}  // namespace
}  // namespace sataudit::cli
