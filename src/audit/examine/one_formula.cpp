#include "audit/examine/one_formula.hpp"

#include "audit/examine/inquiry.hpp"
#include "audit/examine/variations.hpp"

namespace sataudit::audit {
namespace {

// The fault that the formula shows, if any. One run says little about a randomised target, so there
// a satisfiable formula is always a suspect.
std::optional<Suspect> first_look(Runner& runner, Case input, const std::string& origin,
                                  const std::string& text, Result& result) {
  const Target& target = runner.target();
  const Options& options = runner.options();
  const Formula& formula = input.formula;
  const double limit =
      runner.limits().derived() ? default_file_timeout(formula) : runner.limits().for_search();
  input.seed = options.seed;
  JudgedRun seen = Variations(runner).run_file(input, origin, text, limit);
  result.proofs_checked = seen.outcome.proof_checked ? 1 : 0;
  result.cases = 1;
  result.answers.count(seen.outcome.answer);
  result.satisfiable = seen.satisfiable.value_or(false) ? 1 : 0;
  result.failing = seen.fault ? 1 : 0;
  result.models_checked = seen.outcome.model ? 1 : 0;
  result.largest_variables = formula.variables();
  if (!seen.fault && target.traits().randomised && seen.satisfiable.value_or(false))
    seen.fault = Fault::wrong_unsat;
  if (!seen.fault) return std::nullopt;
  return suspect_of(std::move(input), std::move(seen), origin);
}

std::optional<Fault> fault_of_case(const Target& target, const Case& input,
                                   const Options& options) {
  Runner runner(target, options);
  Result result;
  const auto suspect = first_look(runner, input, "the case", "", result);
  return suspect && result.failing > 0 ? std::optional(suspect->fault) : std::nullopt;
}

Result shrink_with(const Target& target, const Case& input, const std::string& origin,
                   const std::string& text, Effort effort, const Options& options) {
  const Stopwatch watch;
  Options searching = options;
  if (options.oracle == Oracle::screened) searching.oracle = Oracle::quick;
  Runner runner(target, searching);
  Result result;
  try {
    if (const auto suspect = first_look(runner, input, origin, text, result)) {
      // Threads pay only where a run takes much longer than starting one.
      const bool slow = runner.can().separate_process || watch.seconds() > 1e-3;
      runner.observe();
      effort.jobs = slow ? options.jobs : 1;
      if (auto finding = shrink_and_confirm(runner, *suspect, effort))
        result.findings.push_back(archive_or_warn(runner, std::move(*finding)));
    }
  } catch (const Expired&) {
    result.cases = 0;
  }
  result.solver_calls = runner.calls();
  result.warnings = runner.warnings();
  result.seconds = watch.seconds();
  result.interrupted = interrupted();
  return result;
}

}  // namespace

double default_file_timeout(const Formula& formula) { return formula.variables() <= 20 ? 10 : 60; }

Result shrink(const Target& target, const Formula& formula, const std::string& origin,
              const Options& options) {
  return shrink_file(target, formula, origin, "", options);
}

Result shrink_within(const Target& target, const Formula& formula, const std::string& origin,
                     std::uint64_t most_tests, const Options& options) {
  return shrink_with(target, {formula}, origin, "", {.most_tests = most_tests}, options);
}

Result shrink_file(const Target& target, const Formula& formula, const std::string& origin,
                   const std::string& text, const Options& options) {
  return shrink_with(target, {formula}, origin, text, {.thorough = true}, options);
}

Result shrink_sequence(const Target& target, const Calls& calls, const std::string& origin,
                       const Options& options) {
  return shrink_with(target, Case().with(calls), origin, "", {.thorough = true}, options);
}

std::optional<Fault> fault_on(const Target& target, const Formula& formula,
                              const Options& options) {
  return fault_of_case(target, {formula}, options);
}

std::optional<Fault> fault_in_sequence(const Target& target, const Calls& calls,
                                       const Options& options) {
  return fault_of_case(target, Case().with(calls), options);
}

std::optional<evidence::Finding> confirm_and_archive(const Target& target, const Formula& formula,
                                                     const std::string& origin,
                                                     const evidence::Minimality& minimality,
                                                     const Options& options) {
  Runner runner(target, options);
  Result ignored;
  auto suspect = first_look(runner, {formula}, origin, "", ignored);
  if (!suspect) return std::nullopt;
  suspect->minimality = minimality;
  auto finding = confirm(runner, *suspect);
  if (!finding) return std::nullopt;
  return archive(runner, std::move(*finding));
}

}  // namespace sataudit::audit
