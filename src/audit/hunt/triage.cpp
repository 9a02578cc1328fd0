#include "audit/hunt/triage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/parallel.hpp"

namespace sataudit::audit {
namespace {

// In a counted hunt shrinking may take as many runs as searching, and this many in advance.
constexpr std::uint64_t shrink_credit = 200;
constexpr std::uint64_t runs_in_a_randomised_test = 16;
// There no clock ends the shrinking of a large formula, so a count does.
constexpr std::uint64_t most_counted_tests = 20'000;
constexpr std::uint64_t most_counted_tests_of_a_hang = 400;
// Of one kind, after one round. Different starts end in different local minima.
constexpr int most_suspects = 16;
// Of a timed hunt, for inquiries into runs that turn out to be only slow.
constexpr double share_of_slow_runs = 0.25;
// Up to so many variables, even a search of all assignments is quick.
constexpr int never_slow_variables = 12;

BestFindings::Kind kind_of(const Suspect& suspect) {
  return {suspect.fault, suspect.signature, {}, suspect.conditions.layout};
}

}  // namespace

Triage::Triage(HuntState& state, Pacing& pacing, Runner& runner, const HuntOptions& options)
    : state_(state),
      pacing_(pacing),
      runner_(runner),
      options_(options),
      command_(runner.target().kind == TargetKind::command),
      randomised_(runner.target().traits().randomised),
      budget_(options.deadline.remaining()) {
  for (const evidence::Finding& finding : state.best.findings()) runner.bar(finding.needs);
}

bool Triage::is_wanted(Fault fault) const {
  return options_.faults.empty() || std::ranges::count(options_.faults, fault) > 0;
}

bool Triage::has_credit() const {
  if (is_timed()) return 2 * shrinking_seconds_ <= watch_.seconds();
  return state_.shrink_tests * (randomised_ ? runs_in_a_randomised_test : 1) <=
         state_.result.cases + shrink_credit;
}

// A limit that is longer than the whole hunt cannot be waited for.
bool Triage::may_be_hang(const Suspect& suspect) const {
  return !state_.best.has({Fault::timeout}) && suspect.formula.variables() < slow_from_ &&
         options_.timeout.value_or(0) <= std::max(budget_, suspect.seconds);
}

bool Triage::is_urgent(const Suspect& suspect) const {
  if (!is_wanted(suspect.fault)) return false;
  if (suspect.fault == Fault::timeout) return may_be_hang(suspect);
  return command_ && !randomised_ && state_.best.improves(kind_of(suspect), suspect.formula);
}

// A case is always pursued if it beats the findings as it stands, and else while there is credit.
std::vector<CaseRecord*> Triage::choose(std::vector<CaseRecord>& records) const {
  std::vector<CaseRecord*> failing;
  for (CaseRecord& record : records) {
    if (record.suspect && is_wanted(record.suspect->fault)) failing.push_back(&record);
  }
  // A command's runs are dear, so its smallest case is taken. Hangs are slow, so they go last.
  std::ranges::stable_sort(failing, {}, [&](const CaseRecord* each) {
    return std::pair(each->suspect->fault == Fault::timeout, command_ ? each->clauses : 0);
  });
  const bool in_credit = has_credit();
  const int most = command_ && !randomised_ ? 1 : most_suspects;
  std::map<std::pair<Fault, bool>, int> taken;
  std::vector<CaseRecord*> chosen;
  for (CaseRecord* record : failing) {
    const Suspect& suspect = *record->suspect;
    const bool better = !state_.best.has(kind_of(suspect)) ||
                        (!randomised_ && state_.best.improves(kind_of(suspect), suspect.formula));
    int& count = taken[{suspect.fault, better}];
    const bool worth =
        suspect.fault == Fault::timeout ? may_be_hang(suspect) && count == 0 : better || in_credit;
    if (worth && count++ < most) chosen.push_back(record);
  }
  return chosen;
}

// One formula gets half as long as the hunt has had, and at most half of what is left, so that a
// smaller start can still be found. Near the end, or if the hunt ends with this finding, it gets
// all.
std::optional<evidence::Finding> Triage::inquire(const Suspect& suspect) {
  Effort effort{.jobs = command_ ? options_.jobs : 1, .wanted = [&](const Suspect& smaller) {
                  return smaller.minimality.cut_short
                             ? state_.best.improves(kind_of(smaller), smaller.formula)
                             : state_.best.wants(kind_of(smaller), smaller.formula);
                }};
  const double left = options_.deadline.remaining();
  const bool may_be_slow =
      suspect.fault == Fault::timeout && !options_.timeout && !is_tiny(suspect.formula);
  if (!is_timed()) {
    effort.most_tests =
        suspect.fault == Fault::timeout ? most_counted_tests_of_a_hang : most_counted_tests;
  } else if (may_be_slow) {
    effort.deadline = Deadline::after(budget_ * share_of_slow_runs - slow_seconds_);
  } else if (!options_.first && left > budget_ / 4) {
    effort.deadline =
        Deadline::after(std::min(left / 2, std::max(watch_.seconds() / 2, budget_ / 20)));
  }
  const Stopwatch watch;
  auto finding = shrink_and_confirm(runner_, suspect, effort);
  tests_ += effort.tests;
  if (may_be_slow && !finding) slow_seconds_ += watch.seconds();
  return finding;
}

// A command's candidates run side by side; an algorithm's are too quick, so its cases do.
void Triage::pursue(std::vector<CaseRecord>& records) {
  const Stopwatch watch;
  std::vector<CaseRecord*> chosen = choose(records);
  std::erase_if(chosen, [&](CaseRecord* each) {  // such as an entry that is replayed
    return has_any(each->suspect->formula, runner_.barred()) && !retry_without_barred(*each);
  });
  std::vector<std::optional<evidence::Finding>> findings(chosen.size());
  std::atomic<bool> found = false;
  parallel_for(chosen.size(), command_ ? 1 : options_.jobs, [&](std::size_t i) {
    const Suspect& suspect = *chosen[i]->suspect;
    const bool needless = command_ && !randomised_
                              ? !state_.best.improves(kind_of(suspect), suspect.formula)
                              : found || state_.best.has(kind_of(suspect));
    if ((options_.deadline.expired() && needless) || (options_.first && found && command_)) return;
    findings[i] = inquire(suspect);
    if (findings[i]) found = true;
  });
  state_.shrink_tests += tests_.exchange(0);
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (options_.first && !state_.best.findings().empty()) break;
    if (findings[i]) {
      runner_.bar(findings[i]->needs);
      const int variables = findings[i]->formula.variables();
      if (state_.best.add(std::move(*findings[i])))
        pacing_.note_finding(chosen[i]->plan.family, variables);
    } else if (chosen[i]->suspect->fault == Fault::timeout && !interrupted()) {
      note_slow_run(*chosen[i]);
    }
  }
  shrinking_seconds_ += watch.seconds();
}

