// Results as JSON.
#pragma once

#include <string>

#include "audit/audit.hpp"
#include "audit/examine/check.hpp"
#include "support/json.hpp"

namespace sataudit::report {

Json to_json(const evidence::Finding& finding);

// The keys "count" and "blame".
Json to_json(const detail::Insight& insight);
// Has "format", and the keys that check, hunt and shrink have in common.
Json to_json(const audit::Result& result);

// Each of these returns the text of one object, with "format": 1.
std::string result_json(const Target& target, const audit::Result& result);
std::string check_json(const Target& target, const audit::CheckResult& result);
std::string audit_json(const std::vector<audit::Judged>& claims,
                       const audit::AuditOptions& options);

}  // namespace sataudit::report
