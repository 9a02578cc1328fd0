#include "cli/command.hpp"
#include "solver/external/count/compile.hpp"
#include "support/error.hpp"

namespace sataudit::cli {
namespace {

int run_cc(Arguments& arguments) {
  if (arguments.operands.empty()) fail("missing COMPILER; see --help");
  return compile_with_counts(arguments.operands);
}

const Registration cc_command({
    .name = "cc",
    .rank = 75,
    .operands = "COMPILER ARGS...",
    .summary = "Build a program so that its loops can be counted",
    .details =
        "Put it before GCC, Clang or rustc, both to compile and to link. The program then "
        "counts how often each place in its code runs, for audit and scale. Run by itself, it "
        "behaves as before. The exit status is the compiler's.",
    .examples = {"sataudit cc gcc -O2 solver.c -o solver",
                 "make CC='sataudit cc gcc' CXX='sataudit cc g++'",
                 "sataudit cc rustc -O solver.rs"},
    .run = run_cc,
    .takes_a_command = true,
});

}  // namespace
}  // namespace sataudit::cli
