// The tuned algorithms, the oracle and the reader.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cadical.hpp>
#include <map>

#include "bench/comparison.hpp"
#include "cnf/inputs.hpp"
#include "solver/oracle.hpp"
#include "support/command_words.hpp"
#include "support/pattern.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::bench {
namespace {

Work solving(const Target& target, const std::vector<Formula>& formulas, bool literal) {
  return [=] {
    for (const Formula& formula : formulas)
      benchmark::DoNotOptimize(target.solve(formula, {.literal = literal}).answer);
    return static_cast<double>(formulas.size());
  };
}

Work deciding(const std::vector<Formula>& formulas, Oracle oracle) {
  return [=] {
    for (const Formula& formula : formulas)
      benchmark::DoNotOptimize(is_satisfiable(formula, oracle));
    return static_cast<double>(formulas.size());
  };
}

constexpr int most_flips = 1'000'000;

double probsat_flips(const std::string& file) {
  static const Pattern count("numFlips *: *(\\d+)", "the pattern");
  const ProgramRun run = run_program(
      {{"probSAT", "--runs", "1", "--maxflips", std::to_string(most_flips), file, "1"}});
  const auto found =
      count.search(std::string_view(run.output)
                       .substr(std::min(run.output.find("numFlips"), run.output.size())));
  return parse_number(found.value().groups.at(0)).value();
}

// Takes the five formulas that keep probSAT longest, so that its start-up hardly counts.
void add_walks() {
  if (find_program("probSAT").empty())
    return fmt::print(stderr, "left out, as probSAT is not on PATH: the walks\n");
  std::multimap<double, Formula, std::greater<>> by_flips;
  for (const Formula& formula : formulas_like("uf250-1065", 250, 1065, 100)) {
    by_flips.emplace(probsat_flips(scratch_file("walk.cnf", to_dimacs(formula))), formula);
  }
  std::vector<Formula> formulas;
  std::vector<std::string> files;
  for (auto each = by_flips.begin(); files.size() < 5; ++each) {
    formulas.push_back(each->second);
    files.push_back(scratch_file(fmt::format("walk{}.cnf", files.size()), to_dimacs(each->second)));
  }
  const Work probsat = [files] {
    double total = 0;
    for (const std::string& file : files) total += probsat_flips(file);
    return total;
  };
  for (const Target& walk : {built_in("walksat", {{"flips", std::to_string(most_flips)}}),
                             built_in("schoening", {{"tries", "1300"}})}) {
    const Work ours = [=] {
      double total = 0;
      for (const Formula& formula : formulas)
        total += static_cast<double>(walk.solve(formula).counters.at("flips"));
      return total;
    };
    compare(walk.name + " flips, uf250-1065", "probSAT", ours, probsat);
  }
}

void add_readers() {
  const std::filesystem::path published = data_folder() / "industrial" / "bmc-ibm-6.cnf.xz";
  const Formula one = data_folder().empty() ? formulas_like("", 51'639, 368'352, 1).front()
                                            : read_input(published).formula;
  for (const int copies : {1, 10}) {
    Formula formula;
    for (int copy = 0; copy < copies; ++copy) {
      for (const Clause clause : one) {
        for (const Literal literal : clause)
          formula.push(Literal(literal.variable() + copy * one.variables(), literal.positive()));
        formula.close();
      }
    }
    const std::string file = scratch_file(fmt::format("read{}.cnf", copies), to_dimacs(formula));
    const auto clauses = static_cast<double>(formula.size());
    const Work cadical = [=] {
      CaDiCaL::Solver solver;
      solver.set("quiet", 1);
      int variables = 0;
      if (const char* error = solver.read_dimacs(file.c_str(), variables)) fail("{}", error);
      return clauses;
    };
    compare(
        fmt::format("reading clauses, bmc-ibm-6 x {}", copies), "CaDiCaL's read_dimacs",
        [=] { return static_cast<double>(read_input(file).formula.size()); }, cadical);
  }
}

}  // namespace

void add_kernels() {
  const std::vector<Formula> uf20 = formulas_like("uf20-91", 20, 91, 3);
  for (const char* name : {"gubin-basic", "gubin-async", "gubin-triangular", "gubin-square"}) {
    compare(fmt::format("{}, uf20-91", name), "the printed loops",
            solving(built_in(name), uf20, false), solving(built_in(name), uf20, true));
  }
  const Target mueller = built_in("mueller");
  const std::vector<Formula> small = formulas_like("", 15, 60, 1);
  // The printed loops take minutes, so they are cut short and the ratio is a lower bound.
  const Work cut_short = [=] {
    mueller.solve(small.front(), {.literal = true}, 10);
    return 1.0;
  };
  compare("mueller, 15 variables, 60 clauses", "the printed loops, cut at 10 s",
          solving(mueller, small, false), cut_short);
  compare("mueller, uf50-218", "itself at 15 variables",
          solving(mueller, formulas_like("uf50-218", 50, 218, 10), false),
          solving(mueller, small, false));
  const std::vector<Formula> tiny = formulas_like("", 10, 43, 500);
  compare("oracle, 10 variables, 43 clauses", "one reused Z3 solver",
          deciding(tiny, Oracle::screened), deciding(tiny, Oracle::z3));
  add_walks();
  add_readers();
}

}  // namespace sataudit::bench
