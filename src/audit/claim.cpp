#include "audit/claim.hpp"

#include <algorithm>
#include <array>

#include "evidence/archive.hpp"
#include "support/error.hpp"
#include "support/signals.hpp"

namespace sataudit::audit {
namespace {

bool bears_a_refutation(const evidence::Finding& finding, const Context& context) {
  if (finding.fault == Fault::timeout || finding.flaky) return false;
  try {
    return evidence::certificate_problem(
               context.archive.empty() ? finding : evidence::load_entry(finding.path))
        .empty();
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

Ruling upheld(Ruling ruling, const Context& context) {
  const Grace until_checked(forever);
  const auto bears = [&](const evidence::Finding& each) {
    return bears_a_refutation(each, context);
  };
  if (ruling.verdict == Verdict::refuted && std::ranges::none_of(ruling.findings, bears)) {
    ruling.verdict = Verdict::contradicted;
    ruling.evidence += " No archived certificate shows this, so it is not counted as a refutation.";
  }
  if (ruling.verdict == Verdict::proved && !ruling.range) {
    ruling.verdict = Verdict::supported;
    ruling.evidence += " No check of this run proves it.";
  }
  if (ruling.verdict != Verdict::proved) ruling.range.reset();
  return ruling;
}

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 5> names{"refuted", "proved", "contradicted", "supported",
                                                  "inconclusive"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::string_view name_of(Voice voice) {
  constexpr std::array<std::string_view, 4> names{"author's claim", "author's admission",
                                                  "our question", "control"};
  return names.at(static_cast<std::size_t>(voice));
}

HuntOptions Context::options() const {
  HuntOptions result;
  result.seed = seed;
  result.archive = archive;
  result.deadline = deadline;
  return result;
}

}  // namespace sataudit::audit
