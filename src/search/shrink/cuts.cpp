#include "search/shrink/cuts.hpp"

#include <algorithm>
#include <cmath>

#include "cnf/compact.hpp"
#include "search/shrink/passes.hpp"
#include "solver/cadical.hpp"
#include "support/random.hpp"

namespace sataudit::search {
namespace {

constexpr double after_failure = 0.7;  // times the length; with doubling, one cut in three succeeds
constexpr double memory = 0.8;         // of the yield, from one cut to the next
constexpr int most_misses = 4;
// Below this, a few sweeps of single steps cost no more than guide_for() does.
constexpr std::size_t few_clauses = 32;

// A model if one is easily found, so that fixing variables leaves a satisfiable formula
// satisfiable. Otherwise each variable gets the value that satisfies more clauses.
Assignment guide_for(const Formula& formula, const Deadline& deadline) {
  constexpr int conflicts = 50'000;
  const Compact used = compact(formula);
  if (const auto model = solve_with_cadical(used.formula, {deadline, conflicts}).model)
    return used.restore(*model);
  std::vector<int> balance(used.formula.slots());
  for (const Literal literal : used.formula.literals())
    balance[literal.slot()] += literal.positive() ? 1 : -1;
  Assignment majority;
  for (Variable v = used.formula.variables(); v >= 1; --v) majority.set({v, balance[v] > 0});
  return used.restore(majority);
}

// Without a guide, every clause on these variables goes.
Formula without_variables(const Formula& formula, Variable low, Variable high,
                          const Assignment* guide) {
  const auto inside = [&](Literal each) {
    return each.variable() >= low && each.variable() <= high;
  };
  Formula result(formula.variables());
  for (const Clause clause : formula) {
    if (std::ranges::any_of(clause, [&](Literal each) {
          return inside(each) && (guide == nullptr || guide->is_true(each));
        }))
      continue;
    for (const Literal literal : clause) {
      if (!inside(literal)) result.push(literal);
    }
    result.close();
  }
  return result;
}

}  // namespace

Cuts::Cuts(const Formula& formula, Form form, int attempt, const Deadline& deadline) : form_(form) {
  constexpr std::array<double, kinds> first_yields{0.2, 0.1, 0.15, 0.02};
  Random random(attempt);
  for (int kind = 0; kind < kinds; ++kind)
    progress_[kind] = {.start = attempt == 0 ? 0 : random.unit(), .yield = first_yields[kind]};
  if (formula.size() > few_clauses) {
    guide_ = std::make_shared<Assignment>(guide_for(formula, deadline));
  } else {
    progress_[drop_variables].misses = progress_[fix_variables].misses = most_misses;
  }
}

std::optional<Formula> Cuts::next(const Formula& formula) {
  while (true) {
    Progress& best = *std::ranges::max_element(progress_, {}, [](const Progress& each) {
      return each.misses < most_misses ? each.yield : -1;
    });
    if (best.misses >= most_misses) return std::nullopt;
    last_ = static_cast<Kind>(&best - progress_.data());
    before_last_ = best;
    if (auto smaller = cut(last_, formula, best)) return smaller;
  }
}

std::optional<Formula> Cuts::cut(Kind kind, const Formula& formula, Progress& progress) const {
  const bool of_variables = kind == drop_variables || kind == fix_variables;
  const std::vector<Variable> used =
      of_variables ? used_variables(formula) : std::vector<Variable>();
  const auto places = static_cast<double>(of_variables             ? used.size()
                                          : kind == delete_clauses ? formula.size()
                                                                   : formula.literals().size());
  const double length = std::max(1.0, std::floor(progress.share * places));
  const double first = std::min(std::round(progress.start * places), places - length);
  progress.yield *= memory;
  progress.misses += length == 1 ? 1 : 0;
  if (places == 0) return std::nullopt;
  progress.start = first + length < places ? (first + length) / places : 0;
  progress.share = std::max(progress.share * after_failure, 1 / places);

  const auto from = static_cast<std::size_t>(first);
  const auto end = static_cast<std::size_t>(first + length);
  if (!of_variables) {
    return candidate(formula, form_,
                     passes()[kind == delete_clauses ? deleting_clauses : deleting_literals], from,
                     end);
  }
  return as_candidate(formula, form_,
                      without_variables(formula, used[from], used[end - 1],
                                        kind == fix_variables ? guide_.get() : nullptr));
}

void Cuts::succeeded(const Formula& before, const Formula& after) {
  // A literal counts for less than a clause, since fewer clauses is the first aim.
  const auto weight = [](const Formula& each) {
    return static_cast<double>(8 * each.size() + each.literals().size());
  };
  const double gain = 1 - weight(after) / weight(before);
  progress_[last_] = {.share = std::min(0.5, 2 * before_last_.share),
                      .start = before_last_.start,
                      .yield = memory * before_last_.yield + (1 - memory) * gain};
}

}  // namespace sataudit::search
