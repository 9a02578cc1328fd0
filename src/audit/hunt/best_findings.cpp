#include "audit/hunt/best_findings.hpp"

#include <algorithm>
#include <tuple>

#include "evidence/entry.hpp"
#include "solver/external/stack.hpp"

namespace sataudit::audit {

using evidence::Finding;

namespace {

// A message may hold words of the formula, and so differ for ever.
constexpr int most_kinds_of_a_fault = 6;

BestFindings::Kind kind_of(const Finding& finding) {
  return {finding.fault, finding.signature, finding.needs, finding.layout, finding.internal.place};
}

bool no_worse(const Finding& finding, const Calls& calls, const Formula& other) {
  return case_extent(finding.internal.calls, finding.formula) <= case_extent(calls, other) &&
         (!capabilities_of(finding).in_catalogue ||
          finding.formula.variables() <= other.variables());
}

// A crash that also happens on an ordinary formula, at the same place, is no matter of convention.
// The only digits that a signature keeps are those of a place.
bool explains(const Finding& ordinary, const Finding& other) {
  const bool is_ordinary = ordinary.needs.empty() && !ordinary.flaky && ordinary.input.empty();
  return is_ordinary && !other.needs.empty() && ordinary.fault == other.fault &&
         ordinary.layout == other.layout && ordinary.signature == other.signature &&
         may_be_one_place(ordinary.internal.place, other.internal.place) &&
         (ordinary.signature.find_first_of("0123456789") != std::string::npos ||
          (!ordinary.internal.place.empty() && !other.internal.place.empty()));
}

}  // namespace

bool BestFindings::Kind::matches(const Kind& other) const {
  return std::tie(fault, signature, needs, layout) ==
             std::tie(other.fault, other.signature, other.needs, other.layout) &&
         may_be_one_place(place, other.place);
}

bool BestFindings::has(const Kind& kind) const {
  return std::ranges::any_of(findings_,
                             [&](const Finding& kept) { return kind_of(kept).matches(kind); });
}

bool BestFindings::has_room_for(const Kind& kind) const {
  return kind.signature.empty() || has(kind) ||
         std::ranges::count(findings_, kind.fault, &Finding::fault) < most_kinds_of_a_fault;
}

bool BestFindings::wants(const Kind& kind, const Case& input) const {
  return has_room_for(kind) && std::ranges::none_of(findings_, [&](const Finding& kept) {
           return kind_of(kept).matches(kind) && !kept.flaky &&
                  no_worse(kept, input.calls, input.formula) &&
                  !(kept.minimality.cut_short && kept.formula == input.formula);
         });
}

bool BestFindings::improves(const Kind& kind, const Case& input) const {
  return has_room_for(kind) && std::ranges::none_of(findings_, [&](const Finding& kept) {
           return kind_of(kept).matches(kind) && no_worse(kept, input.calls, input.formula);
         });
}

// A finding that repeats beats a flaky one of any size.
bool BestFindings::add(Finding finding) {
  const auto beats = [&](const Finding& a, const Finding& b) {
    if (explains(a, b)) return true;
    if (a.formula == b.formula && a.minimality.cut_short && !b.minimality.cut_short) return false;
    return kind_of(a).matches(kind_of(b)) &&
           (a.flaky != b.flaky ? b.flaky : no_worse(a, b.internal.calls, b.formula));
  };
  if (std::ranges::any_of(findings_, [&](const Finding& kept) { return beats(kept, finding); }))
    return false;
  std::erase_if(findings_, [&](const Finding& kept) { return beats(finding, kept); });
  const auto place = std::ranges::find_if(findings_, [&](const Finding& kept) {
    return std::tuple(!kept.needs.empty(), kept.fault, kept.formula.size()) >
           std::tuple(!finding.needs.empty(), finding.fault, finding.formula.size());
  });
  findings_.insert(place, std::move(finding));
  return true;
}

}  // namespace sataudit::audit
