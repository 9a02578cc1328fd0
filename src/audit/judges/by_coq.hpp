// Verdicts that Coq gives. If Coq is not installed, the other evidence decides the verdict.
#pragma once

#include <string>

#include "audit/claim.hpp"
#include "evidence/theorem.hpp"

namespace sataudit::audit {

struct CoqAnswer {
  bool accepted = false;
  std::string sentence;  // for the evidence: what Coq proved, or why it did not
};

// Has Coq check the file, and keeps it under `name` among the context's theorems. `statement` says
// in words what it proves, to follow "Coq proves that". Throws Expired.
CoqAnswer ask_coq(const evidence::CoqFile& file, const std::string& name,
                  const std::string& statement, const Context& context);

// Raises the verdict of a search from `supported` to `proved`, if Coq proves the algorithm sound.
Ruling prove_sound(Ruling searched, const evidence::CoqAlgorithm& algorithm,
                   const std::string& statement, const Context& context);

}  // namespace sataudit::audit
