#include "audit/examine/check.hpp"

#include "cli/shared.hpp"
#include "support/error.hpp"

namespace sataudit::cli {
namespace {

int run_check(Arguments& arguments) {
  const Target target = take_target(arguments);
  if (arguments.operands.empty()) fail("missing INPUT; see --help");
  require_writable_outputs(arguments);
  Console console(arguments);
  const audit::CheckResult result =
      audit::check(target, {arguments.operands.begin(), arguments.operands.end()},
                   strictness(arguments), run_options(arguments, console));
  return finish_files(arguments, "check", target, result, console);
}

const Registration check_command({
    .name = "check",
    .rank = 40,
    .operands = "TARGET INPUT...",
    .summary = "Compare a solver with the oracle on your own files",
    .details = "INPUT is a file, '-', a folder or an archive, compressed or not. Under --ipasir, a "
               "file may hold a sequence of calls, or iCNF. A failing formula "
               "is certified and archived as it stands; shrink reduces it. The exit status is 1 on "
               "a fault, else 2 if a file could not be checked, else 0.",
    .options = target_options() +
               shared_options({"seed", "jobs", "timeout", "oracle", "literal", "min-failure",
                               "lenient", "out", "junit", "html"}),
    .examples = {"sataudit check dpll uf20-91.tar.gz",
                 "sataudit check --cmd './solver {}' benchmarks/ --timeout 60"},
    .run = run_check,
});

}  // namespace
}  // namespace sataudit::cli
