// From a suspect to a finding: shrink the formula, show the fault again, have Z3 confirm the right
// answer, and certify that answer. This class does so for a fault that always repeats. Each fault
// that needs other evidence has a class of its own, which inquiry_into() chooses.
#pragma once

#include <memory>

#include "audit/examine/runner.hpp"
#include "search/shrink/shrinker.hpp"

namespace sataudit::audit {

// A case on which one run has shown a fault.
struct Suspect {
  Formula formula;
  Fault fault = Fault::wrong_sat;
  Conditions conditions;
  std::string origin;
  std::string detail;  // of that run
  std::string output;
  evidence::Minimality minimality;
  bool flaky = false;
  double seconds = 0;  // that the run took
  std::string signature;
  std::optional<BadProof> bad_proof;
  bool may_have_given_up = false;
  bool crashes_variously = false;  // on every run, but not always with this signature
};

Suspect suspect_of(Formula formula, const JudgedRun& run, const Conditions& conditions,
                   std::string origin);

// How much work a suspect is worth.
struct Effort {
  int jobs = 1;
  bool thorough = false;  // several attempts at shrinking, however many tests they take
  // If set, whether a shrunk formula is worth certifying.
  std::function<bool(const Suspect&)> wanted;
  Deadline deadline;                      // for shrinking, besides that of the options
  std::uint64_t most_tests = UINT64_MAX;  // likewise
  std::uint64_t tests = 0;                // grows by the candidates tried
};

class Inquiry {
 public:
  explicit Inquiry(Runner& runner) : runner_(runner), barred_(runner.barred()) {}
  Inquiry(const Inquiry&) = delete;
  Inquiry& operator=(const Inquiry&) = delete;
  virtual ~Inquiry() = default;

  // Nothing if the fault does not stand.
  virtual std::optional<evidence::Finding> shrink_and_confirm(Suspect suspect, Effort& effort);
  // The same for the formula as it stands.
  std::optional<evidence::Finding> confirm(const Suspect& suspect);

 protected:
  static constexpr int thorough_attempts = 4;  // at shrinking, each in another order

  // What the runs that precede shrinking have shown.
  enum class Lead { firm, unrepeatable, none };

  virtual Lead first_look(Suspect& /*suspect*/, Effort& /*effort*/) { return Lead::firm; }
  // The shrinker's predicate.
  virtual bool still_fails(const Formula& formula, const Suspect& suspect, double limit);
  // Makes the runs on which the finding rests, and notes them in it. Returns whether it stands.
  virtual bool rerun(const Suspect& suspect, evidence::Finding& finding);
  virtual search::ShrinkOptions shrink_options(const Suspect& suspect, double limit,
                                               const Effort& effort);

  Suspect shrink(const Suspect& suspect, double limit, Effort& effort);
  // Whether the formula's answer rules the fault out, so that the target need not run.
  bool is_ruled_out(const Formula& formula, Fault fault) const;
  bool fails_once(const Formula& formula, const Suspect& suspect, double limit,
                  const Deadline& deadline);
  // Whether this run shows the finding's fault. If so, its words replace those of the finding.
  bool shows_again(evidence::Finding& finding, const Run& run, double limit);
  std::function<void(const Formula&)> progress_line(Fault fault) const;

  Runner& runner() const { return runner_; }
  const Options& options() const { return runner_.options(); }
  const TimeLimits& limits() const { return runner_.limits(); }

 private:
  Suspect shrink_formula(const Suspect& suspect, double limit, Effort& effort);
  void close_gaps(Suspect& suspect, double limit);
  // Notes in the finding which features of its formula the fault needs, or that it needs none.
  void test_features(const Suspect& suspect, evidence::Finding& finding);
  bool go_on_without(const Features& needs, Suspect& suspect, double limit);

  Runner& runner_;
  Features barred_;
};

// Whether only a probability can make this fault of this target a finding.
bool is_matter_of_chance(const Target& target, Fault fault);

// Small enough that no way of solving it is slow, and that printed loops can run on it.
bool is_tiny(const Formula& formula);

}  // namespace sataudit::audit
