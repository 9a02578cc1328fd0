// The schedule of --time. The pacing chooses each case by what earlier ones have cost, and
// shrinking gets about as much of the time as searching.
#include "audit/hunt/family_schedule.hpp"
#include "support/parallel.hpp"

namespace sataudit::audit {
namespace {

class TimedSchedule final : public FamilySchedule {
 public:
  explicit TimedSchedule(const HuntParts& parts)
      : FamilySchedule(parts, true), budget_(options_.deadline.remaining()) {}

  bool has_more_cases() const override { return true; }

  std::vector<CaseRecord> play_round(const Urgency& is_urgent) override {
    constexpr std::uint64_t most_cases = 16'384;  // which bounds the memory of a round
    // A run that is under way when the time ends may go on for so long, in which a hang shows.
    constexpr double overtime = 0.6;
    const Deadline last_start = options_.deadline.within(round_seconds());
    const Deadline deadline = Deadline::after(options_.deadline.remaining() + overtime);
    const bool hang_is_known = state_.best.has({Fault::timeout});
    std::atomic<std::uint64_t> slots = 0;
    std::atomic<bool> stop = false;
    const auto take_turn = [&](std::vector<CaseRecord>& records) {
      const bool opening = index_of(state_.next, slots) < cases_.openers();
      if (const auto rank = opening ? std::nullopt : next_tiny()) {
        CaseRecord record{index_of(state_.next, slots++)};
        play_tiny(record, *rank, allowance_for(cases_.plan(0), 0, hang_is_known, deadline));
        pacing_.record_tiny(record.whole_seconds);
        if (record.suspect && is_urgent(*record.suspect)) stop = true;
        if (record.done) records.push_back(std::move(record));
        return;
      }
      const Pacing::Turn turn = opening ? Pacing::Turn{cases_.plan(0).family} : pacing_.next();
      const double expected = pacing_.expected(turn.family, turn.level);
      const std::uint64_t start = slots.fetch_add(turn.cases);
      const Stopwatch watch;
      bool stopped = false;
      for (std::uint64_t slot = start; slot < start + turn.cases; ++slot) {
        CaseRecord record{index_of(state_.next, slot)};
        record.plan = cases_.plan(turn.family, turn.level, record.index);
        play(record, expected, allowance_for(record.plan, expected, hang_is_known, deadline));
        stopped = stopped || record.stopped;
        if (record.suspect && is_urgent(*record.suspect)) stop = true;
        if (record.done) records.push_back(std::move(record));
      }
      pacing_.record(turn, watch.seconds(), stopped);
    };
    std::vector<std::vector<CaseRecord>> of_thread(options_.jobs);
    try {
      parallel_for(of_thread.size(), options_.jobs, [&](std::size_t thread) {
        while (!stop && slots < most_cases && !last_start.expired()) take_turn(of_thread[thread]);
      });
    } catch (const Expired&) {
      // The cases that are done still count.
    }
    std::vector<CaseRecord> records;
    for (auto& each : of_thread) std::ranges::move(each, std::back_inserter(records));
    std::ranges::sort(records, {}, &CaseRecord::index);
    if (!records.empty()) state_.next = records.back().index + 1;
    return records;
  }

  bool affords_shrinking() const override { return 2 * shrinking_seconds_ <= watch_.seconds(); }

  bool affords_resuming() const override {
    const double left = options_.deadline.remaining();
    return left >= budget_ / 50 && (affords_shrinking() || is_near_the_end());
  }

  // One formula gets half as long as the hunt has had, and at most half of what is left, so that a
  // smaller start can still be found. Near the end, or if the hunt ends with this finding, it gets
  // all.
  Effort effort_for(const Suspect& suspect) const override {
    constexpr double share_of_slow_runs = 0.25;  // for all inquiries into runs that are only slow
    if (may_only_be_slow(suspect))
      return {.deadline = Deadline::after(budget_ * share_of_slow_runs - slow_seconds_)};
    if (options_.first || is_near_the_end()) return {};
    return {.deadline = Deadline::after(std::min(options_.deadline.remaining() / 2,
                                                 std::max(watch_.seconds() / 2, budget_ / 20)))};
  }

  void note_cleared(const Suspect& suspect, double seconds) override {
    if (may_only_be_slow(suspect)) slow_seconds_ += seconds;
  }
  void note_shrinking(double seconds) override { shrinking_seconds_ += seconds; }
  void note_finding(const CaseRecord& source, int variables) override {
    pacing_.note_finding(source.plan.family, variables);
  }

 private:
  // The rank of this shard's next tiny formula, if one is left and is due.
  std::optional<std::size_t> next_tiny() {
    if (tiny_played_ * options_.shard.count >= tiny_.size() || !pacing_.is_tiny_due())
      return std::nullopt;
    const std::size_t rank = index_of(0, tiny_played_++);
    return rank < tiny_.size() ? std::optional(rank) : std::nullopt;
  }

  // Threads wait for each other at the end of a round. The first rounds are short all the same, so
  // that the smallest failures are shrunk before larger cases run.
  double round_seconds() const {
    constexpr double longest = 0.5;
    constexpr double least_runs = 10;
    return std::max(std::min(longest, watch_.seconds() / 4 + 1e-3),
                    least_runs * limits_.typical().value_or(0));
  }

  Allowance allowance_for(const search::Cases::Plan& plan, double expected, bool hang_is_known,
                          const Deadline& deadline) const {
    // However far off a guess is, no run gets more than a few times what a case may cost.
    expected = std::min(expected, pacing_.most_seconds() / 4);
    const double limit = limits_.patience(expected);
    // A quick solver does not reason locally, and takes exponential time on the width families. So
    // a run there that does not finish soon shows nothing.
    constexpr double soon = 0.1;  // seconds
    if (pacing_.is_quick() && purpose_of(plan) == search::Purpose::width)
      return {std::min(limit, std::max(soon, 10 * expected)), true, deadline};
    if (!hang_is_known) return {limit, false, deadline};
    return {std::min(limit, std::max(limits_.for_shrinking_a_hang(), 5 * expected)), false,
            deadline};
  }

  bool is_near_the_end() const { return options_.deadline.remaining() <= budget_ / 4; }

  bool may_only_be_slow(const Suspect& suspect) const {
    return suspect.fault == Fault::timeout &&
           (!options_.timeout || !suspect.input.options.empty()) && !is_tiny(suspect.input.formula);
  }

  const double budget_;  // seconds
  Stopwatch watch_;
  std::atomic<std::uint64_t> tiny_played_ = 0;
  double shrinking_seconds_ = 0;
  std::atomic<double> slow_seconds_ = 0;
};

}  // namespace

std::unique_ptr<Schedule> timed_schedule(const HuntParts& parts) {
  return std::make_unique<TimedSchedule>(parts);
}

}  // namespace sataudit::audit
