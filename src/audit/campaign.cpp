// What is done with one formula that the user brings.
#include "audit/campaign.hpp"

#include "audit/examiner.hpp"

namespace sataudit::audit {
namespace {

// The fault that the formula shows, if any. One run says little about a randomised target, so there
// a satisfiable formula is always a suspect.
std::optional<Suspect> first_look(Examiner& examiner, const Target& target, const Formula& formula,
                                  const std::string& origin, const Options& options,
                                  Result& result) {
  const double limit =
      examiner.limits().derived() ? first_limit(formula) : examiner.limits().for_search();
  Observation seen = examiner.observe(formula, options.seed, limit, options.deadline);
  result.cases = 1;
  result.answers.count(seen.outcome.answer);
  result.satisfiable = seen.satisfiable.value_or(false) ? 1 : 0;
  result.failing = seen.fault ? 1 : 0;
  result.largest_variables = formula.variables();
  if (!seen.fault && target.traits().randomised && seen.satisfiable.value_or(false))
    seen.fault = Fault::wrong_unsat;
  if (!seen.fault) return std::nullopt;
  return suspect_of(formula, seen, options.seed, origin);
}

}  // namespace

double first_limit(const Formula& formula) { return formula.variables() <= 20 ? 10 : 60; }

Result shrink(const Target& target, const Formula& formula, const std::string& origin,
              const Options& options) {
  const Stopwatch watch;
  Examiner examiner(target, options);
  Result result;
  try {
    if (const auto suspect = first_look(examiner, target, formula, origin, options, result)) {
      // Threads pay only where a run takes much longer than starting one.
      const bool slow = target.kind == TargetKind::command || watch.seconds() > 1e-3;
      Examiner::Effort effort{.jobs = slow ? options.jobs : 1, .thorough = true};
      if (auto finding = examiner.pursue(*suspect, effort))
        result.findings.push_back(examiner.archive(std::move(*finding)));
    }
  } catch (const Expired&) {
    result.cases = 0;
  }
  result.solver_calls = examiner.solver_calls();
  result.seconds = watch.seconds();
  result.interrupted = interrupted();
  return result;
}

std::optional<evidence::Finding> record(const Target& target, const Formula& formula,
                                        const std::string& origin,
                                        const evidence::Minimality& minimality,
                                        const Options& options) {
  Examiner examiner(target, options);
  Result ignored;
  auto suspect = first_look(examiner, target, formula, origin, options, ignored);
  if (!suspect) return std::nullopt;
  suspect->minimality = minimality;
  auto finding = examiner.confirm(*suspect);
  if (!finding) return std::nullopt;
  return examiner.archive(std::move(*finding));
}

}  // namespace sataudit::audit
