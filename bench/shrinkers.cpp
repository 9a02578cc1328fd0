// The clauses that are left when sataudit and cnfdd shrink the same failing files, and the runs of
// the solver that each needs.
#include <fmt/format.h>

#include "audit/examine/inquiry.hpp"
#include "audit/examine/one_formula.hpp"
#include "bench/comparison.hpp"
#include "cnf/inputs.hpp"
#include "search/generate/cases.hpp"
#include "solver/external/external.hpp"
#include "support/command_words.hpp"
#include "support/files.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::bench {
namespace {

// A command has a space in it.
Target subject(const std::string& name) {
  return name.find(' ') == std::string::npos ? built_in(name) : command_target({{}, name});
}

audit::JudgedRun judged(const Target& target, const Formula& formula) {
  audit::Options options;
  options.oracle = Oracle::quick;
  return audit::Runner(target, options).run_and_classify({formula, 1}, 0.5, {});
}

// The first case of a hunt that fails and has at least so many clauses.
std::optional<audit::Suspect> failing_case(const Target& target, std::size_t clauses) {
  const search::Cases cases(1, target.traits().form, std::min(1000, target.traits().hunt_variables),
                            {}, true);
  for (std::uint64_t index = 1000; index < 20'000; ++index) {
    const Formula formula = cases.make(index);
    if (formula.size() < clauses || formula.size() > 5000) continue;
    const audit::JudgedRun seen = judged(target, formula);
    if (seen.fault && seen.fault != Fault::timeout) return suspect_of({formula, 1}, seen, "");
  }
  return std::nullopt;
}

struct Reduction {
  std::size_t clauses = 0;
  std::size_t runs = 0;
};

// cnfdd keeps a command's exit status. This one's is that of shows_fault(), so both shrinkers work
// under one predicate.
Reduction by_cnfdd(const std::string& name, const audit::Suspect& suspect) {
  const std::string source = scratch_file("failing.cnf", to_dimacs(suspect.input.formula));
  const std::string runs = scratch_file("runs", "");
  const std::string script = scratch_file(
      "fails.sh", fmt::format("#!/bin/sh\necho >>{}\nexec {} \"$1\"\n", shell_word(runs),
                              shell_line({SATAUDIT_BINARY_DIR "/sataudit_bench", "--shows",
                                          std::string(name_of(suspect.fault)), name})));
  std::filesystem::permissions(script, std::filesystem::perms::owner_all);
  run_program({{"cnfdd", source, source + ".reduced", script}});
  if (!shows_fault(name_of(suspect.fault), name, source + ".reduced"))
    fail("cnfdd has lost the fault");
  return {read_input(source + ".reduced").formula.size(), read_file(runs).size()};
}

// The runs are those up to the first failing formula with at most `goal` clauses.
Reduction by_sataudit(const Target& target, const audit::Suspect& suspect, std::size_t goal) {
  class Counted : public Solver {
   public:
    explicit Counted(const Solver& solver) : solver_(solver) {}
    Traits traits() const override { return solver_.traits(); }
    Outcome solve(const Formula& formula, const Run& run) const override {
      ++runs;
      clauses = formula.size();
      return solver_.solve(formula, run);
    }
    mutable std::size_t runs = 0;
    mutable std::size_t clauses = 0;  // of the last

   private:
    const Solver& solver_;
  };
  const auto counted = std::make_shared<Counted>(*target.solver);
  Target watched = target;
  watched.solver = counted;
  Reduction result;
  audit::Options options;
  options.deadline = Deadline::after(30);
  options.progress = [&](const std::string&) {  // after each step that has kept the fault
    if (result.runs == 0 && counted->clauses <= goal) result.runs = counted->runs;
  };
  result.clauses =
      audit::shrink(watched, suspect.input.formula, "", options).findings.at(0).formula.size();
  return result;
}

}  // namespace

bool shows_fault(std::string_view fault, const std::string& name, const std::string& file) {
  const Target target = subject(name);
  const Formula formula = read_input(file).formula;
  return has_form(formula, target.traits().form) &&
         judged(target, formula).fault == parse_fault(fault);
}

void compare_shrinkers(std::vector<std::string> names) {
  if (find_program("cnfdd").empty()) fail("cnfdd is not on PATH");
  if (names.empty()) {
    names = {"gubin-basic", "mueller"};
    for (const char* fault :
         {"conflict-budget", "trail-overflow", "depth-limit", "shallow-backtrack", "stale-value",
          "clause-buffer", "small-mask", "clause-table", "line-break"})
      names.push_back(shell_line({SATAUDIT_BINARY_DIR "/faulty_solver", fault}) + " {}");
  }
  fmt::print("{:>7}{:>7}{:>10}{:>14}{:>22}  solver\n", "start", "cnfdd", "sataudit", "cnfdd's runs",
             "ours to cnfdd's size");
  for (const std::string& name : names) {
    const Target target = subject(name);
    const auto suspect = failing_case(target, capabilities_of(target).separate_process ? 1000 : 28);
    if (!suspect) fail("no large case fails for {}", name);
    const Reduction theirs = by_cnfdd(name, *suspect);
    const Reduction ours = by_sataudit(target, *suspect, theirs.clauses);
    fmt::print("{:>7}{:>7}{:>10}{:>14}{:>22}  {}\n", suspect->input.formula.size(), theirs.clauses,
               ours.clauses, theirs.runs,
               ours.clauses <= theirs.clauses ? std::to_string(ours.runs) : "never", name);
    std::fflush(stdout);
  }
}

}  // namespace sataudit::bench
