// The hunt alternates between a round of cases and the shrinking of some that failed. Without a
// time limit every choice in it rests on counts, so the findings depend on neither the number of
// threads nor where a killed shard resumes.
#include "audit/hunt/hunt.hpp"

#include <algorithm>

#include "audit/hunt/coverage.hpp"
#include "audit/hunt/own_entries.hpp"
#include "audit/hunt/triage.hpp"
#include "evidence/archive.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// A round is a quarter as long as the hunt so far, so that the smallest failures are shrunk before
// larger cases run, and threads seldom wait for each other later.
constexpr std::uint64_t rounds_to_double = 4;
constexpr std::uint64_t shortest_round = 4;
constexpr std::uint64_t longest_round = 8192;
// A counted round cannot end early, and a checkpoint is written only between rounds.
constexpr std::uint64_t longest_counted_round_of_a_command = 256;
// A timed round starts cases for this long. Its threads wait for each other only at its end.
constexpr double round_seconds = 0.5;
constexpr double least_runs_in_a_round = 10;
// No case is planned to take more than this share of the hunt, or these seconds.
constexpr double share_of_a_case = 1.0 / 15;
constexpr double seconds_of_a_case = 10;

constexpr double seconds_between_progress_lines = 0.1;
constexpr double seconds_between_checkpoints = 0.25;
constexpr double seconds_between_archivings = 1;

int largest_hunted(const Target& target, const HuntOptions& options) {
  const Traits traits = target.traits();
  const int wanted = options.max_variables > 0 ? options.max_variables : traits.hunt_variables;
  return traits.max_variables > 0 ? std::min(wanted, traits.max_variables) : wanted;
}

// Its deadline then holds the budget too, less what earlier runs of the shard have used.
HuntOptions settled(HuntOptions options, double seconds_used) {
  options.deadline = options.deadline.within(options.seconds - seconds_used);
  if (options.oracle == Oracle::screened) options.oracle = Oracle::quick;
  return options;
}

// Nothing can stop a function, and a counted hunt sets no limit of its own on an algorithm.
bool can_be_stopped(const Target& target, const HuntOptions& options) {
  return target.kind == TargetKind::command ||
         (target.kind == TargetKind::built_in && (options.cases == 0 || options.timeout));
}

double most_seconds_a_case(const HuntOptions& options) {
  return std::min({options.deadline.remaining() * share_of_a_case, seconds_of_a_case,
                   options.timeout.value_or(forever) / margin_to_timeout});
}

class Hunt {
 public:
  Hunt(const Target& target, const HuntOptions& options)
      : target_(target),
        command_(target.kind == TargetKind::command),
        state_(resume_state(target, options)),
        before_(state_.result),
        options_(settled(options, before_.seconds)),
        cases_(options_.seed, target.traits().form, largest_hunted(target, options_),
               options_.families, can_be_stopped(target, options_)),
        runner_(target, options_),
        pacing_(cases_, most_seconds_a_case(options_)),
        rounds_(cases_, pacing_, runner_, options_),
        triage_(state_, pacing_, runner_, options_),
        entries_(runner_, state_.best.findings()) {}

  Result run() {
    try {
      search();
    } catch (const std::exception& error) {  // such as a lack of memory
      if (state_.best.findings().empty()) throw;
      runner_.warn("the hunt ended early: " + message_of(error));
    }
    Result result = totals();
    result.interrupted = interrupted();
    result.warnings = runner_.warnings();
    result.too_little = shortfall_of(result, cases_);
    result.findings = entries_.replace_by(state_.best.findings());
    return result;
  }

 private:
  void search() {
    if (state_.next > 0 && !state_.finished)
      options_.say(fmt::format("resuming at case {}", with_commas(state_.next)));
    if (options_.replay && state_.next == 0 && options_.shard.index == 1) replay();
    while (!state_.finished && !interrupted()) {
      state_.finished = is_over();
      if (!state_.finished) play_round();
      // After Ctrl-C the round is partial, and the last checkpoint is the one to resume from.
      if (!interrupted()) keep_progress();
    }
  }

  Result& totals() {
    state_.result.seconds = before_.seconds + watch_.seconds();
    state_.result.solver_calls = before_.solver_calls + runner_.calls();
    return state_.result;
  }

  bool is_over() const {
    const bool found = !state_.best.findings().empty();
    const bool only_hangs =
        command_ && state_.best.has({Fault::timeout}) && !runner_.limits().typical();
    return (options_.first && found) || only_hangs ||
           (options_.cases != 0 && state_.next >= options_.cases) || options_.deadline.expired();
  }

  std::vector<CaseRecord> counted_round() {
    const std::uint64_t own = state_.next / options_.shard.count;
    const std::uint64_t length =
        std::clamp(own / rounds_to_double, own == 0 && command_ ? 1 : shortest_round,
                   command_ ? longest_counted_round_of_a_command : longest_round);
    const std::uint64_t first = state_.next;
    state_.next = std::min(first + length * options_.shard.count, options_.cases);
    return rounds_.counted(first, state_.next);
  }

