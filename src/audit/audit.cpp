#include "audit/audit.hpp"

#include <fmt/format.h>

#include <atomic>

#include "support/error.hpp"
#include "support/parallel.hpp"
#include "support/random.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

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

std::string claim_command(const Claim& claim, const AuditOptions& options) {
  std::string command =
      (options.command.empty() ? "sataudit audit" : options.command) + " --claim " + claim.id;
  if (options.seed != AuditOptions().seed) command += fmt::format(" --seed {}", options.seed);
  if (options.thorough) command += " --effort thorough";
  if (!options.data.empty()) command += " --data " + shell_word(options.data.string());
  return command + " --out recheck";
}

}  // namespace sataudit::audit
