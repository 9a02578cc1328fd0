// The schedule of --time. The pacing chooses each case by what earlier ones have cost, and
// shrinking gets about as much of the time as searching.
#pragma once

#include "audit/hunt/family_schedule.hpp"

namespace sataudit::audit {

class TimedSchedule : public FamilySchedule {
 public:
  explicit TimedSchedule(const HuntParts& parts);

  bool has_more_cases() const override { return true; }
  std::vector<CaseRecord> play_round(const Urgency& is_urgent) override;
  bool affords_shrinking() const override { return 2 * shrinking_seconds_ <= watch_.seconds(); }
  bool affords_resuming() const override;
  Effort effort_for(const Suspect& suspect) const override;
  void note_cleared(const Suspect& suspect, double seconds) override;
  void note_shrinking(double seconds) override { shrinking_seconds_ += seconds; }
  void note_finding(const CaseRecord& source, int variables) override;

 protected:
  // Plays a few cases, and appends their records. It is called from several threads at once.
  virtual void take_turn(std::vector<CaseRecord>& records);
  // Appends the record of the round's next case.
  CaseRecord& new_record(std::vector<CaseRecord>& records);
  Allowance allowance_for(const search::Cases::Plan& plan, double expected) const;
  bool is_opening() const { return index_of(state_.next, slots_) < cases_.openers(); }

  const double budget_;  // seconds

 private:
  std::optional<std::size_t> next_tiny();
  double round_seconds() const;
  bool is_near_the_end() const { return options_.deadline.remaining() <= budget_ / 4; }
  bool may_only_be_slow(const Suspect& suspect) const;

  Stopwatch watch_;
  std::atomic<std::uint64_t> tiny_played_ = 0;
  double shrinking_seconds_ = 0;
  std::atomic<double> slow_seconds_ = 0;
  // Of the round that is under way:
  std::atomic<std::uint64_t> slots_ = 0;
  Deadline round_end_;
  bool hang_is_known_ = false;
};

}  // namespace sataudit::audit
