#include "audit/verify.hpp"

#include "audit/examine/runner.hpp"
#include "audit/minimum/theory.hpp"
#include "evidence/archive.hpp"
#include "evidence/coq.hpp"
#include "evidence/entry.hpp"
#include "evidence/potential_check.hpp"
#include "solver/fault_of.hpp"
#include "support/files.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr double literal_seconds = 10;  // then the tuned equivalent takes over
constexpr double replay_seconds = 60;
constexpr double coq_seconds = 600;
constexpr std::string_view bound_needs_coq =
    "the bound for this formula is not proved without --coq";

// One run, judged by the entry's certificate.
std::optional<Fault> replayed_fault(const Target& target, const evidence::Finding& entry,
                                    bool literal, double limit, const Deadline& deadline) {
  const Options options;
  const Outcome outcome =
      Runner(target, options)
          .run(case_for(target, entry),
               {.literal = literal, .deadline = deadline, .fresh_process = true}, limit);
  if (!satisfiability_needed(entry.fault))
    return shows_without_oracle(outcome, entry.fault) ? entry.fault : fault_of(outcome.ending);
  // A slip against the interface is not the fault of a model that fails its clauses.
  if (!entry.internal.calls.empty() && outcome.breach && outcome.signature != entry.signature)
    return std::nullopt;
  return fault_of(entry.formula, outcome, entry.certificate.model.has_value(), deadline);
}

void replay_entry(const Target& target, const evidence::Finding& entry, const Options& options,
                  Verification& result) {
  const Capabilities can = capabilities_of(target);
  const bool timed_out = entry.fault == Fault::timeout;
  if (timed_out && entry.timeout == forever) fail("a timeout entry must record its limit");
  const double limit = options.timeout.value_or(timed_out               ? entry.timeout
                                                : can.has_printed_loops ? 10 * replay_seconds
                                                                        : replay_seconds);
  if (target.traits().randomised && entry.fault == Fault::wrong_unsat) {
    if (!entry.probability)
      fail("one run shows nothing about a randomised algorithm, and no probability is recorded");
    result.problem = evidence::recheck_failure(target, entry.formula, entry.min_failure,
                                               *entry.probability, options.deadline, limit);
    if (!result.problem.empty()) return;
    result.checked.emplace_back("probability recomputed");
    if (!can.repeatable) return;
  } else if (entry.probability && can.repeatable) {
    fail("it records a probability, and {} is not randomised", target.name);
  }

  const bool literal = can.has_printed_loops && !timed_out;
  auto fault = replayed_fault(target, entry, literal,
                              literal ? std::min(limit, literal_seconds) : limit, options.deadline);
  std::string how = literal ? "replayed as printed" : "replayed";
  if (literal && fault == Fault::timeout) {
    fault = replayed_fault(target, entry, false, limit, options.deadline);
    how = "replayed by the tuned equivalent, as the printed loops take too long";
  }
  for (int tries = 1; entry.flaky && !can.repeatable && fault != entry.fault && tries < 20;
       ++tries) {
    fault = replayed_fault(target, entry, literal, limit, options.deadline);
  }
  if (fault == entry.fault) {
    result.checked.push_back(how);
  } else {
    result.problem = fmt::format("the replay shows {}, not {}",
                                 fault ? name_of(*fault) : "no fault", name_of(entry.fault));
  }
}

const evidence::PotentialArgument& argument_of(const evidence::Finding& entry,
                                               const Catalogue& catalogue) {
  const std::string& family = entry.bound.value().family;
  if (const Paper* paper =
          capabilities_of(entry).in_catalogue ? catalogue.paper_of(entry.target) : nullptr) {
    for (const auto& argument : paper->arguments) {
      if (argument->proposed.family == family && argument->readings.at(0).name == entry.target)
        return *argument;
    }
  }
  fail("no bound is known for {} on a family '{}'", excerpt(entry.target), excerpt(family));
}

