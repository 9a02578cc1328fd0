// From a finding to the lines that may have caused it. The runs that shrink a case are its near
// neighbours, of which some fail and some pass. A place in the code is suspicious if the first
// reach it and the others do not, as in spectrum-based fault localisation (Jones and Harrold;
// Abreu, Zoeteweij and van Gemund).
#pragma once

#include "audit/examine/suspect.hpp"

namespace sataudit::audit {

class Diagnoser {
 public:
  explicit Diagnoser(Runner& runner) : runner_(runner) {}

  // Takes a run on a neighbour of the case. Thread-safe.
  void note(const Outcome& outcome, bool shows_the_fault);

  // Repeats the crash under gdb, unless the target is no program that gdb can run. The last answer
  // is remembered. Thread-safe.
  Stack ask_debugger(const Case& input, double limit);

  // Makes a few more runs. Their end on Ctrl-C leaves the diagnosis as far as it has come.
  std::shared_ptr<const detail::Diagnosis> diagnose(const Suspect& suspect, double limit);

 private:
  bool may_give_footprints() const;
  void find_nearest_passing(const Suspect& suspect, const detail::Footprint* failing, double limit,
                            detail::Diagnosis& diagnosis);
  std::vector<SourceLine> most_suspicious(const detail::Footprint& failing);
  std::vector<SourceLine> busiest(const Case& input);

  Runner& runner_;
  Reach failing_;
  Reach passing_;
  std::mutex mutex_;
  std::optional<std::pair<Case, Stack>> debugged_;
};

}  // namespace sataudit::audit
