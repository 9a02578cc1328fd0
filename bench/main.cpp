// sataudit_bench [--data DIR] [--benchmark_filter=REGEX] [--shrinkers [SOLVER...]]
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <array>

#include "bench/comparison.hpp"
#include "cnf/inputs.hpp"
#include "papers/papers.hpp"
#include "search/generate/family.hpp"
#include "support/command_words.hpp"
#include "support/files.hpp"
#include "support/subprocess.hpp"

namespace sataudit::bench {
namespace {

std::filesystem::path data;

// The two sides take turns, so that a change in the machine's speed meets both.
void time_both(benchmark::State& state, const Work& ours, const Work& theirs) {
  constexpr int turns = 3;
  constexpr double seconds_a_turn = 0.3;
  std::array<double, 2> items{};
  std::array<double, 2> seconds{};
  for ([[maybe_unused]] auto iteration : state) {
    for (int turn = 0; turn < 2 * turns; ++turn) {
      const int side = turn % 2;
      if (seconds[side] >= 10) continue;
      const Stopwatch watch;
      while (watch.seconds() < seconds_a_turn) items[side] += (side == 0 ? ours : theirs)();
      seconds[side] += watch.seconds();
    }
  }
  state.counters["ours"] = items[0] / seconds[0];
  state.counters["theirs"] = items[1] / seconds[1];
  state.counters["ratio"] = state.counters["ours"] / state.counters["theirs"];
}

class RatioReporter : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& context) override {
    PrintBasicContext(&GetErrorStream(), context);
    fmt::print("{:<38}{:<32}{:>11}{:>11}{:>12}\n", "work", "against", "ours/s", "theirs/s",
               "ratio");
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      fmt::print("{:<38}{:<32}{:>11.4g}{:>11.4g}{:>11.2f}x\n", run.run_name.function_name,
                 run.report_label, run.counters.at("ours").value, run.counters.at("theirs").value,
                 run.counters.at("ratio").value);
    }
    std::fflush(stdout);
  }
};

}  // namespace

void compare(const std::string& name, const std::string& against, const Work& ours,
             const Work& theirs, const std::vector<std::string>& programs) {
  for (const std::string& program : programs) {
    if (find_program(program).empty())
      return fmt::print(stderr, "left out, as {} is not on PATH: {}\n", program, name);
  }
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    state.SetLabel(against);
    time_both(state, ours, theirs);
  })->Iterations(1);
}

std::vector<Formula> formulas_like(const std::string& set, int variables, int clauses,
                                   std::size_t count) {
  if (!data.empty() && !set.empty())
    return read_formulas(data / "satlib" / (set + ".tar.gz"), count);
  Random random(1);
  std::vector<Formula> formulas;
  while (formulas.size() < count)
    formulas.push_back(search::uniform_formula(random, variables, clauses));
  return formulas;
}

const std::filesystem::path& data_folder() { return data; }

std::string scratch_file(const std::string& name, std::string_view content) {
  static const TemporaryFolder folder;
  write_file(folder.path() / name, content);
  return (folder.path() / name).string();
}

Target built_in(std::string_view name, const Settings& settings) {
  return papers::catalogue().algorithm(name).target(settings);
}

}  // namespace sataudit::bench

int main(int count, char** arguments) try {
  using namespace sataudit;
  benchmark::Initialize(&count, arguments);
  for (int i = 1; i < count; ++i) {
    const std::string_view word = arguments[i];
    if (word == "--data" && i + 1 < count) {
      bench::data = std::filesystem::absolute(arguments[++i]);
    } else if (word == "--shrinkers") {
      bench::compare_shrinkers({arguments + i + 1, arguments + count});
      return 0;
    } else if (word == "--shows" && i + 3 < count) {  // for cnfdd to call
      return bench::shows_fault(arguments[i + 1], arguments[i + 2], arguments[i + 3]) ? 0 : 1;
    } else {
      fail(
          "usage: sataudit_bench [--data DIR] [--benchmark_filter=REGEX] [--shrinkers "
          "[SOLVER...]]");
    }
  }
  bench::add_kernels();
  bench::add_hunts();
  bench::add_counting();
  bench::RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
