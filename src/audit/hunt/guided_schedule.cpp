// The timed schedule, with the solver's code as feedback. A case that reaches a new place, or a
// place a new number of times, joins the corpus. The hunt's time is shared between the families,
// breeding from the corpus, and the corpus of earlier hunts. A solver that gives no footprints
// never has a corpus, and so gets the families alone.
#include <cmath>

#include "audit/hunt/breeder.hpp"
#include "audit/hunt/corpus_files.hpp"
#include "audit/hunt/timed_schedule.hpp"
#include "cnf/dimacs.hpp"

namespace sataudit::audit {
namespace {

// Each of the two sources keeps this share of the time, however little it finds.
constexpr double least_share = 0.25;
// The families have so many seconds to themselves, or the corpus would hold only tiny formulas.
constexpr double head_start = 0.3;
// What a source has found counts half as much after it has had so many more seconds.
constexpr double half_life = 2;
// The stored corpus gets up to this share, until it has all been played.
constexpr double share_of_the_stored = 0.4;

// The families or the breeder, as a source of cases.
struct Source {
  double seconds = 0;
  double recent_seconds = 0;
  double recent_finds = 0;

  void note(double spent, double finds) {
    const double kept = std::exp2(-spent / half_life);
    seconds += spent;
    recent_seconds = kept * recent_seconds + spent;
    recent_finds = kept * recent_finds + finds;
  }
  double finds_a_second() const { return (recent_finds + 1) / (recent_seconds + 0.01); }
};

// A stored sequence may come from a hunt with a higher limit, and its formula is only that of its
// last solve.
bool keeps_to(const Case& input, int most_variables) {
  int highest = input.formula.variables();
  bool asks_beyond = false;
  for (const Call& call : input.calls) {
    for (const int literal : call.literals) highest = std::max(highest, std::abs(literal));
    asks_beyond = asks_beyond || (call.kind == Call::Kind::ask &&
                                  call.number == static_cast<int>(Call::Asking::unnamed));
  }
  return highest <= most_variables &&
         (!asks_beyond || most_variables == static_cast<int>(limits::variables));
}

class GuidedSchedule final : public TimedSchedule {
 public:
  explicit GuidedSchedule(const HuntParts& parts)
      : TimedSchedule(parts),
        most_variables_(largest_hunted(player_.runner().target(), options_)),
        corpus_(player_.runner().reach()),
        stored_(options_.internal.corpus, player_.runner().target(),
                [this](const std::string& warning) { player_.runner().warn(warning); }),
        breeder_(corpus_, cases_, player_, most_variables_) {}

  void save() override { stored_.save(corpus_); }

 private:
  void take_turn(std::vector<CaseRecord>& records) override {
    const Stopwatch watch;
    const std::size_t first = records.size();
    Source* const source = next_source();
    if (source == &families_) {
      TimedSchedule::take_turn(records);
    } else if (source == &bred_) {
      CaseRecord& record = new_record(records);
      play_kept(record, breeder_.breed(record.index, seed_of(record)), "bred from ");
    } else {
      replay_stored(new_record(records));
    }
    const auto finds = std::count_if(records.begin() + static_cast<std::ptrdiff_t>(first),
                                     records.end(), [](auto& each) { return !each.fresh.empty(); });
    const std::lock_guard lock(mutex_);
    source->note(watch.seconds(), static_cast<double>(finds));
    if (source != &replayed_)
      credit_ += watch.seconds() * (source == &bred_ ? share() - 1 : share());
  }

  Source* next_source() {
    const std::lock_guard lock(mutex_);
    if (is_opening() || corpus_.empty() || !player_.runner().observes()) {
      credit_ = 0;
      return &families_;
    }
    const double all = replayed_.seconds + families_.seconds + bred_.seconds;
    if (has_stored_ && replayed_.seconds < share_of_the_stored * all) return &replayed_;
    if (families_.seconds < head_start) credit_ = 0;
    return credit_ > 0 ? &bred_ : &families_;
  }

  // The breeder's share of the time follows its share of the recent finds.
  double share() const {
    const double bred = bred_.finds_a_second();
    return std::clamp(bred / (bred + families_.finds_a_second()), least_share, 1 - least_share);
  }

  void replay_stored(CaseRecord& record) {
    const Runner& runner = player_.runner();
    std::optional<KeptCase> kept = stored_.take([&](const KeptCase& each) {
      const Formula& formula = each.input.formula;
      return !cases_.levels(each.plan.family).empty() && keeps_to(each.input, most_variables_) &&
             has_form(formula, runner.target().traits().form) && !has_any(formula, runner.barred());
    });
    if (!kept) has_stored_ = false;
    if (kept) kept->input.seed = seed_of(record);
    play_kept(record, std::move(kept), "from the corpus, ");
  }

  void play_kept(CaseRecord& record, std::optional<KeptCase> kept, std::string_view source) {
    if (!kept) return;
    record.plan = kept->plan;
    Allowance allowance = allowance_for(kept->plan, kept->seconds);
    allowance.may_be_slow = allowance.may_be_slow || may_be_slow(kept->plan, kept->seconds);
    play_case(record, std::move(kept->input), kept->satisfiable, allowance, source);
  }

  void note_fresh(const CaseRecord& record, Case&& input) override {
    // A later hunt replays the case without knowing its time, so it must be well within the limit.
    if (record.suspect || record.stopped || record.answer == Answer::unknown ||
        record.run_seconds > limits_.patience(0) / 2)
      return;
    // The answer of a sequence is that of its last solve, and not its formula's.
    const auto satisfiable = input.calls.empty() ? std::optional(record.satisfiable) : std::nullopt;
    corpus_.add({std::move(input), record.plan, satisfiable, record.run_seconds, record.fresh});
  }

  const int most_variables_;
  Corpus corpus_;
  CorpusFiles stored_;
  Breeder breeder_;
  std::atomic<bool> has_stored_ = true;
  std::mutex mutex_;
  Source families_;
  Source bred_;
  Source replayed_;
  double credit_ = 0;  // the seconds that the breeder is owed
};

}  // namespace

std::unique_ptr<Schedule> guided_schedule(const HuntParts& parts) {
  return std::make_unique<GuidedSchedule>(parts);
}

}  // namespace sataudit::audit
