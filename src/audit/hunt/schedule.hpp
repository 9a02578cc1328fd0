// A schedule makes the choices in which hunts differ: which cases run, under what limit, and how
// much shrinking their faults get. The loop of the hunt and its triage are the same for all.
#pragma once

#include "audit/hunt/case_player.hpp"
#include "audit/hunt/hunt_state.hpp"

namespace sataudit::audit {

// The parts of a hunt that its schedule works with. All outlive the schedule.
struct HuntParts {
  const HuntOptions& options;  // their deadline is the end of the hunt
  CasePlayer& player;
  HuntState& state;
};

class Schedule {
 public:
  using Urgency = std::function<bool(const Suspect&)>;

  virtual ~Schedule() = default;

  // Runs some of this shard's cases from state.next on, moves state.next past them, and returns
  // them in order. A round may end early for a suspect that is urgent.
  virtual std::vector<CaseRecord> play_round(const Urgency& is_urgent) = 0;
  virtual bool has_more_cases() const = 0;
  // The most variables that a case could have had.
  virtual int largest_case() const = 0;

  // Whether there is room to shrink a suspect that is no smaller than the findings so far.
  virtual bool affords_shrinking() const = 0;
  // Whether to go on now with a finding whose shrinking was cut short.
  virtual bool affords_resuming() const { return false; }
  // The limits on the shrinking of one suspect. May be called from several threads at once.
  virtual Effort effort_for(const Suspect& suspect) const = 0;

  // The triage reports back: an inquiry that cleared its suspect, all the time that a round's
  // inquiries took, and a finding that was kept. Only the first may come from several threads.
  virtual void note_cleared(const Suspect& /*suspect*/, double /*seconds*/) {}
  virtual void note_shrinking(double /*seconds*/) {}
  virtual void note_finding(const CaseRecord& /*source*/, int /*variables*/) {}

  // Stores what a later hunt can go on from. It is called now and then, and at the end.
  virtual void save() {}
};

// Each is in a file of its name.
// Cases 0 to options.cases - 1. Every choice rests on counts, so the result is repeatable.
std::unique_ptr<Schedule> counted_schedule(const HuntParts& parts);
// As many cases as fit before the deadline, at the sizes that the solver's speed allows.
std::unique_ptr<Schedule> timed_schedule(const HuntParts& parts);
// The same, and cases that are bred from those which have reached something new in the solver's
// code.
std::unique_ptr<Schedule> guided_schedule(const HuntParts& parts);

// A formula that the caller has chosen, with the index of its family and its origin in words.
struct ListedCase {
  search::Generated made;
  std::size_t family = 0;
  std::string origin;
};
using CaseList = std::function<std::optional<ListedCase>()>;  // gives nothing at its end

// The caller's formulas, one at a time. Shrinking one ends after `most_tests` runs.
std::unique_ptr<Schedule> listed_schedule(const HuntParts& parts, CaseList list,
                                          std::uint64_t most_tests);

// hunt() by any schedule.
Result hunt_by(const Target& target, const HuntOptions& options,
               const std::function<std::unique_ptr<Schedule>(const HuntParts&)>& make_schedule);

}  // namespace sataudit::audit