// One run would show nothing, so there is no replay.
void check_bound_entry(const evidence::Finding& entry, const Catalogue& catalogue,
                       const Options& options, Verification& result) {
  if (entry.probability) fail("it records both a bound and a probability");
  const evidence::PotentialArgument& argument = argument_of(entry, catalogue);
  const evidence::PotentialCheck check =
      evidence::check_potential(entry, argument, options.deadline);
  result.problem = check.problem;
  if (!result.problem.empty()) return;
  result.checked.push_back(describe(check, argument));
  result.checked.emplace_back(bound_needs_coq);
}

}  // namespace

Verification verify_entry(const std::filesystem::path& folder, const Catalogue& catalogue,
                          const Target* external, const Options& options) {
  Verification result{.folder = folder};
  try {
    const evidence::Finding& entry = result.finding.emplace(evidence::load_entry(folder));
    result.problem = evidence::certificate_problem(entry);
    if (!result.problem.empty()) return result;
    if (entry.certificate.model) result.checked.emplace_back("model checked");
    if (!entry.certificate.proof.empty()) result.checked.emplace_back("proof checked");
    if (entry.bad_proof)
      result.checked.push_back(
          fmt::format("the solver's proof fails at step {}", entry.bad_proof->step));
    if (entry.bound) {
      check_bound_entry(entry, catalogue, options, result);
    } else if (capabilities_of(entry).in_catalogue) {
      replay_entry(catalogue.algorithm(entry.target).target(entry.parameters), entry, options,
                   result);
    } else if (external != nullptr &&
               (external->name.find("{options}") != std::string::npos ||
                capabilities_of(*external).takes_calls) &&
               case_for(*external, entry).options != entry.options) {
      result.checked.push_back("the solver is not replayed unless --solver-options allows " +
                               join(entry.options, " "));
    } else if (external != nullptr) {
      replay_entry(*external, entry, options, result);
    } else {
      result.checked.push_back(fmt::format("the solver is not replayed without {}",
                                           entry.internal.calls.empty() ? "--cmd" : "--ipasir"));
    }
  } catch (const CannotStart&) {
    throw;
  } catch (const Error& error) {
    result.problem = error.what();
    const std::string prefix = (folder / "").string();
    if (result.problem.starts_with(prefix)) result.problem.erase(0, prefix.size());
  }
  return result;
}

void verify_with_coq(Verification& entry, const std::filesystem::path& file,
                     const Catalogue& catalogue, const Options& options) {
  if (!entry.problem.empty() || !entry.finding) return;
  const evidence::Finding& finding = *entry.finding;
  if (!finding.certificate.model && finding.certificate.proof.empty()) {
    entry.checked.emplace_back("no certificate for Coq to check");
    return;
  }
  const auto theory =
      capabilities_of(finding).in_catalogue
          ? catalogue.theory_of(catalogue.algorithm(finding.target).target(finding.parameters))
          : nullptr;
  const evidence::CoqFile theorems =
      finding.bound
          ? evidence::state_bound(finding, argument_of(finding, catalogue))
          : evidence::state_theorems(finding, theory && theory->coq ? &*theory->coq : nullptr);
  write_file(file, theorems.text);
  entry.coq_file = file;
  const double limit = options.timeout.value_or(coq_seconds);
  try {
    entry.problem = evidence::check_with_coq(theorems, options.deadline.within(limit));
  } catch (const Expired&) {
    options.deadline.check();
    entry.problem = fmt::format("Coq did not finish in {} s; --timeout gives it longer", limit);
  }
  if (!entry.problem.empty()) return;
  std::erase(entry.checked, bound_needs_coq);
  entry.checked.push_back(
      fmt::format("Coq proves {} in {}", join(theorems.theorems, ", "), file.string()));
  if (!theorems.remark.empty()) entry.checked.push_back(theorems.remark);
}

}  // namespace sataudit::audit
