// A suspect is a case on which one run has shown a fault. An inquiry makes it a finding, or clears
// it.
#pragma once

#include "audit/examine/runner.hpp"

namespace sataudit::audit {

struct Suspect {
  Case input;
  Fault fault = Fault::wrong_sat;
  Outcome outcome;     // of the last run that showed the fault
  double seconds = 0;  // that the run took
  std::string origin;
  evidence::Minimality minimality;
  bool flaky = false;
  bool crashes_variously = false;  // it crashes on every run, but not always with one signature
};

// Requires that the run shows a fault.
Suspect suspect_of(Case input, JudgedRun run, std::string origin);

// These two are the only places where fields pass between suspects and findings. The finding has no
// certificate yet.
evidence::Finding finding_of(const Suspect& suspect, const Target& target);
Suspect suspect_of(const evidence::Finding& finding);

}  // namespace sataudit::audit
