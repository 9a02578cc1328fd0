#include "audit/examine/one_formula.hpp"
#include "cli/shared.hpp"

namespace sataudit::cli {
namespace {

int run_shrink(Arguments& arguments) {
  constexpr double default_seconds = 600;
  const Target target = take_target(arguments);
  require_writable_outputs(arguments);
  Console console(arguments);
  const std::filesystem::path file = arguments.operands.empty() ? "" : arguments.operands.front();
  const Input input = take_input(arguments, target, console);
  audit::Options options = run_options(arguments, console);
  options.deadline = Deadline::after(arguments.seconds("time").value_or(default_seconds));
  const std::string origin = file == "-" ? "standard input" : file.filename().string();
  const audit::Result result =
      input.calls.empty() ? audit::shrink_file(target, input.formula, origin, input.text, options)
                          : audit::shrink_sequence(target, input.calls, origin, options);
  console.clear();
  return finish(arguments, "shrink", target, result);
}

const Registration shrink_command({
    .name = "shrink",
    .rank = 60,
    .operands = "TARGET FILE",
    .summary = "Reduce a formula on which a solver goes wrong",
    .details = "Keeps the kind of fault and the form that the solver takes; certifies and archives "
               "the result. FILE is not changed. The exit status is 1 on a fault, and 0 if the "
               "solver does not fail on FILE.",
    .options = OptionList{{"time", "SECONDS",
                           "stop with the smallest formula so far (default 600)"}} +
               target_options() +
               shared_options({"seed", "jobs", "timeout", "oracle", "literal", "min-failure",
                               "lenient", "out", "junit", "html"}),
    .examples = {"sataudit shrink gubin-basic pret60_25.cnf",
                 "sataudit shrink --cmd './solver {}' crash.cnf --html crash.html"},
    .run = run_shrink,
});

}  // namespace
}  // namespace sataudit::cli
