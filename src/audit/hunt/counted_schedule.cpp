// The schedule of --cases. Threads fill slots of their own and nothing is decided within a round,
// so the findings depend on neither the number of threads nor where a killed shard resumes.
#include "audit/hunt/family_schedule.hpp"
#include "support/parallel.hpp"

namespace sataudit::audit {
namespace {

class CountedSchedule final : public FamilySchedule {
 public:
  // A counted hunt sets no time limit of its own on a run in this process.
  explicit CountedSchedule(const HuntParts& parts)
      : FamilySchedule(parts, parts.player.runner().limits().applies()) {}

  bool has_more_cases() const override { return state_.next < options_.cases; }

  std::vector<CaseRecord> play_round(const Urgency& /*is_urgent*/) override {
    // A run in this process takes microseconds, so in a long round a thread takes several at once.
    constexpr std::size_t long_round = 1024;
    constexpr std::size_t cases_a_turn = 8;
    const std::uint64_t first = state_.next;
    state_.next = std::min(first + round_length() * options_.shard.count, options_.cases);
    const std::uint64_t own = index_of(first, 0);
    std::vector<CaseRecord> records(
        own >= state_.next ? 0 : (state_.next - own - 1) / options_.shard.count + 1);
    const std::size_t step = limits_.applies() || records.size() < long_round ? 1 : cases_a_turn;
    try {
      parallel_for((records.size() + step - 1) / step, options_.jobs, [&](std::size_t turn) {
        options_.deadline.check();
        for (std::size_t slot = turn * step; slot < std::min(records.size(), (turn + 1) * step);
             ++slot)
          play_number(records[slot], index_of(first, slot));
      });
    } catch (const Expired&) {
      // The cases that are done still count.
    }
    std::erase_if(records, [](const CaseRecord& each) { return !each.done; });
    for (const CaseRecord& record : records) {
      if (limits_.applies())
        pacing_.record({record.plan.family, record.plan.level}, record.whole_seconds,
                       record.stopped);
    }
    return records;
  }

  // Shrinking may take as many runs as searching has, and some in advance.
  bool affords_shrinking() const override {
    constexpr std::uint64_t advance = 200;
    constexpr std::uint64_t runs_in_a_randomised_test = 16;
    const bool randomised = player_.runner().target().traits().randomised;
    return state_.shrink_tests * (randomised ? runs_in_a_randomised_test : 1) <=
           state_.result.cases + advance;
  }

  // No clock ends the shrinking of a large formula here, so a count does.
  Effort effort_for(const Suspect& suspect) const override {
    constexpr std::uint64_t most_tests = 20'000;
    constexpr std::uint64_t most_tests_of_a_hang = 400;
    return {.most_tests = suspect.fault == Fault::timeout ? most_tests_of_a_hang : most_tests};
  }

 private:
  // A round is a quarter as long as the hunt so far, so that the smallest failures are shrunk
  // before larger cases run, and threads seldom wait for each other later. A checkpoint is written
  // only between rounds, so slow runs get shorter ones.
  std::uint64_t round_length() const {
    constexpr std::uint64_t shortest = 4;
    constexpr std::uint64_t longest = 8192;
    constexpr std::uint64_t longest_of_slow_runs = 256;
    const bool slow = player_.runner().can().separate_process;
    const std::uint64_t played = state_.next / options_.shard.count;
    return std::clamp(played / 4, played == 0 && slow ? 1 : shortest,
                      slow ? longest_of_slow_runs : longest);
  }

  // A solver that is known to hang may do so on many cases, and waiting for each shows nothing new.
  double unless_hung(double limit) const {
    return state_.best.has({Fault::timeout}) ? std::min(limit, limits_.for_shrinking_a_hang())
                                             : limit;
  }

  void play_number(CaseRecord& record, std::uint64_t index) {
    // The tiny formulas start once the ordinary small cases have had their turn.
    constexpr std::uint64_t first_tiny = 160;
    constexpr std::uint64_t cases_a_tiny = 7;
    record.index = index;
    if (const std::uint64_t rank = (index - first_tiny) / cases_a_tiny;
        index >= first_tiny && (index - first_tiny) % cases_a_tiny == 0 && rank < tiny_.size())
      return play_tiny(record, rank, {unless_hung(limits_.for_search()), false, options_.deadline});
    search::Cases::Plan& plan = record.plan = cases_.plan(index);
    if (!limits_.applies() || purpose_of(plan) == search::Purpose::small)
      return play(record, 0, {unless_hung(limits_.for_search()), false, options_.deadline});
    // The one way in which the clock changes this schedule: a size that was too slow is not tried
    // again.
    if (const std::size_t open = pacing_.unstopped_levels(plan.family); plan.level >= open)
      plan = cases_.plan(plan.family, std::max<std::size_t>(open, 1) - 1, index);
    // Without the user's limit, telling a hang from slowness on a large formula would take too
    // long.
    play(record, pacing_.expected(plan.family, plan.level),
         {unless_hung(limits_.patience(0)), !options_.timeout, options_.deadline});
  }
};

}  // namespace

std::unique_ptr<Schedule> counted_schedule(const HuntParts& parts) {
  return std::make_unique<CountedSchedule>(parts);
}

}  // namespace sataudit::audit
