// What the schedules that draw their cases from the families of formulas have in common.
#pragma once

#include "audit/hunt/pacing.hpp"
#include "audit/hunt/schedule.hpp"

namespace sataudit::audit {

// The most variables that a hunt gives the target.
int largest_hunted(const Target& target, const HuntOptions& options);

class FamilySchedule : public Schedule {
 public:
  int largest_case() const override;

 protected:
  // With `stops_slow_runs`, the families go on to sizes on which the solver may be hopelessly slow.
  FamilySchedule(const HuntParts& parts, bool stops_slow_runs);

  // The index of this shard's case number `slot`, counted from the index `first` on.
  std::uint64_t index_of(std::uint64_t first, std::uint64_t slot) const;
  // Makes and plays the case that the record plans, which should take `expected` seconds.
  void play(CaseRecord& record, double expected, Allowance allowance);
  // Plays tiny formula number `rank` as the record's case. Requires rank < tiny_.size().
  void play_tiny(CaseRecord& record, std::size_t rank, const Allowance& allowance);
  // The seed of the record's case.
  std::uint64_t seed_of(const CaseRecord& record) const;
  // Plays a case that has been made, whose `source` is named in the origin of a suspect.
  void play_case(CaseRecord& record, Case input, std::optional<bool> constructed,
                 const Allowance& allowance, std::string_view source);
  // Sees each case that has reached something new in the solver's code, from any thread.
  virtual void note_fresh(const CaseRecord& /*record*/, Case&& /*input*/) {}
  // Whether slowness is no surprise, as on a formula that was made to be hard for this solver.
  bool may_be_slow(const search::Cases::Plan& plan, double expected) const;

  static search::Purpose purpose_of(const search::Cases::Plan& plan) {
    return search::families()[plan.family].purpose;
  }

  const HuntOptions& options_;
  HuntState& state_;
  CasePlayer& player_;
  const TimeLimits& limits_;
  search::Cases cases_;
  Pacing pacing_;
  // Those that the target takes. A built-in algorithm gets none, as it reads no clauses of its own.
  std::vector<const Formula*> tiny_;

 private:
  void play_made(CaseRecord& record, search::Generated made, const Allowance& allowance);
};

}  // namespace sataudit::audit
