#include "search/generate/tiny.hpp"

#include <algorithm>
#include <tuple>

namespace sataudit::search {
namespace {

// A literal costs 1, and so does each clause after the first. A further variable costs more, and so
// does a variable that starts negated, since the mirror image of a formula seldom shows more.
constexpr int cost_of_a_variable = 2;
constexpr int cost_of_a_mirror_image = 2;
constexpr int most_tiny_cost = 9;
constexpr std::size_t widest_tiny_clause = 4;

struct Draft {
  Formula formula;        // its last clause is still open
  std::size_t width = 0;  // of that clause
  int cost = 0;
  int mirrored = 0;
};

void complete_draft(const Draft& draft, std::vector<Draft>& done) {
  if (draft.width > 0) {
    Draft closed{draft.formula, 0, draft.cost + 1, draft.mirrored};
    closed.formula.close();
    done.push_back(closed);
    complete_draft(closed, done);
  }
  const int used = draft.formula.variables();
  for (Variable v = 1; v <= used + 1 && draft.width < widest_tiny_clause; ++v) {
    for (const bool positive : {true, false}) {
      const int mirrors = v > used && !positive ? 1 : 0;
      const int cost = draft.cost + 1 + mirrors * cost_of_a_mirror_image +
                       (v > used && used > 0 ? cost_of_a_variable : 0);
      if (cost > most_tiny_cost) continue;
      Draft longer{draft.formula, draft.width + 1, cost, draft.mirrored + mirrors};
      longer.formula.push(Literal(v, positive));
      complete_draft(longer, done);
    }
  }
}

}  // namespace

const std::vector<Formula>& tiny_formulas() {
  static const std::vector<Formula> all = [] {
    std::vector<Draft> drafts;
    complete_draft({}, drafts);
    std::ranges::stable_sort(drafts, {}, [](const Draft& each) {
      return std::tuple(each.cost, each.formula.variables(), each.mirrored, each.formula.size());
    });
    std::vector<Formula> formulas;
    formulas.reserve(drafts.size());
    for (Draft& each : drafts) formulas.push_back(std::move(each.formula));
    return formulas;
  }();
  return all;
}

}  // namespace sataudit::search
