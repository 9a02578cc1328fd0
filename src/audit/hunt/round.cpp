#include "audit/hunt/round.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cnf/compact.hpp"
#include "support/parallel.hpp"

namespace sataudit::audit {
namespace {

// An algorithm's cases take microseconds, so in a long round a thread takes several at once.
constexpr std::size_t long_round = 1024;
constexpr std::size_t cases_a_turn = 8;
// It bounds the memory of a timed round.
constexpr std::uint64_t most_timed_cases = 16'384;
// A run that is under way when the time ends may go on for so long, in which a hang shows.
constexpr double overtime = 0.6;

constexpr double short_rung = 0.1;  // seconds

bool is_small(const search::Cases::Plan& plan) {
  return search::families()[plan.family].purpose == search::Purpose::small;
}

}  // namespace

std::uint64_t Rounds::index_of(std::uint64_t first, std::uint64_t slot) const {
  const Shard& shard = options_.shard;
  return first + (shard.index - 1 + shard.count - first % shard.count) % shard.count +
         slot * shard.count;
}

// A quick solver does not reason locally, and is exponential on the ladder. So a rung that it does
// not finish soon shows nothing.
bool Rounds::is_past_the_ladder(const search::Cases::Plan& plan) const {
  return options_.cases == 0 && pacing_.is_quick() &&
         search::families()[plan.family].purpose == search::Purpose::width;
}

double Rounds::limit_for(const search::Cases::Plan& plan, double expected) const {
  const TimeLimits& limits = runner_.limits();
  if (options_.cases != 0 && (is_small(plan) || !limits.applies())) return limits.for_search();
  // However far off a guess is, no run gets more than a few times what a case may cost.
  expected = options_.cases != 0 ? 0 : std::min(expected, pacing_.most_seconds() / 4);
  if (is_past_the_ladder(plan))
    return std::min(limits.patience(expected), std::max(short_rung, 10 * expected));
  const double limit = limits.patience(expected);
  return hurried_ ? std::min(limit, std::max(limits.for_shrinking_a_hang(), 5 * expected)) : limit;
}

void Rounds::run_case(CaseRecord& record, double expected, const Deadline& deadline) {
  const Stopwatch watch;
  search::Generated made = cases_.make(record.plan, record.index);
  if (has_any(made.formula, runner_.barred())) {
    // Closing the gaps keeps a formula small, where using every variable would not.
    const bool closes = runner_.barred().contains(Feature::unused_variable);
    made.formula =
        runner_.fitted(closes ? compact(made.formula).formula : made.formula, runner_.barred());
    if (!runner_.has_room_for(made.formula)) return;
  }
  const double limit = limit_for(record.plan, expected);
  const auto [conditions, seen] =
      variations_.run(made.formula, derive_seed(options_.seed, record.index) >> 33, true, limit,
                      deadline, made.satisfiable);
  const bool timed_out = seen.fault == Fault::timeout;
  const std::optional<bool> known = seen.satisfiable ? seen.satisfiable : made.satisfiable;
  record.satisfiable =
      known ? *known : !timed_out && is_satisfiable(made.formula, options_.oracle, deadline);
  record.answer = seen.outcome.answer;
  record.has_model = seen.outcome.model.has_value();
  record.has_proof = seen.outcome.proof_checked;
  record.variables = made.formula.variables();
  record.clauses = made.formula.size();
  record.stopped = timed_out && limit < options_.timeout.value_or(forever);
  record.run_seconds = seen.seconds;
  record.whole_seconds = watch.seconds();
  record.done = true;
  if (!seen.fault) return;
  // Like time, memory may run out on a formula that is too large for this solver's method.
  if (seen.outcome.out_of_memory && !is_tiny(made.formula)) {
    record.stopped = true;
    return;
  }
  // Slowness is no surprise on a formula that was made to be hard for this solver.
  const bool foreseen =
      !is_small(record.plan) && expected * margin_to_timeout > options_.timeout.value_or(forever);
  // Telling a hang from slowness on such a formula takes long, and a counted hunt has no clock.
  const bool unaffordable = !is_small(record.plan) && options_.cases != 0 && !options_.timeout;
  if (timed_out && (foreseen || is_past_the_ladder(record.plan) || unaffordable ||
                    !runner_.limits().applies())) {
    record.stopped = true;
    return;
  }
  record.suspect = std::make_unique<Suspect>(
      suspect_of(std::move(made.formula), seen, conditions,
                 fmt::format("case {} of seed {} ({})", record.index, options_.seed,
                             search::families()[record.plan.family].name)));
}

std::vector<CaseRecord> Rounds::counted(std::uint64_t first, std::uint64_t end) {
  const std::uint64_t own = index_of(first, 0);
  std::vector<CaseRecord> records(own >= end ? 0 : (end - own - 1) / options_.shard.count + 1);
  const bool limited = runner_.limits().applies();
  const std::size_t step = limited || records.size() < long_round ? 1 : cases_a_turn;
  try {
    parallel_for((records.size() + step - 1) / step, options_.jobs, [&](std::size_t turn) {
      options_.deadline.check();
      for (std::size_t slot = turn * step; slot < std::min(records.size(), (turn + 1) * step);
           ++slot) {
        CaseRecord& record = records[slot];
        record.index = index_of(first, slot);
        search::Cases::Plan& plan = record.plan = cases_.plan(record.index);
        const bool adapts = limited && !is_small(plan);
        // The one way in which the clock changes this schedule: a stopped size is not tried again.
        if (const std::size_t open = adapts ? pacing_.unstopped_levels(plan.family) : SIZE_MAX;
            plan.level >= open)
          plan = cases_.plan(plan.family, std::max<std::size_t>(open, 1) - 1, record.index);
        run_case(record, adapts ? pacing_.expected(plan.family, plan.level) : 0, options_.deadline);
      }
    });
  } catch (const Expired&) {
    // The cases that are done still count.
  }
  std::erase_if(records, [](const CaseRecord& each) { return !each.done; });
  for (const CaseRecord& record : records) {
    if (limited)
      pacing_.record({record.plan.family, record.plan.level}, record.whole_seconds, record.stopped);
  }
  return records;
}

std::vector<CaseRecord> Rounds::timed(std::uint64_t first, const Deadline& last_start,
                                      const std::function<bool(const Suspect&)>& urgent) {
  const Deadline deadline = Deadline::after(options_.deadline.remaining() + overtime);
  std::atomic<std::uint64_t> slots = 0;
  std::atomic<bool> stop = false;
  const auto take_turn = [&](std::vector<CaseRecord>& records) {
    const bool opening = index_of(first, slots) < cases_.openers();
    const Pacing::Turn turn = opening ? Pacing::Turn{cases_.plan(0).family} : pacing_.next();
    const double expected = pacing_.expected(turn.family, turn.level);
    const std::uint64_t start = slots.fetch_add(turn.cases);
    const Stopwatch watch;
    bool stopped = false;
    for (std::uint64_t slot = start; slot < start + turn.cases; ++slot) {
      CaseRecord record{index_of(first, slot)};
      record.plan = cases_.plan(turn.family, turn.level, record.index);
      run_case(record, expected, deadline);
      stopped = stopped || record.stopped;
      if (record.suspect && urgent(*record.suspect)) stop = true;
      if (record.done) records.push_back(std::move(record));
    }
    pacing_.record(turn, watch.seconds(), stopped);
  };
  std::vector<std::vector<CaseRecord>> of_thread(options_.jobs);
  try {
    parallel_for(of_thread.size(), options_.jobs, [&](std::size_t thread) {
      while (!stop && slots < most_timed_cases && !last_start.expired())
        take_turn(of_thread[thread]);
    });
  } catch (const Expired&) {
    // The cases that are done still count.
  }
  std::vector<CaseRecord> records;
  for (auto& each : of_thread) std::ranges::move(each, std::back_inserter(records));
  std::ranges::sort(records, {}, &CaseRecord::index);
  return records;
}

}  // namespace sataudit::audit
