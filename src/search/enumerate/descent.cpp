#include "search/enumerate/descent.hpp"

#include <algorithm>

#include "cnf/compact.hpp"
#include "search/enumerate/assignment_set.hpp"
#include "search/generate/family.hpp"
#include "support/require.hpp"

namespace sataudit::search {
namespace {

int variables_in(const ShortFormula& formula) {
  return static_cast<int>(std::bit_width(literals_of(formula).scope()));
}

bool covers_all(const ShortFormula& formula, int variables) {
  return AssignmentSet(variables, formula).share() == 0;
}

// An unsatisfiable formula of the form, or an empty one. Half of the draws are symmetric formulas,
// which look the same from every clause.
ShortFormula draw_unsatisfiable(const Descent& descent, Random& random) {
  const Family& family = random.coin() ? find_family("symmetric") : random.pick(small_families());
  const Formula drawn =
      family.generate(random, std::clamp(descent.variables, family.least, family.most));
  const Formula formula =
      compact(convert(drawn, descent.least_width == 3 ? Form::exact_three : Form::three)).formula;
  if (formula.variables() > most_short_variables) return {};
  const ShortFormula clauses = to_short(formula);
  return covers_all(clauses, formula.variables()) ? clauses : ShortFormula();
}

// Of some random clauses that one random model falsifies, the one that rules out most models.
ShortClause next_clause(const AssignmentSet& models, int variables, int least_width,
                        Random& random) {
  SATAUDIT_REQUIRE(models.share({}) > 0);
  ShortClause model;
  for (int place = 0; place < variables; ++place) {
    const bool sign = random.coin();
    const std::uint32_t bit = 1U << place;
    model = model.with(bit, models.share(model.with(bit, sign)) > 0 ? sign : !sign);
  }
  ShortClause best;
  std::uint32_t most = 0;
  const int width = least_width < 3 && random.one_in(4) ? 2 : 3;
  for (int tries = random.between(1, 24); tries > 0; --tries) {
    std::uint32_t scope = 0;
    while (count_bits(scope) < width) scope |= 1U << random.below(variables);
    const ShortClause clause = model.within(scope);
    if (const std::uint32_t gain = models.share(clause); gain > most) {
      most = gain;
      best = clause;
    }
  }
  return best;
}

ShortFormula neighbour(ShortFormula formula, const Descent& descent, Random& random) {
  const int most = std::min(descent.variables + 2, most_short_variables);
  int variables = std::max(3, variables_in(formula));
  if (variables < most && random.one_in(4)) ++variables;
  random.shuffle(formula);
  formula.resize(formula.size() - std::min(formula.size(), 1 + random.below(4)));
  AssignmentSet models(variables, formula);
  while (models.share() > 0) {
    formula.push_back(next_clause(models, variables, descent.least_width, random));
    models.remove(formula.back());
  }
  return random_core(formula, random);
}

}  // namespace

ShortFormula random_core(ShortFormula formula, Random& random) {
  SATAUDIT_REQUIRE(covers_all(formula, variables_in(formula)));
  const int variables = variables_in(formula);
  random.shuffle(formula);
  for (std::size_t i = formula.size(); i-- > 0;) {
    const ShortClause clause = formula[i];
    formula[i] = formula.back();
    formula.pop_back();
    if (!covers_all(formula, variables)) formula.push_back(clause);
  }
  return to_short(compact(to_formula(formula)).formula);
}

std::vector<ShortFormula> descend(const Descent& descent, Random& random,
                                  const Deadline& deadline) {
  std::vector<ShortFormula> records;
  ShortFormula current;
  const auto move_to = [&](const ShortFormula& core) {
    current = core;
    if (std::ranges::none_of(records, [&](const ShortFormula& known) {
          return known.size() <= core.size() && variables_in(known) <= variables_in(core);
        })) {
      records.push_back(core);
    }
  };
  for (int draw = 0; draw < descent.draws; ++draw) {
    deadline.check();
    const ShortFormula drawn = draw_unsatisfiable(descent, random);
    if (drawn.empty()) continue;
    const ShortFormula core = random_core(drawn, random);
    if (variables_in(core) > descent.variables) continue;
    if ((current.empty() || core.size() < current.size()) && descent.accepts(core)) move_to(core);
  }
  const std::size_t start = current.size();
  for (int step = 0; step < descent.steps && !current.empty(); ++step) {
    deadline.check();
    const ShortFormula core = neighbour(current, descent, random);
    const std::size_t allowed = std::min(start + 3, current.size() + (random.one_in(8) ? 2 : 0));
    if (core.size() <= allowed && descent.accepts(core)) move_to(core);
  }
  return records;
}

}  // namespace sataudit::search
