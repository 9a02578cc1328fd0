// What anyone's solver claims by being one, as a paper with no author, so that it gets an audit
// too.
#pragma once

#include "audit/claim.hpp"
#include "complexity/measure/gauge.hpp"
#include "complexity/measure/workload.hpp"

namespace sataudit::audit {

struct SolverAudit {
  HuntOptions hunt;   // its `seconds` are for the whole audit
  std::string bound;  // on its time; if empty, that it is polynomial
  complexity::GaugeChoice gauge;
  std::optional<complexity::Workload> own_family;
  std::optional<std::uint64_t>
      runs;  // if set, the search for the worst case has no limit in seconds
};

// The claims share one hunt, and each uses all threads, so they are to be judged one at a time.
// Throws Error for a malformed bound.
Paper solver_paper(const Target& target, const SolverAudit& audit);

}  // namespace sataudit::audit
