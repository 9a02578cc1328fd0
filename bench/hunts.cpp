// Whole hunts, in cases a second.
#include <fmt/format.h>
#include <sched.h>

#include "audit/hunt/hunt.hpp"
#include "bench/comparison.hpp"
#include "solver/external/external.hpp"
#include "support/command_words.hpp"
#include "support/parallel.hpp"
#include "support/subprocess.hpp"

namespace sataudit::bench {
namespace {

constexpr double hunt_seconds = 4;

// Child processes inherit the restriction.
Work on_one_core(const Work& work) {
  return [work] {
    cpu_set_t all;
    cpu_set_t one;
    sched_getaffinity(0, sizeof all, &all);
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    sched_setaffinity(0, sizeof one, &one);
    const double items = work();
    sched_setaffinity(0, sizeof all, &all);
    return items;
  };
}

// On the smallest formulas, where starting the solver is most of the cost.
Work timed_hunt(const std::string& command, bool batch, bool blind) {
  return on_one_core([=] {
    audit::HuntOptions options;
    options.seconds = hunt_seconds;
    options.max_variables = 8;
    options.internal.blind = blind;
    return static_cast<double>(audit::hunt(command_target({{}, command, batch}), options).cases);
  });
}

Work counted_hunt(const std::string& name, std::uint64_t cases, int jobs) {
  return [=] {
    audit::HuntOptions options;
    options.cases = cases;
    options.jobs = jobs;
    return static_cast<double>(audit::hunt(built_in(name), options).cases);
  };
}

Work sharded_hunt(std::size_t shards) {
  return [=] {
    constexpr int cases = 150'000;
    const std::string program = SATAUDIT_BINARY_DIR "/sataudit";
    const std::filesystem::path out =
        std::filesystem::path(scratch_file("mark", "")).parent_path() / "out";
    parallel_for(shards, static_cast<int>(shards), [&](std::size_t i) {
      run_program({{program, "hunt", "mueller", "--jobs", "1", "--cases", std::to_string(cases),
                    "--shard", fmt::format("{}/{}", i + 1, shards), "--out", out.string()}});
    });
    std::filesystem::remove_all(out);
    return double{cases};
  };
}

}  // namespace

void add_hunts() {
  const std::string python = "python3 '" SATAUDIT_SOURCE_DIR "/examples/solver.py' --fixed ";
  compare("hunt --batch, the Python example", "a process a case",
          timed_hunt(python + "--batch", true, true), timed_hunt(python + "{}", false, true),
          {"python3"});
  compare("forked runs, the Python example", "a process a case",
          timed_hunt(python + "{}", false, false), timed_hunt(python + "{}", false, true),
          {"python3"});
  for (const std::string solver : {"satch", "cadical"}) {
    const std::string command = solver + "-counted -q {}";
    compare("forked runs, " + solver, "a process a case", timed_hunt(command, false, false),
            timed_hunt(command, false, true), {solver + "-counted"});
  }
  compare("hunt gubin-basic, two cores", "one core", counted_hunt("gubin-basic", 20'000, 2),
          counted_hunt("gubin-basic", 20'000, 1));
  compare("hunt mueller, two cores", "one core", counted_hunt("mueller", 150'000, 2),
          counted_hunt("mueller", 150'000, 1));
  compare("hunt mueller, two shards", "one shard", sharded_hunt(2), sharded_hunt(1));
}

}  // namespace sataudit::bench
