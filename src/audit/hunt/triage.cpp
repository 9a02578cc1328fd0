#include "audit/hunt/triage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/parallel.hpp"

namespace sataudit::audit {
namespace {

// So many suspects of one kind are shrunk after one round, as different starts end in different
// local minima.
constexpr int most_suspects = 16;
// Up to so many variables, even a search of all assignments is quick.
constexpr int never_slow_variables = 12;

BestFindings::Kind kind_of(const Suspect& suspect) {
  return {suspect.fault,
          suspect.outcome.signature,
          {},
          suspect.input.layout,
          suspect.outcome.internal.place};
}

}  // namespace

Triage::Triage(const HuntParts& parts, Schedule& schedule)
    : options_(parts.options),
      state_(parts.state),
      runner_(parts.player.runner()),
      schedule_(schedule),
      slow_runs_(runner_.can().separate_process),
      randomised_(runner_.target().traits().randomised),
      budget_(options_.deadline.remaining()) {
  for (const evidence::Finding& finding : state_.best.findings()) runner_.note(finding);
}

bool Triage::is_wanted(Fault fault) const {
  return options_.faults.empty() || std::ranges::count(options_.faults, fault) > 0;
}

bool Triage::improves(const Suspect& suspect) const {
  return state_.best.improves(kind_of(suspect), suspect.input);
}

// A limit that is longer than the whole hunt cannot be waited for.
bool Triage::may_be_hang(const Suspect& suspect) const {
  return !state_.best.has({Fault::timeout}) && suspect.input.formula.variables() < slow_from_ &&
         options_.timeout.value_or(0) <= std::max(budget_, suspect.seconds);
}

bool Triage::is_urgent(const Suspect& suspect) const {
  if (!is_wanted(suspect.fault)) return false;
  if (suspect.fault == Fault::timeout) return may_be_hang(suspect);
  return slow_runs_ && !randomised_ && improves(suspect);
}

// A case is always pursued if it beats the findings as it stands, and else while there is credit.
std::vector<CaseRecord*> Triage::choose(std::vector<CaseRecord>& records) const {
  std::vector<CaseRecord*> failing;
  for (CaseRecord& record : records) {
    if (record.suspect && is_wanted(record.suspect->fault)) failing.push_back(&record);
  }
  // Where runs are slow, only the smallest case is taken. Hangs take long, so they go last. A crash
  // that only gdb can tell from a known one is taken at random, as the smallest would be that one.
  std::ranges::stable_sort(failing, {}, [&](const CaseRecord* each) {
    const Suspect& suspect = *each->suspect;
    const bool is_unplaced = suspect.outcome.internal.signal != 0 && runner_.can().debuggable &&
                             suspect.outcome.internal.place.empty() && !improves(suspect);
    return std::pair(suspect.fault == Fault::timeout, is_unplaced  ? mix(each->index)
                                                      : slow_runs_ ? each->clauses
                                                                   : 0);
  });
  const bool in_credit = schedule_.affords_shrinking();
  const int most = slow_runs_ && !randomised_ ? 1 : most_suspects;
  std::map<std::pair<Fault, bool>, int> taken;
  std::vector<CaseRecord*> chosen;
  for (CaseRecord* record : failing) {
    const Suspect& suspect = *record->suspect;
    const bool better = !state_.best.has(kind_of(suspect)) || (!randomised_ && improves(suspect));
    int& count = taken[{suspect.fault, better}];
    const bool worth =
        suspect.fault == Fault::timeout ? may_be_hang(suspect) && count == 0 : better || in_credit;
    if (worth && count++ < most) chosen.push_back(record);
  }
  return chosen;
}

std::optional<evidence::Finding> Triage::inquire(const Suspect& suspect) {
  Effort effort = schedule_.effort_for(suspect);
  effort.jobs = slow_runs_ ? options_.jobs : 1;
  effort.wanted = [&](const Suspect& smaller) {
    return smaller.minimality.cut_short ? improves(smaller)
                                        : state_.best.wants(kind_of(smaller), smaller.input);
  };
  const Stopwatch watch;
  auto finding = shrink_and_confirm(runner_, suspect, effort);
  tests_ += effort.tests;
  if (!finding) schedule_.note_cleared(suspect, watch.seconds());
  return finding;
}

// Where runs are slow, the candidates of one suspect run side by side. Otherwise the suspects do.
void Triage::pursue(std::vector<CaseRecord>& records) {
  const Stopwatch watch;
  std::vector<CaseRecord*> chosen = choose(records);
  std::erase_if(chosen, [&](CaseRecord* each) {  // such as an entry that is replayed
    return has_any(each->suspect->input.formula, runner_.barred()) &&
           !retry_without_barred(*each->suspect);
  });
  std::vector<std::optional<evidence::Finding>> findings(chosen.size());
  std::atomic<bool> found = false;
  parallel_for(chosen.size(), slow_runs_ ? 1 : options_.jobs, [&](std::size_t i) {
    const Suspect& suspect = *chosen[i]->suspect;
    const bool needless = slow_runs_ && !randomised_ ? !improves(suspect)
                                                     : found || state_.best.has(kind_of(suspect));
    if ((options_.deadline.expired() && needless) || (options_.first && found && slow_runs_))
      return;
    findings[i] = inquire(suspect);
    if (findings[i]) found = true;
  });
  state_.shrink_tests += tests_.exchange(0);
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (options_.first && !state_.best.findings().empty()) break;
    if (findings[i]) {
      runner_.note(*findings[i]);
      const int variables = findings[i]->formula.variables();
      if (state_.best.add(std::move(*findings[i]))) schedule_.note_finding(*chosen[i], variables);
    } else if (chosen[i]->suspect->fault == Fault::timeout && !interrupted()) {
      note_slow_run(*chosen[i]);
    }
  }
  schedule_.note_shrinking(watch.seconds());
}

bool Triage::retry_without_barred(Suspect& suspect) {
  Case input = suspect.input.with(runner_.fitted(suspect.input.formula, runner_.barred()));
  if (!runner_.has_room_for(input.formula)) return false;
  try {
    JudgedRun seen = runner_.run_and_classify(input, runner_.limits().for_search(suspect.seconds),
                                              options_.deadline);
    if (!seen.fault) return false;
    suspect = suspect_of(std::move(input), std::move(seen), suspect.origin);
    return true;
  } catch (const Expired&) {
    return false;
  }
}

void Triage::continue_shrinking() {
  const auto& kept = state_.best.findings();
  const auto cut = std::ranges::find_if(kept, [](const evidence::Finding& each) {
    return each.minimality.cut_short && each.needs.empty();
  });
  if (cut == kept.end() || !schedule_.affords_resuming()) return;
  const Stopwatch watch;
  Suspect suspect = suspect_of(*cut);
  suspect.input = case_for(runner_.target(), *cut);  // it may come from a checkpoint
  if (auto finding = inquire(suspect)) state_.best.add(std::move(*finding));
  state_.shrink_tests += tests_.exchange(0);
  schedule_.note_shrinking(watch.seconds());
}

// The run was not shown to hang. Larger formulas have more reason to be slow, so their slow runs
// are let pass.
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
