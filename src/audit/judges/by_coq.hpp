// Verdicts that Coq gives. It need not be installed: a verdict then stays what it was without it.
#pragma once

#include <string>

#include "audit/claim.hpp"
#include "evidence/theorem.hpp"

namespace sataudit::audit {

struct CoqAnswer {
  bool accepted = false;
  std::string sentence;  // that Coq proves it and where, or why not and what would prove it
};

// Has Coq check the file, and keeps it under `name` among the context's theorems. `statement` says
// in words what it proves, to follow "Coq proves that". Throws Expired.
CoqAnswer ask_coq(const evidence::CoqFile& file, const std::string& name,
                  const std::string& statement, const Context& context);

// Makes a ruling that a search supports `proved`, if Coq proves the algorithm sound.
Ruling prove_sound(Ruling searched, const evidence::CoqAlgorithm& algorithm,
                   const std::string& statement, const Context& context);

}  // namespace sataudit::audit
