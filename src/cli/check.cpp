#include "audit/examine/check.hpp"

#include "cli/shared.hpp"
#include "report/html_reports.hpp"
#include "report/json.hpp"
#include "report/junit.hpp"
#include "report/summary.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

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
  console.clear();
  bool bad_input = false;
  for (const audit::CheckedFile& file : result.files) {
    if (!file.error.empty()) console.error(file.error);
    bad_input = bad_input || !file.error.empty();
  }
  fmt::print("{}", arguments.has("json") ? report::check_json(target, result)
                                         : report::check_text(target, result));
  if (const auto file = arguments.text("junit"))
    write_file(*file, report::check_junit(target, result));
  if (const auto file = arguments.text("html"))
    write_file(*file, report::result_page("check", target, result));
  return bad_input && result.findings.empty() ? 2 : status_of(result);
}

const Registration check_command({
    .name = "check",
    .rank = 40,
    .operands = "TARGET INPUT...",
    .summary = "Compare a solver with the oracle on your own files",
    .details = "INPUT is a file, '-', a folder or an archive, compressed or not. A failing formula "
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
