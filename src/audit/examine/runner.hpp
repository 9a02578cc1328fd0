// One run of a target on one case, and the fault that it shows, if any.
#pragma once

#include <atomic>
#include <mutex>

#include "audit/examine/case.hpp"
#include "audit/examine/options.hpp"
#include "audit/examine/reach.hpp"
#include "audit/examine/sequence_judge.hpp"
#include "audit/examine/time_limits.hpp"
#include "audit/examine/warnings.hpp"
#include "solver/capabilities.hpp"
#include "solver/external/stack.hpp"

namespace sataudit::audit {

struct JudgedRun {
  Outcome outcome;
  std::optional<bool> satisfiable;  // if that had to be decided
  std::optional<Fault> fault;
  double seconds = 0;  // that the target took, if it was timed
  Calls calls;         // of a sequence with a fault: the plain calls, up to the one that shows it
};

// Thread-safe. Everything that runs the target or the oracle throws Expired.
class Runner {
 public:
  // The target and the options must outlive the runner.
  Runner(const Target& target, const Options& options);

  // The settings of an ordinary run, to which a case adds its own.
  Run settings(const Deadline& deadline) const {
    return {.literal = options_.literal,
            .deadline = deadline,
            .internal = {.observation = observation_}};
  }
  // A run that passes `limit` seconds ends as a timeout. Of a sequence, the last solve counts.
  Outcome run(const Case& input, const Run& run, double limit);
  // Asks the oracle only where the outcome calls for it: not if a model or a proof checks, nor if
  // the answer is the one that the formula was constructed to have.
  JudgedRun classify(const Case& input, Outcome outcome, const Deadline& deadline,
                     std::optional<bool> constructed = std::nullopt) const;
  // A program that has passed its limit without computing gets a second, plain run. Of a sequence,
  // every solve counts.
  JudgedRun run_and_classify(const Case& input, double limit, const Deadline& deadline,
                             std::optional<bool> constructed = std::nullopt);

  // Whether a run of so many seconds has spent them waiting, and not computing.
  bool was_idle(double cpu_seconds, double seconds) const;
  // Notes that a run has passed its limit, and that the same case was then quick.
  void note_hold_up();
  bool has_seen_hold_up() const { return held_up_; }
  // A tiny case that the program has answered. If it no longer does, the machine has changed.
  std::optional<Case> control() const;

  // From now on ordinary runs are observed, which pays where there are many.
  void observe() { observation_ = detail::Observation::quick; }
  bool observes() const { return observation_ != detail::Observation::none; }
  // From now on no run is observed, not even for a diagnosis.
  void go_blind();
  bool is_blind() const { return is_blind_; }
  // Notes that a fault has shown in observed runs alone. After a wrong answer, or a few other
  // faults, the runner goes blind.
  void note_misled(Fault fault, const std::string& origin);
  bool has_unexplained_answer() const { return has_unexplained_answer_; }
  // What the cases of a hunt have reached.
  Reach& reach() { return reach_; }
  // Lends out the map from the program's places to its lines.
  template <typename Use>
  auto with_source_map(const Use& use) {
    const std::lock_guard lock(map_mutex_);
    return use(source_map_);
  }

  const Target& target() const { return target_; }
  const Capabilities& can() const { return can_; }
  const Options& options() const { return options_; }
  const TimeLimits& limits() const { return limits_; }

  // The features that no case has from now on: the target's, and those that a finding needs. Not to
  // be changed while another thread runs.
  const Features& barred() const { return barred_; }
  // Keeps a finding from hiding other faults in later cases.
  void note(const evidence::Finding& finding) {
    barred_.insert(finding.needs.begin(), finding.needs.end());
    sequences_.note(finding);
  }
  // The formula in the target's form, and without these features.
  Formula fitted(const Formula& formula, const Features& barred) const;
  // Rewriting adds variables, which may then be more than the target takes.
  bool has_room_for(const Formula& formula) const;

  // The warnings of all runs so far, each once.
  std::vector<std::string> warnings() const { return warnings_.all(options_.archive); }
  void warn(const std::string& warning) { warnings_.add(warning); }

  // From now on run_and_classify() gives the oracle at most so long.
  void limit_oracle(double seconds) { oracle_seconds_ = seconds; }

  // From now on only so many findings get a diagnosis, which takes up to a second.
  void limit_diagnoses(std::int64_t count) { diagnoses_left_ = count; }
  bool affords_a_diagnosis() { return diagnoses_left_-- > 0; }

  // Whether gdb may look at one more suspect. It costs as much as some hundred runs.
  bool affords_the_debugger();

  std::uint64_t calls() const { return calls_; }
  // For runs that were made elsewhere, such as in a sample.
  void count_calls(std::uint64_t calls) { calls_ += calls; }

 private:
  void give_up_observing();
  Outcome run_recording(const Case& input, Run run, double limit, detail::Replies& replies);

  const Target& target_;
  const Options& options_;
  Capabilities can_;
  TimeLimits limits_;
  Features barred_;
  double oracle_seconds_ = forever;
  std::atomic<std::uint64_t> calls_ = 0;
  std::atomic<std::int64_t> diagnoses_left_ = INT64_MAX;
  std::atomic<std::uint64_t> debugged_ = 0;
  std::atomic<bool> held_up_ = false;
  std::atomic<detail::Observation> observation_ = detail::Observation::none;
  std::atomic<bool> is_blind_ = false;
  std::atomic<int> misled_ = 0;
  std::atomic<int> idle_in_a_row_ = 0;  // observed runs, each of which was quick when run plainly
  std::atomic<bool> has_unexplained_answer_ = false;
  Reach reach_;
  std::mutex map_mutex_;
  SourceMap source_map_;
  Warnings warnings_;
  SequenceJudge sequences_;
  mutable std::mutex mutex_;
  std::optional<Case> control_;
};

}  // namespace sataudit::audit
