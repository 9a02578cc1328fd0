// What helps a solver's author from a finding to its cause. None of it is evidence: a finding
// stands without it, and `verify` does not check it.
#pragma once

#include "evidence/finding.hpp"
#include "solver/external/stack.hpp"
#include "support/json.hpp"

namespace sataudit {

struct detail::Diagnosis {
  Stack stack;                    // of a crash
  std::vector<SourceLine> blame;  // the likeliest first, and one line for each function
  // The nearest case that passes: how it differs, as in "without the clause 1 -2", and its text.
  std::string change;
  std::string passing;
};

}  // namespace sataudit

namespace sataudit::evidence {

// The keys that the diagnosis adds to a finding's JSON, and the way back. That throws as Json does.
Json diagnosis_json(const Finding& finding);
void read_diagnosis(const Json& json, Finding& finding);

// The name under which an entry keeps the case that passes.
std::string passing_file(const Finding& finding);

// The shell command that runs just the solver on the entry in `folder`, with all that the fault
// needs. It is empty for a solver that is no command.
std::string bare_command(const Finding& finding, const std::filesystem::path& folder);

}  // namespace sataudit::evidence
