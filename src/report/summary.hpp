// Results as text for a terminal.
#pragma once

#include <string>

#include "audit/audit.hpp"
#include "audit/examine/check.hpp"

namespace sataudit::report {

// "1,200 cases in 2.0 s: 700 sat, 500 unsat, 0 unknown".
std::string totals_line(const audit::Result& result);

// The families and sizes that were answered, and the hardest case; empty if it was no hunt.
std::string coverage_line(const audit::Coverage& coverage);
// Why a result without findings is inconclusive.
std::string doubt_line(const audit::Result& result);

// What the target did, as a sentence.
std::string headline(const evidence::Finding& finding);

// The headline, the formula if it is small, and how to see it again.
std::string finding_text(const evidence::Finding& finding);

std::string result_text(const Target& target, const audit::Result& result);
std::string check_text(const Target& target, const audit::CheckResult& result);

// One row a claim, with the evidence if `in_full`, and then one screen on the papers' main claims.
std::string audit_text(const std::vector<audit::Judged>& claims, bool in_full);

// The finding with the fewest clauses on the paper's main claim, or else on any of its claims.
const evidence::Finding* smallest_finding(const std::vector<audit::Judged>& claims,
                                          const audit::Paper& paper);

// What the algorithm does on the smallest counterexample found to a paper's main claim, such as
// "accepts an unsatisfiable formula of ..."; empty unless that claim is refuted.
std::string counterexample_note(const std::vector<audit::Judged>& claims,
                                const audit::Judged& main);

}  // namespace sataudit::report
