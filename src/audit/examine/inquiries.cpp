#include "audit/examine/inquiry.hpp"

#include "evidence/archive.hpp"
#include "support/error.hpp"
#include "support/signals.hpp"

namespace sataudit::audit {

std::unique_ptr<Inquiry> inquiry_into(Fault fault, Runner& runner) {
  if (fault == Fault::timeout) return hang_inquiry(runner);
  if (is_matter_of_chance(runner.target(), fault)) return chance_inquiry(runner);
  if (!runner.can().repeatable) return external_inquiry(runner);
  return std::make_unique<Inquiry>(runner);
}

std::optional<evidence::Finding> shrink_and_confirm(Runner& runner, const Suspect& suspect,
                                                    Effort& effort) {
  return inquiry_into(suspect.fault, runner)->shrink_and_confirm(suspect, effort);
}

std::optional<evidence::Finding> confirm(Runner& runner, const Suspect& suspect) {
  return inquiry_into(suspect.fault, runner)->confirm(suspect);
}

evidence::Finding archive(Runner& runner, evidence::Finding finding) {
  if (runner.options().archive.empty()) return finding;
  const Grace until_stored(forever);
  const auto still_fails = [&](const evidence::Finding& old) {
    if (runner.can().repeatable) return true;
    const Grace grace;
    try {
      const double limit = runner.limits().for_shrinking_a_hang();
      return runner.run_and_classify(case_for(runner.target(), old), limit, {}).fault == old.fault;
    } catch (const Expired&) {
      return false;
    }
  };
  evidence::Finding stored = evidence::store(runner.options().archive, finding, still_fails);
  stored.origin = std::move(finding.origin);  // of this run, even where the entry is older
  return stored;
}

evidence::Finding archive_or_warn(Runner& runner, evidence::Finding finding) {
  try {
    return archive(runner, finding);
  } catch (const Error& error) {
    runner.warn(fmt::format(
        "a finding could not be stored, so its formula is printed in full and nowhere else: {}",
        error.what()));
    return finding;
  }
}

}  // namespace sataudit::audit
