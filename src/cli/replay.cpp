#include "audit/examine/check.hpp"
#include "cli/shared.hpp"
#include "support/error.hpp"

namespace sataudit::cli {
namespace {

int run_replay(Arguments& arguments) {
  const std::filesystem::path folder = arguments.take_operand("FOLDER");
  if (!std::filesystem::is_directory(folder)) fail("{}: no such folder", folder.string());
  const Target target = take_target(arguments);
  arguments.require_no_operands();
  Console console(arguments);
  const audit::CheckResult result = audit::replay(target, folder, run_options(arguments, console));
  if (result.files.empty() && !result.interrupted)
    console.notice(fmt::format("{} holds no archive entry", folder.string()));
  return finish_files(arguments, "replay", target, result, console);
}

const Registration replay_command({
    .name = "replay",
    .rank = 65,
    .operands = "FOLDER TARGET",
    .summary = "Run an archive as a regression suite",
    .details = "Runs TARGET on every entry under FOLDER, with the entry's options, layout and "
               "calls, and stores nothing. Each entry is one test of --junit. The exit status is 1 "
               "while an entry still fails, else 2 if one could not be run, else 0.",
    .options = target_options() +
               shared_options({"jobs", "timeout", "oracle", "min-failure", "junit", "html"}),
    .examples = {"sataudit replay sataudit-out --cmd './solver {}' --junit replay.xml",
                 "sataudit replay counterexamples dpll"},
    .run = run_replay,
});

}  // namespace
}  // namespace sataudit::cli
