// Chooses which of a hunt's failing cases are shrunk. Shrinking them all would leave no time to
// look for other faults, so the schedule says how much of it the hunt affords.
#pragma once

#include <climits>

#include "audit/hunt/schedule.hpp"

namespace sataudit::audit {

class Triage {
 public:
  // The schedule must outlive the triage.
  Triage(const HuntParts& parts, Schedule& schedule);

  // Whether the round should end for this suspect.
  bool is_urgent(const Suspect& suspect) const;
  // Shrinks and confirms those suspects that are worth it, and keeps their findings in the state.
  void pursue(std::vector<CaseRecord>& records);
  // Goes on shrinking a finding that was cut short, if there is one and the schedule affords that.
  void continue_shrinking();

 private:
  bool is_wanted(Fault fault) const;
  bool improves(const Suspect& suspect) const;
  bool may_be_hang(const Suspect& suspect) const;
  std::vector<CaseRecord*> choose(std::vector<CaseRecord>& records) const;
  std::optional<evidence::Finding> inquire(const Suspect& suspect);
  bool retry_without_barred(Suspect& suspect);
  void note_slow_run(const CaseRecord& record);

  const HuntOptions& options_;
  HuntState& state_;
  Runner& runner_;
  Schedule& schedule_;
  const bool slow_runs_;  // each run starts a process, or at least talks to one
  const bool randomised_;
  const double budget_;                   // seconds
  std::atomic<std::uint64_t> tests_ = 0;  // that the state does not count yet
  int slow_from_ = INT_MAX;               // a stopped run on so many variables is not examined
};

}  // namespace sataudit::audit
