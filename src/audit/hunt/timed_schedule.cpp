#include "audit/hunt/timed_schedule.hpp"

#include "support/parallel.hpp"

namespace sataudit::audit {

TimedSchedule::TimedSchedule(const HuntParts& parts)
    : FamilySchedule(parts, true), budget_(options_.deadline.remaining()) {}

std::vector<CaseRecord> TimedSchedule::play_round(const Urgency& is_urgent) {
  constexpr std::uint64_t most_cases = 16'384;  // which bounds the memory of a round
  // A run that is under way when the time ends may go on for so long, in which a hang shows.
  constexpr double overtime = 0.6;
  const Deadline last_start = options_.deadline.within(round_seconds());
  round_end_ = Deadline::after(options_.deadline.remaining() + overtime);
  hang_is_known_ = state_.best.has({Fault::timeout});
  slots_ = 0;
  std::atomic<bool> stop = false;
  std::vector<std::vector<CaseRecord>> of_thread(options_.jobs);
  try {
    parallel_for(of_thread.size(), options_.jobs, [&](std::size_t thread) {
      std::vector<CaseRecord>& records = of_thread[thread];
      for (std::size_t seen = 0; !stop && slots_ < most_cases && !last_start.expired();) {
        for (take_turn(records); seen < records.size(); ++seen) {
          if (records[seen].suspect && is_urgent(*records[seen].suspect)) stop = true;
        }
      }
    });
  } catch (const Expired&) {
    // The cases that are done still count.
  }
  std::vector<CaseRecord> records;
  for (auto& each : of_thread) std::ranges::move(each, std::back_inserter(records));
  std::erase_if(records, [](const CaseRecord& each) { return !each.done; });
  std::ranges::sort(records, {}, &CaseRecord::index);
  if (!records.empty()) state_.next = records.back().index + 1;
  return records;
}

CaseRecord& TimedSchedule::new_record(std::vector<CaseRecord>& records) {
  return records.emplace_back(CaseRecord{index_of(state_.next, slots_++)});
}

void TimedSchedule::take_turn(std::vector<CaseRecord>& records) {
  const bool opening = is_opening();
  if (const auto rank = opening ? std::nullopt : next_tiny()) {
    CaseRecord& record = new_record(records);
    play_tiny(record, *rank, allowance_for(cases_.plan(0), 0));
    return pacing_.record_tiny(record.whole_seconds);
  }
  const Pacing::Turn turn = opening ? Pacing::Turn{cases_.plan(0).family} : pacing_.next();
  const double expected = pacing_.expected(turn.family, turn.level);
  const std::uint64_t start = slots_.fetch_add(turn.cases);
  const Stopwatch watch;
  bool stopped = false;
  for (std::uint64_t slot = start; slot < start + turn.cases; ++slot) {
    CaseRecord& record = records.emplace_back(CaseRecord{index_of(state_.next, slot)});
    record.plan = cases_.plan(turn.family, turn.level, record.index);
    play(record, expected, allowance_for(record.plan, expected));
    stopped = stopped || record.stopped;
  }
  pacing_.record(turn, watch.seconds(), stopped);
}

bool TimedSchedule::affords_resuming() const {
  const double left = options_.deadline.remaining();
  return left >= budget_ / 50 && (affords_shrinking() || is_near_the_end());
}

// One formula gets half as long as the hunt has had, and at most half of what is left, so that a
// smaller start can still be found. Near the end, or if the hunt ends with this finding, it gets
// all.
Effort TimedSchedule::effort_for(const Suspect& suspect) const {
  constexpr double share_of_slow_runs = 0.25;  // for all inquiries into runs that are only slow
  if (may_only_be_slow(suspect))
    return {.deadline = Deadline::after(budget_ * share_of_slow_runs - slow_seconds_)};
  if (options_.first || is_near_the_end()) return {};
  return {.deadline = Deadline::after(std::min(options_.deadline.remaining() / 2,
                                               std::max(watch_.seconds() / 2, budget_ / 20)))};
}

void TimedSchedule::note_cleared(const Suspect& suspect, double seconds) {
  if (may_only_be_slow(suspect)) slow_seconds_ += seconds;
}

void TimedSchedule::note_finding(const CaseRecord& source, int variables) {
  pacing_.note_finding(source.plan.family, variables);
}

// The rank of this shard's next tiny formula, if one is left and is due.
std::optional<std::size_t> TimedSchedule::next_tiny() {
  if (tiny_played_ * options_.shard.count >= tiny_.size() || !pacing_.is_tiny_due())
    return std::nullopt;
  const std::size_t rank = index_of(0, tiny_played_++);
  return rank < tiny_.size() ? std::optional(rank) : std::nullopt;
}

// Threads wait for each other at the end of a round. The first rounds are short all the same, so
// that the smallest failures are shrunk before larger cases run.
double TimedSchedule::round_seconds() const {
  constexpr double longest = 0.5;
  constexpr double least_runs = 10;
  return std::max(std::min(longest, watch_.seconds() / 4 + 1e-3),
                  least_runs * limits_.typical().value_or(0));
}

Allowance TimedSchedule::allowance_for(const search::Cases::Plan& plan, double expected) const {
  // However far off a guess is, no run gets more than a few times what a case may cost.
  expected = std::min(expected, pacing_.most_seconds() / 4);
  const double limit = limits_.patience(expected);
  // A quick solver does not reason locally, and takes exponential time on the width families. So
  // a run there that does not finish soon shows nothing.
  constexpr double soon = 0.1;  // seconds
  if (pacing_.is_quick() && purpose_of(plan) == search::Purpose::width)
    return {std::min(limit, std::max(soon, 10 * expected)), true, round_end_};
  constexpr double least_for_much = 0.03;  // seconds
  const double for_much =
      std::max({least_for_much, 5 * expected, 10 * limits_.typical().value_or(limit)});
  return {hang_is_known_ ? std::min(limit, std::max(limits_.for_shrinking_a_hang(), 5 * expected))
                         : limit,
          false, round_end_, for_much};
}

bool TimedSchedule::may_only_be_slow(const Suspect& suspect) const {
  return suspect.fault == Fault::timeout && (!options_.timeout || !suspect.input.options.empty()) &&
         !is_tiny(suspect.input.formula);
}

std::unique_ptr<Schedule> timed_schedule(const HuntParts& parts) {
  return std::make_unique<TimedSchedule>(parts);
}

}  // namespace sataudit::audit