bool Triage::retry_without_barred(CaseRecord& record) {
  const Suspect& old = *record.suspect;
  Formula formula = runner_.fitted(old.formula, runner_.barred());
  if (!runner_.has_room_for(formula)) return false;
  try {
    const JudgedRun seen = runner_.run_and_classify(
        formula, old.conditions, runner_.limits().for_search(old.seconds), options_.deadline);
    if (seen.fault)
      *record.suspect = suspect_of(std::move(formula), seen, old.conditions, old.origin);
    return seen.fault.has_value();
  } catch (const Expired&) {
    return false;
  }
}

void Triage::continue_shrinking() {
  const auto& kept = state_.best.findings();
  const auto cut = std::ranges::find_if(kept, [](const evidence::Finding& each) {
    return each.minimality.cut_short && each.needs.empty();
  });
  const double left = options_.deadline.remaining();
  if (cut == kept.end() || !is_timed() || left < budget_ / 50 ||
      (!has_credit() && left > budget_ / 4))
    return;
  const Stopwatch watch;
  const Suspect suspect{
      cut->formula,    cut->fault,    conditions_of(*cut),
      cut->origin,     cut->detail,   cut->output,
      cut->minimality, cut->flaky,    cut->fault == Fault::timeout ? cut->timeout : 0,
      cut->signature,  cut->bad_proof};
  if (auto finding = inquire(suspect)) state_.best.add(std::move(*finding));
  state_.shrink_tests += tests_.exchange(0);
  shrinking_seconds_ += watch.seconds();
}

// It was not shown to hang. Larger formulas have more reason to be slow, so theirs are let pass.
void Triage::note_slow_run(const CaseRecord& record) {
  if (record.variables <= never_slow_variables || options_.timeout) return;
  if (slow_from_ == INT_MAX) {
    options_.say(
        fmt::format("some runs on {} variables or more were stopped as slow and count as unknown; "
                    "with --timeout they could be faults",
                    record.variables));
  }
  slow_from_ = std::min(slow_from_, record.variables);
}

}  // namespace sataudit::audit
