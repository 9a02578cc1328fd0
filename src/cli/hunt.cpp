#include "audit/hunt/hunt.hpp"
#include "audit/hunt/corpus_files.hpp"
#include "cli/shared.hpp"
#include "solver/external/count/reached_lines.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace sataudit::cli {
namespace {

// A file that the user has not asked for is no reason to fail.
void write_lcov(const Arguments& arguments, const Shard& part, const audit::Result& result,
                Console& console) {
  const std::optional<std::string> chosen = arguments.text("lcov");
  if (!result.coverage.internal) {
    if (chosen)
      console.notice(
          "--lcov: no file is written, since only Python code and a program that was built by "
          "'sataudit cc', with debug information, tell which lines they reach");
    return;
  }
  const std::string name =
      part.count == 1 ? "coverage.lcov" : fmt::format("coverage-{}.lcov", part.index);
  const std::string file = chosen.value_or(out_folder(arguments) / name);
  try {
    write_file(file, result.coverage.internal->lcov());
    console.notice("the lines that were reached are in " + file);
  } catch (const Error& error) {
    if (chosen) throw;
    console.notice(error.what());
  }
}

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
  options.internal = {arguments.has("blind"), audit::corpus_folder(out_folder(arguments))};
  const audit::Result result = audit::hunt(target, options);
  console.clear();
  const int status = finish(arguments, "hunt", target, result);
  write_lcov(arguments, options.shard, result, console);
  return status;
}

const Registration hunt_command({
    .name = "hunt",
    .rank = 50,
    .operands = "TARGET",
    .summary = "Search for formulas on which a solver goes wrong",
    .details =
        "Replays the entries under --out, then generates formulas and compares each answer "
        "with the oracle. Python code, and a program built by 'sataudit cc', guide the hunt by the "
        "lines that they reach. Each fault is shrunk, certified and archived. TARGET is a "
        "built-in algorithm, --cmd, --python or --ipasir. The exit status is 1 on a fault "
        "and 0 without.",
    .options =
        OptionList{
            {"time", "SECONDS", "how long to hunt (default 20, unless --cases is given)"},
            {"cases", "N", "run cases 0 to N-1; the findings then depend only on the seed"},
            {"family", "NAME", "generate from this family only; may be repeated", true},
            {"first", "", "stop at the first shrunk finding"},
            {"no-replay", "", "do not start with the entries under --out"},
            {"blind", "", "do not follow the solver's code, and start it anew for each case"},
            {"lcov", "FILE",
             "where the lines that were reached go (default: coverage.lcov under --out)"}} +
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
