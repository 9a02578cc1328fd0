// What it costs to count a program's loops. Each ratio is the plain run's speed over the counted
// one's.
#include "bench/comparison.hpp"
#include "complexity/measure/gauge.hpp"
#include "solver/external/external.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::bench {
namespace {

Work runs_of(const std::string& command, Measure measure, const std::vector<Formula>& formulas) {
  return [=, target = command_target({{}, command})] {
    for (const Formula& formula : formulas) {
      const complexity::Work work =
          complexity::measure_work(target, {.measure = measure}, formula, 1, {}, forever, {});
      if (!work.failure.empty()) fail("{} {}", command, work.failure);
    }
    return static_cast<double>(formulas.size());
  };
}

}  // namespace

// The formulas are so hard that starting the program is a small part of a run.
void add_counting() {
  const std::vector<Formula> hard = formulas_like("", 200, 852, 4);
  for (const std::string solver : {"satch", "cadical"}) {
    compare("counting: " + solver + ", plain", "built by sataudit cc",
            runs_of(solver + "-plain -q {}", Measure::seconds, hard),
            runs_of(solver + "-counted -q {}", Measure::loops, hard),
            {solver + "-plain", solver + "-counted"});
  }
  const std::string python =
      shell_line({"python3", SATAUDIT_SOURCE_DIR "/examples/solver.py", "--fixed"}) + " {}";
  const std::vector<Formula> small = formulas_like("", 45, 192, 2);
  compare("counting: Python, plain", "counted", runs_of(python, Measure::seconds, small),
          runs_of(python, Measure::loops, small), {"python3"});
}

}  // namespace sataudit::bench
