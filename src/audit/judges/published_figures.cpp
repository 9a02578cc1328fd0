#include "audit/judges/published_figures.hpp"

#include <fmt/format.h>

#include <utility>

#include "audit/judges/success.hpp"
#include "checkers/model.hpp"
#include "cnf/inputs.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

std::filesystem::path find_data(const Context& context, std::string_view name) {
  namespace fs = std::filesystem;
  constexpr int deepest = 3;
  std::optional<std::pair<int, fs::path>> best;
  std::error_code error;
  fs::recursive_directory_iterator entry(context.data,
                                         fs::directory_options::skip_permission_denied |
                                             fs::directory_options::follow_directory_symlink,
                                         error);
  for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    if (entry.depth() >= deepest) entry.disable_recursion_pending();
    const std::string file = entry->path().filename().string();
    if (file.substr(0, file.find('.')) != name) continue;
    const std::pair found(entry.depth(), entry->path());
    if (!best || found < *best) best = found;
  }
  return best ? best->second : fs::path();
}

Ruling not_run(const Context& context, std::string_view needed) {
  return {.evidence = fmt::format("Not run: it needs {}{}.", needed,
                                  context.data.empty() ? ", in a folder given with --data"
                                                       : ", which the --data folder lacks")};
}

FormulaSet load_or_generate(const Context& context, const UniformSet& set) {
  FormulaSet result;
  if (const auto path = find_data(context, set.name); !path.empty()) {
    result.formulas = read_formulas(path);
    if (result.formulas.empty()) fail("{} holds no formula", path.string());
    for (const Formula& formula : result.formulas) {
      if (formula.variables() != set.variables || std::cmp_not_equal(formula.size(), set.clauses)) {
        fail("{} holds a formula of {}, so it is not the set {}", path.string(),
             evidence::size_of(formula), set.name);
      }
    }
    result.origin = fmt::format("{} of {}", count_of(result.formulas.size(), "file"), set.name);
    return result;
  }
  Random random(derive_seed(context.seed, set.name));
  while (result.formulas.size() < set.stand_ins) {
    result.formulas.push_back(
        search::satisfiable_uniform(random, set.variables, set.clauses, context.deadline));
  }
  result.origin = fmt::format(
      "{} satisfiable formulas generated in place of {}{} (--data gives the real files)",
      with_commas(set.stand_ins), set.name,
      set.variables > search::exactly_filtered ? ", less those that WalkSAT does not soon solve"
                                               : "");
  return result;
}

std::size_t clauses_satisfied(const Formula& formula, const Outcome& outcome) {
  const std::optional<Assignment>& assignment = outcome.model ? outcome.model : outcome.best;
  return assignment ? checkers::satisfied_clauses(formula, *assignment) : 0;
}

Performance performance_of(const Context& context, const Target& target,
                           const std::vector<Formula>& formulas) {
  Random seeds(derive_seed(context.seed, label_of(target)));
  std::vector<double> rest;
  for (const Formula& formula : formulas) {
    const std::size_t satisfied = clauses_satisfied(
        formula, target.solve(formula, {.seed = seeds.next(), .deadline = context.deadline}));
    if (satisfied < formula.size()) rest.push_back(static_cast<double>(satisfied));
  }
  Performance result{
      evidence::rate_of(formulas.size() - rest.size(), formulas.size(), rate_confidence)};
  if (!rest.empty()) result.rest = evidence::mean_of(rest, rate_confidence);
  return result;
}

evidence::Rate Published::rate() const {
  return evidence::rate_of(solved, formulas, rate_confidence);
}

bool reaches(const Performance& measured, const Published& published) {
  return measured.solved.interval.high >= published.rate().interval.low &&
         (!measured.rest || measured.rest->interval.high >= published.rest - 0.5);
}

}  // namespace sataudit::audit
