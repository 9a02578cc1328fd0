// Runs one target and judges its answers; turns a formula on which it has failed into a finding.
#pragma once

#include <atomic>

#include "audit/campaign.hpp"
#include "audit/time_limits.hpp"

namespace sataudit::audit {

struct Observation {
  Outcome outcome;
  std::optional<bool> satisfiable;  // if that had to be decided
  std::optional<Fault> fault;
};

// A formula on which one run has shown a fault.
struct Suspect {
  Formula formula;
  Fault fault = Fault::wrong_sat;
  std::uint64_t seed = 0;
  std::string origin;
  std::string detail;  // of that run
  std::string output;
  evidence::Minimality minimality;
  bool flaky = false;
};

// Thread-safe.
class Examiner {
 public:
  Examiner(const Target& target, const Options& options);

  // One run. Throws Expired.
  Outcome run(const Formula& formula, std::uint64_t seed, double limit, const Deadline& deadline,
              bool literal = false);
  // Asks the oracle only where the outcome calls for it. Throws Expired.
  Observation judge(const Formula& formula, Outcome outcome, const Deadline& deadline) const;
  Observation observe(const Formula& formula, std::uint64_t seed, double limit,
                      const Deadline& deadline);

  struct Effort {
    int jobs = 1;
    bool thorough = false;  // several attempts, however many tests they take
    std::function<bool(const Suspect&)>
        wanted;               // if set, whether a shrunk formula is worth certifying
    std::uint64_t tests = 0;  // grows by the candidates tried
  };

  // Shrinks until options.deadline, then confirms. Nothing if the fault does not stand.
  std::optional<evidence::Finding> pursue(Suspect suspect, Effort& effort);

  // Shows the fault again, has Z3 confirm the right answer, and certifies that answer. Nothing if
  // the fault does not stand: a slow run, say, or an unlucky one of a randomised algorithm.
  std::optional<evidence::Finding> confirm(const Suspect& suspect);

  // Stores the finding, if there is an archive.
  evidence::Finding archive(evidence::Finding finding);

  std::uint64_t solver_calls() const { return calls_; }
  const TimeLimits& limits() const { return limits_; }

 private:
  bool by_chance(Fault fault) const { return randomised_ && fault == Fault::wrong_unsat; }
  bool shows(const Formula& formula, const Suspect& suspect, double limit);
  Suspect shrunk(const Suspect& suspect, double limit, Effort& effort);
  std::optional<evidence::Finding> pursue_hang(const Suspect& suspect, Effort& effort);
  bool repeat(const Suspect& suspect, evidence::Finding& finding);
  bool establish(evidence::Finding& finding);

  const Target& target_;
  const Options& options_;
  bool external_;
  bool randomised_;
  TimeLimits limits_;
  std::atomic<std::uint64_t> calls_ = 0;
};

// Small enough that no way of solving it is slow, and that printed loops can run on it.
bool is_tiny(const Formula& formula);

// Requires that the observation has a fault.
Suspect suspect_of(Formula formula, const Observation& observation, std::uint64_t seed,
                   std::string origin);

}  // namespace sataudit::audit
