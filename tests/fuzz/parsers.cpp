// libFuzzer on one parser: sataudit_fuzz --parser=NAME [CORPUS]. A parser may throw Error, and do
// nothing else wrong.
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

#include "checkers/lrat.hpp"
#include "checkers/proof_steps.hpp"
#include "checkers/solver_proof.hpp"
#include "cnf/dimacs.hpp"
#include "complexity/bound/bound.hpp"
#include "complexity/csv/measurements.hpp"
#include "evidence/entry.hpp"
#include "report/notation.hpp"
#include "solver/external/option_space.hpp"
#include "solver/external/transcript.hpp"
#include "support/error.hpp"

namespace sataudit {
namespace {

void require(bool condition) {
  if (!condition) std::abort();
}

void fuzz_dimacs(const std::string& input) {
  const Formula formula = parse_dimacs(input, "input", Strictness::lenient).formula;
  require(parse_dimacs(to_dimacs(formula), "copy", Strictness::exact).formula == formula);
}

void fuzz_calls(const std::string& input) {
  const Calls calls = parse_calls(input, "input");
  require(parse_calls(write_calls(calls), "copy") == calls);
}

// The formula has a model, so no proof may pass.
void fuzz_lrat(const std::string& input) {
  require(!checkers::check_lrat(Formula(3, {{1, 2}, {-1, 2}, {1, -2}, {-1, -2, 3}}), input).valid);
}

// How the output is cut into pieces must not matter.
void fuzz_output(const std::string& input) {
  Transcript whole(9, {});
  Transcript halves(9, {});
  whole.feed(input);
  halves.feed(input.substr(0, input.size() / 2));
  halves.feed(input.substr(input.size() / 2));
  const Outcome a = whole.finish();
  const Outcome b = halves.finish();
  require(a.answer == b.answer && a.ending == b.ending && a.model == b.model);
}

// The same for a solver's proof, in any of its formats.
void fuzz_proof(const std::string& input) {
  const Formula formula(3, {{1, 2}, {-1, 2}, {1, -2}, {-1, -2, 3}});
  require(!checkers::read_proof(input, formula.size())[0].foreign.empty() ||
          checkers::check_solver_proof(formula, input, true).bad_step > 0);
}

void fuzz_options(const std::string& input) {
  Random random(1);
  for (const std::string& word : OptionSpace(input, "input").draw(random))
    require(is_option_word(word));
}

void fuzz_csv(const std::string& input) { complexity::parse_measurements(input, "input"); }

void fuzz_finding(const std::string& input) {
  const evidence::Finding finding =
      evidence::from_entry({input, "p cnf 2 2\n1 0\n-2 0\n", "v 1 -2 0\n"});
  require(evidence::from_entry(evidence::to_entry(finding)).fault == finding.fault);
  require(!report::entry_latex(finding).empty() && !report::entry_markdown(finding).empty());
}

void fuzz_bound(const std::string& input) {
  const complexity::Bound bound(input);
  bound.log_value(20, 91);
  bound.superpolynomial();
}

void (*chosen_parser)(const std::string&) = nullptr;

}  // namespace
}  // namespace sataudit

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  using namespace sataudit;
  const std::map<std::string, void (*)(const std::string&)> parsers{
      {"dimacs", fuzz_dimacs}, {"lrat", fuzz_lrat},       {"output", fuzz_output},
      {"csv", fuzz_csv},       {"finding", fuzz_finding}, {"bound", fuzz_bound},
      {"proof", fuzz_proof},   {"options", fuzz_options}, {"calls", fuzz_calls}};
  for (int i = 1; i < *count; ++i) {
    for (const auto& [name, parser] : parsers) {
      if ((*arguments)[i] == "--parser=" + name) chosen_parser = parser;
    }
  }
  if (chosen_parser != nullptr) return 0;
  std::fputs("give --parser= with dimacs, lrat, output, csv, finding, bound, proof or options\n",
             stderr);
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    sataudit::chosen_parser(std::string(data, size));
  } catch (const sataudit::Error&) {
    // A refusal is the right answer to most inputs.
  }
  return 0;
}