  std::vector<CaseRecord> timed_round() {
    const double seconds =
        std::max(std::min(round_seconds, watch_.seconds() / rounds_to_double + 1e-3),
                 least_runs_in_a_round * runner_.limits().typical().value_or(0));
    std::vector<CaseRecord> records =
        rounds_.timed(state_.next, options_.deadline.within(seconds),
                      [&](const Suspect& suspect) { return triage_.is_urgent(suspect); });
    if (!records.empty()) state_.next = records.back().index + 1;
    return records;
  }

  void play_round() {
    if (options_.cases == 0 && state_.best.has({Fault::timeout})) rounds_.expect_hangs();
    std::vector<CaseRecord> records = options_.cases != 0 ? counted_round() : timed_round();
    for (const CaseRecord& record : records) count_case(state_.result, record);
    triage_.pursue(records);
    for (const evidence::Finding& finding : state_.best.findings())
      rounds_.set_aside(finding.layout);
    if (!options_.first) triage_.continue_shrinking();
  }

  // An external solver meets every external solver's entries, since its command may have changed.
  void replay() {
    const Deadline halfway = Deadline::after(options_.deadline.remaining() / 2);
    for (const std::filesystem::path& folder : evidence::list_entries(options_.archive)) {
      if (options_.first && !state_.best.findings().empty()) return;
      evidence::Finding entry;
      try {
        entry = evidence::load_entry(folder);
      } catch (const Error& error) {
        options_.say(fmt::format("not replayed: {}", error.what()));
        continue;
      }
      const bool own = entry.target == target_.name && entry.parameters == target_.parameters.all();
      const bool both_external =
          entry.kind != TargetKind::built_in && target_.kind != TargetKind::built_in;
      if (!(own || both_external) || convert(entry.formula, target_.traits().form).variables() >
                                         largest_hunted(target_, options_))
        continue;
      Conditions conditions = conditions_of(entry);
      if (!own && !target_.layouts) conditions = {conditions.seed, conditions.options};
      try {
        const JudgedRun seen = runner_.run_and_classify(entry.formula, conditions,
                                                        runner_.limits().for_search(), halfway);
        ++state_.result.replayed;
        // Another solver's options or layout may be none that this one takes.
        const bool is_plain =
            conditions.options.empty() && conditions.layout.empty() && conditions.text.empty();
        if (!own && !is_plain && (seen.outcome.refused || seen.fault == Fault::no_answer)) continue;
        if (seen.outcome.out_of_memory && !is_tiny(entry.formula)) continue;
        if (!seen.fault || !state_.best.wants({*seen.fault, seen.outcome.signature}, entry.formula))
          continue;
        std::vector<CaseRecord> records(1);
        records[0].suspect = std::make_unique<Suspect>(
            suspect_of(entry.formula, seen, conditions, "the entry " + folder.filename().string()));
        triage_.pursue(records);
      } catch (const Expired&) {
        if (!interrupted())
          options_.say(
              "half of the time has gone on replaying the archive; the rest of it is left out");
        break;
      }
    }
  }

  void keep_progress() {
    const Result& result = totals();
    if (options_.progress && result.seconds >= shown_at_ + seconds_between_progress_lines) {
      shown_at_ = result.seconds;
      const auto& findings = state_.best.findings();
      options_.progress(
          fmt::format("{:.0f} s, {}, {}", result.seconds, count_of(result.cases, "case"),
                      findings.empty() ? "no fault so far"
                                       : fmt::format("{} on {}", name_of(findings[0].fault),
                                                     evidence::size_of(findings[0].formula))));
    }
    if (!options_.checkpoints.empty()) {
      if (!state_.finished && result.seconds < saved_at_ + seconds_between_checkpoints) return;
      save_state(target_, options_, state_);
    } else {  // a hunt that is killed must not lose its findings
      if (result.seconds < saved_at_ + seconds_between_archivings) return;
      entries_.replace_by(state_.best.findings());
    }
    saved_at_ = result.seconds;
  }

  const Target& target_;
  bool command_;
  HuntState state_;
  const Result before_;  // the totals of earlier runs of this shard
  const HuntOptions options_;
  search::Cases cases_;
  Runner runner_;
  Pacing pacing_;
  Rounds rounds_;
  Triage triage_;
  OwnEntries entries_;
  Stopwatch watch_;
  double shown_at_ = 0;
  double saved_at_ = 0;
};

}  // namespace

Result hunt(const Target& target, const HuntOptions& options) {
  if (options.cases == 0 && options.seconds == forever && options.deadline.remaining() == forever) {
    fail("a hunt needs a limit on its cases or its time");
  }
  return Hunt(target, options).run();
}

}  // namespace sataudit::audit
