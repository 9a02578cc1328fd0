#include "evidence/finding.hpp"

#include <fmt/format.h>

#include "checkers/lrat.hpp"
#include "checkers/model.hpp"
#include "checkers/solver_proof.hpp"
#include "cnf/dimacs.hpp"
#include "evidence/entry.hpp"
#include "solver/fault_of.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

std::string command_on(std::string_view name, const Finding& finding,
                       const std::filesystem::path& folder) {
  const bool has_calls = !finding.internal.calls.empty();
  std::vector<std::string> words;
  for (auto word = finding.arguments.begin(); word != finding.arguments.end(); ++word) {
    if ((*word == "--solver-options" || *word == "--option-prefix") &&
        word + 1 != finding.arguments.end()) {
      ++word;
      continue;
    }
    std::string& added = words.emplace_back(*word);
    constexpr std::string_view mark = "{options}";
    if (const std::size_t at = added.find(mark); at != added.npos)
      added.replace(at, mark.size(), shell_line(finding.options));
  }
  // Only check and shrink hand a file over as it is.
  const bool as_written = !finding.input.empty() || has_calls;
  std::string command = command_line(name == "solve" && as_written ? "check" : name, words);
  command += " " + shell_word((folder / (has_calls    ? "calls.txt"
                                         : as_written ? "input.cnf"
                                                      : "formula.cnf"))
                                  .string());
  if (has_calls && !finding.options.empty()) command.insert(0, shell_line(finding.options) + " ");
  if (std::ranges::count(finding.layout, "header-count") > 0) command += " --lenient";
  if (finding.probability || finding.target.find("{seed}") != std::string::npos ||
      (capabilities_of(finding).in_catalogue && finding.fault != Fault::wrong_sat)) {
    command += fmt::format(" --seed {}", finding.seed);
  }
  if (finding.fault == Fault::timeout && finding.timeout != forever)
    command += fmt::format(" --timeout {:.3g}", finding.timeout);
  if (finding.internal.heap_byte != 0 && name == "solve")
    command.insert(0, fmt::format("MALLOC_PERTURB_={} ", finding.internal.heap_byte));
  return command;
}

std::string input_problem(const Finding& finding) {
  try {
    const Formula read = parse_dimacs(finding.input, "input.cnf", Strictness::lenient).formula;
    return std::ranges::equal(read, finding.formula, std::ranges::equal)
               ? ""
               : "input.cnf has other clauses than formula.cnf";
  } catch (const Error& error) {
    return error.what();
  }
}

// The formula of a bad core has only those assumptions that the solver marked, and has a model.
std::string calls_problem(const Finding& finding) {
  const bool is_core = finding.fault == Fault::bad_core;
  if (finding.internal.calls.empty()) return is_core ? "a bad-core entry needs calls.txt" : "";
  if (is_core && !finding.certificate.model) return "a bad-core entry needs model.txt";
  auto [clauses, units] = detail::last_query(finding.internal.calls);
  if (is_core) {
    std::vector<int> marked;
    for (std::size_t i = clauses.size(); i < finding.formula.size(); ++i) {
      const Clause unit = finding.formula[i];
      if (unit.size() == 1 && std::ranges::count(units, unit[0].dimacs()) > 0)
        marked.push_back(unit[0].dimacs());
    }
    units = std::move(marked);
  }
  return detail::with_units(std::move(clauses), units) == finding.formula
             ? ""
             : "formula.cnf is not the formula of the last solve in calls.txt";
}

std::string bad_proof_problem(const Finding& finding) {
  if (!finding.bad_proof) return "a bad-proof entry needs solver.proof";
  const BadProof& proof = *finding.bad_proof;
  const auto check = checkers::check_solver_proof(finding.formula, proof.bytes, proof.must_refute);
  if (!check.foreign.empty()) return "solver.proof is " + check.foreign;
  const std::size_t step = check.bad_step;
  if (step == 0) return "solver.proof checks";
  return step == proof.step
             ? ""
             : fmt::format("solver.proof fails at step {}, not {}", step, proof.step);
}

}  // namespace

std::string describe(const Minimality& minimality) {
  std::vector<std::string> parts;
  if (minimality.fewest_variables) parts.emplace_back("proved to have the fewest variables");
  if (minimality.fewest_clauses)
    parts.emplace_back("proved to have the fewest clauses on that many variables");
  if (!parts.empty()) {
    return join(parts, ", and ") +
           (minimality.assuming.empty() ? "" : ", assuming that " + minimality.assuming);
  }
  if (minimality.cut_short) return "not minimal, as shrinking was cut short";
  if (minimality.passes.empty()) return "not known to be minimal";
  return "locally minimal under these passes: " + join(minimality.passes, ", ");
}

std::string certificate_problem(const Finding& finding) {
  const Certificate& certificate = finding.certificate;
  if (std::string problem = finding.input.empty() ? "" : input_problem(finding); !problem.empty())
    return problem;
  if (std::string problem = finding.fault == Fault::bad_proof ? bad_proof_problem(finding) : "";
      !problem.empty())
    return problem;
  if (std::string problem = calls_problem(finding); !problem.empty()) return problem;
  if (const auto needed = satisfiability_needed(finding.fault)) {
    if (*needed ? !certificate.model : certificate.model || certificate.proof.empty()) {
      return fmt::format("a {} entry needs {}", name_of(finding.fault),
                         *needed ? "model.txt" : "proof.lrat");
    }
  }
  if (certificate.model) {
    return checkers::is_model(finding.formula, *certificate.model)
               ? ""
               : "model.txt does not satisfy the formula";
  }
  if (certificate.proof.empty()) return "";
  const checkers::ProofCheck check = checkers::check_lrat(finding.formula, certificate.proof);
  return check.valid ? "" : "proof.lrat, " + check.reason;
}

std::string size_of(const Formula& formula) {
  return count_of(formula.slots() - 1, "variable") + ", " + count_of(formula.size(), "clause");
}

std::string size_of(const Finding& finding) {
  const Calls& calls = finding.internal.calls;
  if (calls.empty()) return size_of(finding.formula);
  return count_of(detail::count_calls(calls), "call") + ", " +
         count_of(finding.formula.slots() - 1, "variable");
}

std::string_view fault_text(const Finding& finding) {
  const bool is_slip = !finding.internal.calls.empty() && finding.fault != Fault::crash &&
                       !finding.signature.empty();
  return is_slip ? "breaks a rule of the IPASIR interface" : describe(finding.fault);
}

std::string case_text(const Finding& finding) {
  return finding.internal.calls.empty() ? to_dimacs(finding.formula)
                                        : write_calls(finding.internal.calls);
}

std::string reproduce_command(const Finding& finding, const std::filesystem::path& folder) {
  if (!capabilities_of(finding).has_command_line || finding.bound)
    return "sataudit verify " + shell_word(folder.empty() ? "." : folder.string());
  return command_on("solve", finding, folder);
}

std::string continue_command(const Finding& finding, const std::filesystem::path& folder) {
  const bool can = finding.minimality.cut_short && capabilities_of(finding).has_command_line;
  return can ? command_on("shrink", finding, folder) : "";
}

}  // namespace sataudit::evidence
