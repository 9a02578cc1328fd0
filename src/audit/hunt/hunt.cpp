// The loop of a hunt, which alternates between a round of cases and the shrinking of some that
// failed.
#include "audit/hunt/hunt.hpp"

#include <algorithm>

#include "audit/examine/unanswered.hpp"
#include "audit/hunt/coverage.hpp"
#include "audit/hunt/family_schedule.hpp"
#include "audit/hunt/further_wordings.hpp"
#include "audit/hunt/own_entries.hpp"
#include "audit/hunt/triage.hpp"
#include "evidence/archive.hpp"
#include "evidence/entry.hpp"
#include "solver/external/count/reached_lines.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr double seconds_between_progress_lines = 0.1;
constexpr double seconds_between_checkpoints = 0.25;
constexpr double seconds_between_archivings = 1;
constexpr double seconds_between_corpus_savings = 60;

// The deadline of the result holds the budget too, less what earlier runs of the shard have used.
HuntOptions settled(HuntOptions options, double seconds_used) {
  options.deadline = options.deadline.within(options.seconds - seconds_used);
  if (options.oracle == Oracle::screened) options.oracle = Oracle::quick;
  return options;
}

class Hunt {
 public:
  Hunt(const Target& target, const HuntOptions& options,
       const std::function<std::unique_ptr<Schedule>(const HuntParts&)>& make_schedule)
      : target_(target),
        state_(resume_state(target, options)),
        before_(state_.result),
        options_(settled(options, before_.seconds)),
        runner_(target, options_),
        player_(runner_),
        schedule_(make_schedule({options_, player_, state_})),
        triage_({options_, player_, state_}, *schedule_),
        entries_(runner_, state_.best.findings()) {}

  Result run() {
    options_.internal.blind ? runner_.go_blind() : runner_.observe();
    try {
      search();
    } catch (const std::exception& error) {  // such as a lack of memory
      if (state_.best.findings().empty()) throw;
      runner_.warn("the hunt ended early: " + message_of(error));
    }
    Result result = totals();
    schedule_->save();
    if (auto lines = reached_lines(runner_.reach().units()); !lines.files.empty())
      result.coverage.internal = std::make_shared<detail::ReachedLines>(std::move(lines));
    wordings_.credit(result);
    result.interrupted = interrupted();
    result.too_little = too_many_unanswered(result, target_);
    if (result.too_little.empty())
      result.too_little = shortfall_of(result, schedule_->largest_case());
    if (result.too_little.empty() && runner_.has_unexplained_answer())
      result.too_little = "one wrong answer did not show again in plain runs; hunt with --blind";
    result.findings = entries_.replace_by(state_.best.findings());
    result.warnings = runner_.warnings();
    wordings_.explain(result.warnings);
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
    const bool only_hangs = runner_.can().separate_process && state_.best.has({Fault::timeout}) &&
                            !runner_.limits().typical();
    return (options_.first && found) || only_hangs || !schedule_->has_more_cases() ||
           options_.deadline.expired();
  }

  void play_round() {
    std::vector<CaseRecord> records =
        schedule_->play_round([&](const Suspect& suspect) { return triage_.is_urgent(suspect); });
    for (const CaseRecord& record : records) {
      count_case(state_.result, record);
      wordings_.note(record);
    }
    triage_.pursue(records);
    for (const evidence::Finding& finding : state_.best.findings())
      player_.set_aside(finding.layout);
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
          !capabilities_of(entry).in_catalogue && !runner_.can().in_catalogue;
      if (!(own || both_external) || convert(entry.formula, target_.traits().form).variables() >
                                         largest_hunted(target_, options_))
        continue;
      Case input = case_for(target_, entry);
      if (!own && !target_.layouts) {
        input.layout.clear();
        input.text.clear();
      }
      try {
        const JudgedRun seen =
            runner_.run_and_classify(input, runner_.limits().for_search(), halfway);
        ++state_.result.replayed;
        // Another solver's options or layout may be none that this one takes.
        const bool is_plain = input.options.empty() && input.layout.empty() && input.text.empty();
        if (!own && !is_plain && (seen.outcome.refused || seen.fault == Fault::no_answer)) continue;
        if (seen.outcome.out_of_memory && !is_tiny(entry.formula)) continue;
        if (!seen.fault ||
            !state_.best.wants(
                {*seen.fault, seen.outcome.signature, {}, {}, seen.outcome.internal.place}, input))
          continue;
        std::vector<CaseRecord> records(1);
        records[0].suspect = std::make_unique<Suspect>(
            suspect_of(input, seen, "the entry " + folder.filename().string()));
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
    if (result.seconds >= corpus_saved_at_ + seconds_between_corpus_savings) {
      corpus_saved_at_ = result.seconds;
      schedule_->save();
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
  HuntState state_;
  const Result before_;  // the totals of earlier runs of this shard
  const HuntOptions options_;
  Runner runner_;
  CasePlayer player_;
  std::unique_ptr<Schedule> schedule_;
  Triage triage_;
  OwnEntries entries_;
  FurtherWordings wordings_;
  Stopwatch watch_;
  double shown_at_ = 0;
  double saved_at_ = 0;
  double corpus_saved_at_ = before_.seconds;
};

}  // namespace

Result hunt_by(const Target& target, const HuntOptions& options,
               const std::function<std::unique_ptr<Schedule>(const HuntParts&)>& make_schedule) {
  return Hunt(target, options, make_schedule).run();
}

Result hunt(const Target& target, const HuntOptions& options) {
  if (options.cases == 0 && options.seconds == forever && options.deadline.remaining() == forever) {
    fail("a hunt needs a limit on its cases or its time");
  }
  if (options.cases != 0) return hunt_by(target, options, counted_schedule);
  const bool is_guided = capabilities_of(target).separate_process && !options.internal.blind;
  return hunt_by(target, options, is_guided ? guided_schedule : timed_schedule);
}

}  // namespace sataudit::audit
