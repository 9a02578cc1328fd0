#include "audit/hunt/further_wordings.hpp"

#include "solver/external/learn/wording.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr std::uint64_t fewest_of_a_wording = 10;  // cases
constexpr std::size_t most_wordings = 100;

// A limit or an error may also come only on formulas with one answer, and so may a wrong answer.
bool can_mean(const std::string& wording, Answer answer) {
  static const Pattern trouble(R"(error|exception|invalid|unsupported|\btoo |cannot|abort)",
                               "a complaint", true);
  static const Pattern model(R"(\bsat(isfiable|isfied)?\b)", "a verdict", true);
  if (speaks_of_a_limit(wording) || trouble.search(wording)) return false;
  return has_denial(wording) ? answer == Answer::unsat
                             : answer == Answer::sat || !model.search(wording);
}

Answer meaning_of(const std::string& wording, const Answers& truths) {
  const Answer answer = truths.sat > 0 ? Answer::sat : Answer::unsat;
  const bool is_steady =
      std::min(truths.sat, truths.unsat) == 0 && truths.sat + truths.unsat >= fewest_of_a_wording;
  return is_steady && can_mean(wording, answer) ? answer : Answer::unknown;
}

}  // namespace

void FurtherWordings::note(const CaseRecord& record) {
  if (record.unread.empty() || (seen_.size() >= most_wordings && !seen_.contains(record.unread)))
    return;
  Seen& seen = seen_[record.unread];
  seen.truths.count(record.satisfiable ? Answer::sat : Answer::unsat);
  seen.families[std::string(search::families()[record.plan.family].name)].add(
      {1, record.variables, record.clauses});
}

void FurtherWordings::credit(Result& result) const {
  for (const auto& [wording, seen] : seen_) {
    if (meaning_of(wording, seen.truths) == Answer::unknown) continue;
    result.answers.sat += seen.truths.sat;
    result.answers.unsat += seen.truths.unsat;
    result.answers.unknown -= seen.truths.sat + seen.truths.unsat;
    for (const auto& [name, family] : seen.families) result.coverage.families[name].add(family);
  }
}

void FurtherWordings::explain(std::vector<std::string>& warnings) const {
  for (std::string& warning : warnings) {
    for (const auto& [wording, seen] : seen_) {
      if (!warning.ends_with("'" + wording + "'")) continue;
      const Answers& truths = seen.truths;
      if (const Answer meaning = meaning_of(wording, truths); meaning != Answer::unknown) {
        warning = fmt::format(
            "the solver also says '{}', which counts as {} since that was right all {} times",
            wording, meaning == Answer::sat ? "satisfiable" : "unsatisfiable",
            with_commas(truths.sat + truths.unsat));
      } else {
        warning += fmt::format(
            ". That came with {} satisfiable and {} unsatisfiable formulas; if it is an answer, "
            "add it to --sat-pattern or --unsat-pattern to have it judged",
            with_commas(truths.sat), with_commas(truths.unsat));
      }
      break;
    }
  }
}

}  // namespace sataudit::audit
