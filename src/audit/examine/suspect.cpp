#include "audit/examine/suspect.hpp"

#include "evidence/entry.hpp"
#include "support/require.hpp"

namespace sataudit::audit {
namespace {

// What a finding keeps of a suspect. The two lists correspond, so neither direction can lose a
// field.
template <typename SomeSuspect>
auto kept_of_suspect(SomeSuspect& each) {
  auto& seen = each.outcome;
  return std::tie(each.fault, each.origin, each.minimality, each.flaky, seen.detail, seen.output,
                  seen.signature, seen.bad_proof, seen.may_have_given_up, seen.internal.place);
}

template <typename SomeFinding>
auto kept_in_finding(SomeFinding& each) {
  return std::tie(each.fault, each.origin, each.minimality, each.flaky, each.detail, each.output,
                  each.signature, each.bad_proof, each.internal.may_have_given_up,
                  each.internal.place);
}

}  // namespace

Suspect suspect_of(Case input, JudgedRun run, std::string origin) {
  SATAUDIT_REQUIRE(run.fault.has_value());
  return {.input = run.calls.empty() ? std::move(input) : input.with(std::move(run.calls)),
          .fault = run.fault.value_or(Fault::crash),
          .outcome = std::move(run.outcome),
          .seconds = run.seconds,
          .origin = std::move(origin)};
}

evidence::Finding finding_of(const Suspect& suspect, const Target& target) {
  evidence::Finding finding = evidence::finding_about(target);
  suspect.input.write_to(finding);
  kept_in_finding(finding) = kept_of_suspect(suspect);
  if (fills_heap(finding.formula)) finding.internal.heap_byte = capabilities_of(target).heap_byte;
  if (suspect.fault != Fault::bad_proof) finding.bad_proof.reset();
  if (suspect.fault != Fault::wrong_unsat) finding.internal.may_have_given_up = false;
  return finding;
}

Suspect suspect_of(const evidence::Finding& finding) {
  Suspect suspect{.input = case_of(finding),
                  .seconds = finding.fault == Fault::timeout ? finding.timeout : 0};
  kept_of_suspect(suspect) = kept_in_finding(finding);
  return suspect;
}

}  // namespace sataudit::audit
