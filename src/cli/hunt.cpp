#include "audit/hunt/hunt.hpp"
#include "cli/shared.hpp"
#include "support/checkpoint.hpp"

namespace sataudit::cli {
namespace {

int run_hunt(Arguments& arguments) {
  constexpr double default_seconds = 20;
  const Target target = take_target(arguments);
  arguments.require_no_operands();
  require_writable_outputs(arguments);
  Console console(arguments);
  audit::HuntOptions options{run_options(arguments, console)};
  options.cases = arguments.count("cases", 1).value_or(0);
  options.seconds =
      arguments.seconds("time").value_or(options.cases == 0 ? default_seconds : forever);
  options.families = arguments.all("family");
  if (!names_external(arguments)) {  // for an external solver the option is a limit of the target
    options.max_variables =
        static_cast<int>(arguments.count("max-variables", 1, 1'000'000).value_or(0));
  }
  options.first = arguments.has("first");
  options.replay = !arguments.has("no-replay");
  options.shard = shard(arguments);
  if (arguments.has("shard")) options.checkpoints = shards_folder(out_folder(arguments));
  const audit::Result result = audit::hunt(target, options);
  console.clear();
  return finish(arguments, "hunt", target, result);
}

const Registration hunt_command({
    .name = "hunt",
    .rank = 50,
    .operands = "TARGET",
    .summary = "Search for formulas on which a solver goes wrong",
    .details = "Replays the entries under --out, then generates formulas and compares each answer "
               "with the oracle. Each fault is shrunk, certified and archived. TARGET is a "
               "built-in algorithm, --cmd, --python or --ipasir. The exit status is 1 on a fault "
               "and 0 without.",
    .options =
        OptionList{{"time", "SECONDS", "how long to hunt (default 20, unless --cases is given)"},
                   {"cases", "N", "run cases 0 to N-1; the findings then depend only on the seed"},
                   {"family", "NAME", "generate from this family only; may be repeated", true},
                   {"first", "", "stop at the first shrunk finding"},
                   {"no-replay", "", "do not start with the entries under --out"}} +
        target_options() +
        shared_options({"seed", "jobs", "timeout", "oracle", "literal", "min-failure", "shard",
                        "out", "junit", "html"}),
    .examples = {"sataudit hunt gubin-basic --time 10", "sataudit hunt --cmd 'minisat {}'",
                 "sataudit hunt --ipasir ./libsolver.so",
                 "sataudit hunt --cmd 'python3 solver.py' --batch --input 3cnf --junit hunt.xml"},
    .run = run_hunt,
});

}  // namespace
}  // namespace sataudit::cli
