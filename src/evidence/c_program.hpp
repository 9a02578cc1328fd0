// A sequence of calls as a C program, with which a solver's author needs no sataudit.
#pragma once

#include "evidence/finding.hpp"

namespace sataudit::evidence {

// Linked against the library, it crashes or exits with 1 while the fault is there, and else with 0.
// Requires that the finding has calls.
std::string c_program_of(const Finding& finding);

}  // namespace sataudit::evidence
