#include "audit/audit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "support/error.hpp"
#include "support/parallel.hpp"
#include "support/random.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// An algorithm to place on the scale of levels, and the main claim under which it is reported.
struct Subject {
  Judged* main = nullptr;
  Target target;
  const evidence::Finding* counterexample = nullptr;
};

// A reading other than the default is placed only if the main claim was tried on that reading, or
// if no other reading has given a wrong answer. The findings of a claim that is only contradicted
// refute nothing, so they are skipped.
void add_subjects(Judged& main, const std::vector<Judged>& claims, std::vector<Subject>& subjects) {
  const Paper& paper = *main.paper;
  std::vector<std::pair<const evidence::Finding*, bool>> findings;  // true for the main claim
  for (const Judged& judged : claims) {
    if (judged.paper != &paper || judged.ruling.verdict == Verdict::contradicted) continue;
    for (const evidence::Finding& finding : judged.ruling.findings)
      findings.emplace_back(&finding, &judged == &main);
  }
  const auto add = [&](Target target, const evidence::Finding* finding) {
    const auto known = std::ranges::find_if(
        subjects, [&](const Subject& each) { return each.target.arguments == target.arguments; });
    if (known == subjects.end()) {
      subjects.push_back({&main, std::move(target), finding});
    } else if (extent_of(finding->formula) < extent_of(known->counterexample->formula)) {
      known->counterexample = finding;
    }
  };
  for (const auto& [finding, is_main] : findings) {
    if (paper.subject && finding->fault == Fault::wrong_sat && !finding->flaky)
      add(*paper.subject, finding);
  }
  for (const Algorithm& algorithm : paper.algorithms) {
    const std::size_t before = subjects.size();
    const evidence::Finding* other = nullptr;
    bool has_finding = false;
    for (const auto& [finding, is_main] : findings) {
      if (finding->target != algorithm.name) continue;
      has_finding = true;
      if (finding->fault == Fault::bad_model) continue;
      const Target target = algorithm.target(finding->parameters);
      if (is_main || target.parameters.changed().empty()) add(target, finding);
      if (other == nullptr) other = finding;
    }
    if (other != nullptr && subjects.size() == before)
      add(algorithm.target(other->parameters), other);
    if (!has_finding) add(algorithm.target(), nullptr);
  }
}

}  // namespace

void judge_claims(std::vector<Judged>& claims, const AuditOptions& options) {
  std::atomic<std::size_t> done = 0;
  parallel_for(claims.size(), options.jobs, [&](std::size_t i) {
    Judged& judged = claims[i];
    if (options.progress)
      options.progress(fmt::format("{} of {} claims judged; now {}", done.load(), claims.size(),
                                   judged.claim->id));
    const Stopwatch watch;
    const Context context{derive_seed(options.seed, judged.claim->id) >> 33,
                          options.thorough,
                          options.data,
                          options.archive,
                          Deadline::after(options.claim_seconds),
                          options.theorems};
    const auto give_up = [&](const std::string& why) {
      judged.ruling = {.evidence = "Not judged: " + why + "."};
      judged.finished = false;
    };
    try {
      context.deadline.check();
      judged.ruling = upheld(judged.claim->judge(context), context);
      // A search that was cut short supports nothing, while a counterexample stands.
      if (judged.ruling.verdict != Verdict::refuted) context.deadline.check();
    } catch (const Expired&) {
      give_up(interrupted() ? "the audit was interrupted"
                            : fmt::format("it took more than {:g} s", options.claim_seconds));
    } catch (const std::exception& error) {
      give_up(message_of(error));
    }
    judged.seconds = watch.seconds();
    ++done;
  });
}

void place_algorithms(std::vector<Judged>& claims, const AuditOptions& options) {
  std::vector<Subject> subjects;
  for (Judged& judged : claims) {
    if (judged.claim->id == judged.paper->main_claim && judged.finished)
      add_subjects(judged, claims, subjects);
  }
  if (subjects.empty()) return;
  if (options.progress) options.progress("comparing the algorithms with strong k-consistency");
  std::vector<Placement> placements(subjects.size());
  try {
    const Deadline deadline = Deadline::after(options.claim_seconds);
    const LevelSample sample(derive_seed(options.seed, "levels"), deadline);
    parallel_for(subjects.size(), options.jobs, [&](std::size_t i) {
      placements[i] = sample.place(subjects[i].target, subjects[i].counterexample, deadline);
    });
  } catch (const Expired&) {
    return;
  }
  for (std::size_t i = 0; i < subjects.size(); ++i)
    subjects[i].main->placements.push_back(std::move(placements[i]));
}

std::vector<Placement> placements_of(const std::vector<Judged>& claims) {
  std::vector<Placement> all;
  for (const Judged& judged : claims)
    all.insert(all.end(), judged.placements.begin(), judged.placements.end());
  return all;
}

std::string claim_command(const Claim& claim, const AuditOptions& options) {
  std::string command =
      (options.command.empty() ? "sataudit audit" : options.command) + " --claim " + claim.id;
  if (options.seed != AuditOptions().seed) command += fmt::format(" --seed {}", options.seed);
  if (options.thorough) command += " --effort thorough";
  if (!options.data.empty()) command += " --data " + shell_word(options.data.string());
  return command + " --out recheck";
}

}  // namespace sataudit::audit
