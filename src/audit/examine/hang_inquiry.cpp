// A hang and a slow run look alike, so the formula is shrunk under a short limit. If the solver is
// only slow, that ends at a formula that takes little more than the short limit, and it finishes
// under the long one. If it still does not, there is a cliff: every smaller neighbour is quick.
#include "audit/examine/inquiry.hpp"
#include "search/generate/cases.hpp"

namespace sataudit::audit {
namespace {

class HangInquiry final : public Inquiry {
 public:
  using Inquiry::Inquiry;

  std::optional<evidence::Finding> shrink_and_confirm(Suspect suspect, Effort& effort) override {
    if (!limits().typical()) {  // the solver has never answered
      Suspect least = suspect;
      least.input.formula = search::trivial_formula(runner().target().traits().form);
      least.origin += ", replaced by the smallest formula";
      if (auto finding = confirm(least)) return finding;
    }
    if (!limits().derived()) return under_users_limit(suspect, effort);
    const Suspect smaller = shrink(suspect, limits().for_shrinking_a_hang(), effort);
    const bool at_cliff = !smaller.minimality.cut_short || is_tiny(smaller.input.formula);
    return at_cliff ? confirm(smaller) : std::nullopt;
  }

 private:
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
    const double limit = limits().for_confirming();
    if (!shows_again(suspect, {.literal = options().literal, .fresh_process = true}, limit))
      return std::nullopt;
    evidence::Finding finding = finding_of(suspect, runner().target());
    finding.timeout = limit;
    if (limits().derived())
      finding.detail += ", a limit that sataudit chose; --timeout sets another";
    return finding;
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
