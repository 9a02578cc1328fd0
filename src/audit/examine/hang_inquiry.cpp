// A hang and a slow run look alike, so the formula is shrunk under a short limit. If the solver is
// only slow, that ends at a formula that takes little more than the short limit, and it finishes
// under the long one. If it still does not, there is a cliff: every smaller neighbour is quick.
//
// A run that the machine has held up looks like a hang too. So the runs that confirm a timeout are
// weighed by their CPU time, and each counts only if a control formula is quick right after it.
#include "audit/examine/inquiry.hpp"
#include "search/generate/cases.hpp"
#include "solver/external/learn/probes.hpp"
#include "support/machine.hpp"

namespace sataudit::audit {
namespace {

class HangInquiry final : public Inquiry {
 public:
  using Inquiry::Inquiry;

  std::optional<evidence::Finding> shrink_and_confirm(Suspect suspect, Effort& effort) override {
    if (!limits().typical() && suspect.input.calls.empty()) {  // the solver has never answered
      Suspect least = suspect;
      least.input.formula = search::trivial_formula(runner().target().traits().form);
      least.origin += ", replaced by the smallest formula";
      if (auto finding = confirm(least)) return finding;
    }
    if (!limits().derived() && !needs_its_options(suspect))
      return under_users_limit(suspect, effort);
    const Suspect smaller = shrink(suspect, limits().for_shrinking_a_hang(), effort);
    const bool at_cliff = !smaller.minimality.cut_short || is_tiny(smaller.input.formula);
    return at_cliff ? confirm(smaller) : std::nullopt;
  }

 private:
  // Options may ask for a slow search, so the user's limit is one on runs without them. Takes the
  // options away if the case passes that limit all the same.
  bool needs_its_options(Suspect& suspect) {
    if (suspect.input.options.empty()) return false;
    Case plain = suspect.input;
    plain.options.clear();
    try {
      if (!fails_once(plain, suspect, limits().for_confirming(), {})) return true;
    } catch (const Expired&) {
      return true;
    }
    suspect.input = std::move(plain);
    return false;
  }

  // The user's limit makes slowness a fault too.
  std::optional<evidence::Finding> under_users_limit(const Suspect& suspect, Effort& effort) {
    const double limit = limits().for_confirming();
    std::optional<evidence::Finding> as_it_came;
    if (suspect.seconds < limit) {  // the run was stopped early
      Suspect whole = suspect;
      whole.minimality.cut_short = true;
      if (!(as_it_came = confirm(whole))) return std::nullopt;
    }
    const auto confirm_smaller = [&](double shrink_limit) {
      const Suspect smaller = shrink(suspect, shrink_limit, effort);
      const bool untouched = as_it_came && smaller.minimality.cut_short &&
                             smaller.input.formula == suspect.input.formula;
      return untouched ? as_it_came : confirm(smaller);
    };
    if (auto finding = confirm_smaller(limits().for_shrinking_a_hang())) return finding;
    constexpr double margin = 1.5;  // keeps the result clear of the limit
    if (auto finding = confirm_smaller(margin * limit)) return finding;
    return as_it_came;
  }

  std::optional<evidence::Finding> rerun(Suspect& suspect) override {
    constexpr double least_with_options = 10;  // seconds
    const double limit = limits().derived() || suspect.input.options.empty()
                             ? limits().for_confirming()
                             : std::max(limits().for_confirming(), least_with_options);
    const Repeats repeats = repeat(suspect, limit);
    if (repeats == Repeats::not_shown) return std::nullopt;
    evidence::Finding finding = finding_of(suspect, runner().target());
    finding.timeout = limit;
    if (repeats == Repeats::at_another_limit) return finding;
    finding.detail = fmt::format("no answer in {:.3g} s", limit);
    if (limits().derived())
      finding.detail += ", a limit that sataudit chose; --timeout sets another";
    return finding;
  }

  enum class Repeats { not_shown, at_the_limit, at_another_limit };

  // A run that has computed for the whole limit weighs 2, and one that has only waited weighs 1. A
  // run that has had to share its core weighs nothing, and the next one gets more time.
  Repeats repeat(Suspect& suspect, double limit) {
    constexpr double most_stretch = 8;
    constexpr double whole = 0.8;  // of the limit, as CPU time
    constexpr int most_runs = 10;
    const int needed = runner().has_seen_hold_up() ? 6 : 2;
    double allowed = limit;
    for (int runs = 0, weight = 0; runs < most_runs; ++runs) {
      const Stopwatch watch;
      const double own_before = thread_seconds();
      if (!shows_again(suspect, {.literal = options().literal, .fresh_process = true}, allowed)) {
        if (runs > 0 && watch.seconds() < limit / 2) runner().note_hold_up();
        return Repeats::not_shown;
      }
      if (watch.seconds() < allowed) return Repeats::at_another_limit;  // as on a proof's size
      const double cpu = runner().can().separate_process ? suspect.outcome.cpu_seconds
                                                         : thread_seconds() - own_before;
      const Health health = health_of_machine();
      if (health == Health::stalled) return Repeats::not_shown;
      if (health == Health::recovered) continue;
      if (cpu >= whole * limit) {
        weight += 2;
      } else if (runner().was_idle(cpu, allowed)) {
        weight += 1;
      } else {
        allowed = std::min(allowed * limit / cpu, most_stretch * limit);
      }
      if (weight >= needed) return Repeats::at_the_limit;
    }
    return Repeats::not_shown;
  }

  enum class Health { well, recovered, stalled };

  // Runs the control until it is quick.
  Health health_of_machine() {
    constexpr double longest_stall = 30;  // seconds
    const Traits traits = runner().target().traits();
    std::optional<Case> control = runner().control();
    if (!control && runner().target().usual_seconds > 0) {  // the meeting has seen this one end
      const std::vector<Probe> probes = probes_for({traits.form, traits.max_variables});
      if (!probes.empty()) control = Case{probes[0].formula};
    }
    if (!control) return Health::well;
    const Stopwatch watch;
    for (Health health = Health::well; watch.seconds() < longest_stall;
         health = Health::recovered) {
      if (runner().run(*control, {}, limits().patience(runner().target().usual_seconds)).ending !=
          Ending::timeout)
        return health;
      runner().note_hold_up();
    }
    runner().warn(fmt::format(
        "for {:.0f} s the solver did not even end on an easy formula that it had answered, so the "
        "machine may have stalled; a timeout was not counted",
        longest_stall));
    return Health::stalled;
  }

  int attempts(const Effort& /*effort*/) const override { return 1; }

  // Each step on a formula that is merely slow costs the whole limit. So now and then the formula
  // is given some times as long, and if it then finishes, the shrinking is given up.
  void on_step(const Case& smaller, const Suspect& suspect, double limit,
               const Effort& /*effort*/) override {
    constexpr unsigned first_check = 4;
    constexpr unsigned steps_between_checks = 16;
    constexpr double patience = 4;
    show_progress(smaller, suspect.fault);
    if (limit >= limits().for_confirming()) return;
    if (++steps_ != first_check && steps_ % steps_between_checks != 0) return;
    if (!still_fails(smaller, suspect, patience * limit)) throw Expired();
  }

  unsigned steps_ = 0;
};

}  // namespace

std::unique_ptr<Inquiry> hang_inquiry(Runner& runner) {
  return std::make_unique<HangInquiry>(runner);
}

}  // namespace sataudit::audit
