// What anyone's solver claims by being one, as a paper with no author, so that it gets an audit
// too.
#pragma once

#include "audit/claim.hpp"
#include "complexity/scale.hpp"

namespace sataudit::audit {

struct SolverAudit {
  HuntOptions hunt;   // its `seconds` are for the whole audit
  std::string bound;  // on its time; if empty, that it is polynomial
};

// The claims share one hunt, and each uses all threads, so they are to be judged one at a time.
// Throws Error for a malformed bound.
Paper solver_paper(const Target& target, const SolverAudit& audit);

// The claim that an external solver's CPU time keeps to a bound, or to some polynomial.

// Looks for the families on which the time grows fastest, and spends options.seconds there. An
// empty options.claim stands for "polynomial". Throws Expired.
Ruling judge_time(const Target& target, complexity::ScaleOptions options);

}  // namespace sataudit::audit
