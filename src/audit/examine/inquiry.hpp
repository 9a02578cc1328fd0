// From a suspect to a finding: shrink the case, show the fault again, have Z3 confirm the right
// answer, and certify that answer. This class does so for a fault that always repeats. Each fault
// that needs other evidence has a class of its own, which inquiry_into() chooses.
#pragma once

#include "audit/examine/case_shrinker.hpp"
#include "audit/examine/diagnoser.hpp"

namespace sataudit::audit {

// How much work a suspect is worth.
struct Effort {
  int jobs = 1;
  bool thorough = false;  // several attempts at shrinking, however many tests they take
  // If set, says whether a shrunk case is worth certifying.
  std::function<bool(const Suspect&)> wanted;
  Deadline deadline;                      // for shrinking, besides that of the options
  std::uint64_t most_tests = UINT64_MAX;  // after which shrinking stops too
  std::uint64_t tests = 0;                // grows by the candidates tried
};

class Inquiry {
 public:
  explicit Inquiry(Runner& runner)
      : runner_(runner), diagnoser_(runner), barred_(runner.barred()) {}
  Inquiry(const Inquiry&) = delete;
  Inquiry& operator=(const Inquiry&) = delete;
  virtual ~Inquiry() = default;

  // Returns nothing if the fault does not stand.
  virtual std::optional<evidence::Finding> shrink_and_confirm(Suspect suspect, Effort& effort);
  // The same without shrinking.
  std::optional<evidence::Finding> confirm(Suspect suspect);

 protected:
  static constexpr int thorough_attempts = 4;  // at shrinking, each in another order

  // What the runs that precede shrinking have shown.
  enum class Lead { firm, unrepeatable, none };
  virtual Lead first_look(Suspect& /*suspect*/, Effort& /*effort*/) { return Lead::firm; }
  // The shrinker's predicate: whether the candidate shows the suspect's fault.
  virtual bool still_fails(const Case& candidate, const Suspect& suspect, double limit);
  // Sees each step that the shrinker takes, and may throw Expired to end the shrinking.
  virtual void on_step(const Case& smaller, const Suspect& suspect, double limit,
                       const Effort& effort);
  virtual int attempts(const Effort& effort) const {
    return effort.thorough ? thorough_attempts : 1;
  }
  // Makes the runs on which the finding rests. Returns the finding, unless the fault does not
  // stand.
  virtual std::optional<evidence::Finding> rerun(Suspect& suspect);

  virtual Suspect shrink(const Suspect& suspect, double limit, Effort& effort);
  // Whether the formula's answer rules the fault out, so that the target need not run.
  bool is_ruled_out(const Case& candidate, Fault fault) const;
  bool fails_once(const Case& candidate, const Suspect& suspect, double limit,
                  const Deadline& deadline);
  // Whether a run with these settings shows the fault. If so, its outcome becomes the suspect's.
  bool shows_again(Suspect& suspect, const Run& run, double limit);
  void show_progress(const Case& smaller, Fault fault) const;

  // From now on each run gets a process of its own.
  void run_afresh() { always_afresh_ = true; }
  // From now on no run is observed.
  void run_plainly() { always_plainly_ = true; }
  bool runs_plainly() const { return always_plainly_; }

  Diagnoser& diagnoser() { return diagnoser_; }
  Runner& runner() const { return runner_; }
  const Options& options() const { return runner_.options(); }
  const TimeLimits& limits() const { return runner_.limits(); }

 private:
  Run settings(const Deadline& deadline) const;
  void close_gaps(Suspect& suspect, double limit);
  // Notes in the finding which features of its formula the fault needs, or that it needs none.
  void test_features(const Suspect& suspect, evidence::Finding& finding);
  // Notes whether the fault needs a filled heap, if its runs have had one.
  void test_heap(const Suspect& suspect, evidence::Finding& finding);
  // For a run that only tells more about a fault that stands.
  double limit_for_a_variant(const Suspect& suspect) const;
  void keep_ordinary(const Formula& formula);
  bool go_on_without(const Features& needs, Suspect& suspect, double limit);

  Runner& runner_;
  Diagnoser diagnoser_;
  Features barred_;
  bool always_afresh_ = false;
  bool always_plainly_ = false;
};

// Whether only a probability can make this fault of this target a finding.
bool is_matter_of_chance(const Target& target, Fault fault);

// Whether the formula is so small that no way of solving it is slow, not even a paper's printed
// loops.
bool is_tiny(const Formula& formula);

// The kinds of inquiry, each in a file of its name.

// A program or function from outside, whose fault may not show on every run.
std::unique_ptr<Inquiry> external_inquiry(Runner& runner);
// A randomised target that has missed a model, which may have been bad luck.
std::unique_ptr<Inquiry> chance_inquiry(Runner& runner);
// A run that has passed its limit, which may only have been slow.
std::unique_ptr<Inquiry> hang_inquiry(Runner& runner);

// The one that suits this fault of the runner's target.
std::unique_ptr<Inquiry> inquiry_into(Fault fault, Runner& runner);

std::optional<evidence::Finding> shrink_and_confirm(Runner& runner, const Suspect& suspect,
                                                    Effort& effort);
std::optional<evidence::Finding> confirm(Runner& runner, const Suspect& suspect);

// Stores the finding, if the runner's options name an archive.
evidence::Finding archive(Runner& runner, evidence::Finding finding);
// The same for a finding that will be shown. If it cannot be stored, as on a full disk, the runner
// gets a warning and the finding no path.
evidence::Finding archive_or_warn(Runner& runner, evidence::Finding finding);

}  // namespace sataudit::audit
