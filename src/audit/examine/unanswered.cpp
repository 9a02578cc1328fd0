#include "audit/examine/unanswered.hpp"

#include <fmt/format.h>

#include "solver/capabilities.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

std::string too_many_unanswered(const Result& result, const Target& target) {
  const bool mostly_stopped = 2 * result.coverage.stopped > result.answers.unknown;
  return too_many_unanswered(
      result, target.traits().complete,
      mostly_stopped ? "most were stopped as slow, and --max-variables keeps the cases smaller"
      : capabilities_of(target).prints_answers
          ? "--sat-pattern and --unsat-pattern read other wordings, --timeout allows longer runs, "
            "and --incomplete says that it gives up by design"
          : "if it takes only small formulas, give it a limit on the variables");
}

// A hunt seeks the sizes at which runs are stopped, so half may go unanswered with those, and a
// fifth without.
std::string too_many_unanswered(const Result& result, bool complete, std::string_view advice) {
  const std::uint64_t unknown = result.answers.unknown;
  const std::uint64_t answered = result.cases - unknown;
  const std::uint64_t not_stopped = unknown - std::min(unknown, result.coverage.stopped);
  const bool too_many = complete ? unknown > answered || 5 * not_stopped > result.cases
                                 : 2 * answered < result.satisfiable;
  if (result.cases == 0 || (answered > 0 && !too_many)) return "";
  if (answered == 0) return fmt::format("no case was answered; {}", advice);
  return fmt::format("{} of {} got no answer; {}", with_commas(unknown),
                     count_of(result.cases, "case"), advice);
}

}  // namespace sataudit::audit
