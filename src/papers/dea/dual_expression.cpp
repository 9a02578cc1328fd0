#include "papers/dea/dual_expression.hpp"

#include <algorithm>
#include <array>

#include "cnf/form.hpp"
#include "support/require.hpp"

namespace sataudit::papers::dea {

DualExpression::DualExpression(const Formula& formula, const Variant& variant, const Run& run)
    : StochasticSearch({saturated_product({variant.constant, formula.slots() - 1, formula.size()})},
                       run),
      formula_(formula),
      variant_(variant),
      places_(formula.size()),
      two_sat_(formula.variables()),
      seen_(2 * formula.slots()) {
  SATAUDIT_REQUIRE(has_form(formula, Form::exact_three));
}

// "Choose a 2-clause from the first 3-clause and add it to the active 2-CNF chain."
void DualExpression::start(Chance& chance) {
  State first(formula_.size());
  const std::size_t which = chance.below(3);
  first[0] = static_cast<std::uint32_t>(which + 1);
  restore(first);
  if (tracing()) trace("add {} of clause 1", name_of_part(0, which));
}

// One round, up to the test with which the next one opens.
void DualExpression::step(Chance& chance) {
  SATAUDIT_REQUIRE(!solved());
  count_test(chain_.size());
  if (!consistent_) {
    ++inconsistent_;
    discard(chance.below(chain_.size()));
    look_at_chain();
  } else if (variant_.forced) {
    force(chance.pick(unsatisfied()), chance);
  } else {
    const std::uint32_t clause = chance.pick(unsatisfied());
    add(clause, chance.below(3));
    look_at_chain();
  }
}

// The modified versions: the first of the three parts with which the chain stays consistent.
void DualExpression::force(std::uint32_t clause, Chance& chance) {
  std::array<std::size_t, 3> order{0, 1, 2};
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (variant_.random_order) std::swap(order[i], order[i + chance.below(order.size() - i)]);
    if (fits(clause, order[i])) {
      add(clause, order[i]);
      look_at_chain();
      return;
    }
    ++refused_;
  }
  blocked_[clause] = true;
  dead_end_ = true;
  trace("no part of clause {} keeps the chain consistent", clause + 1);
}

// A test is skipped where its answer is known, unless the printed loops are asked for.
bool DualExpression::fits(std::uint32_t clause, std::size_t which) {
  count_test(chain_.size() + 1);
  const Pair pair = part(clause, which);
  if (!run().literal) {
    if (blocked_[clause]) return false;
    if (has_model_ && (holds(pair[0]) || holds(pair[1]))) return true;
  }
  chain_.push_back(pair);
  const bool result = test();
  chain_.pop_back();
  return result;
}

void DualExpression::add(std::uint32_t clause, std::size_t which) {
  const Pair pair = part(clause, which);
  has_model_ = has_model_ && (holds(pair[0]) || holds(pair[1]));
  parts_[clause] = static_cast<std::uint32_t>(which + 1);
  chain_.push_back(pair);
  sources_.push_back(clause);
  places_[absent_.back()] = places_[clause];
  absent_[places_[clause]] = absent_.back();
  absent_.pop_back();
  if (tracing()) trace("add {} of clause {}", name_of_part(clause, which), clause + 1);
}

void DualExpression::discard(std::size_t place) {
  const std::uint32_t clause = sources_[place];
  if (tracing()) {
    trace("inconsistent: discard {} of clause {}", name_of_part(clause, parts_[clause] - 1),
          clause + 1);
  }
  parts_[clause] = 0;
  chain_[place] = chain_.back();
  chain_.pop_back();
  sources_[place] = sources_.back();
  sources_.pop_back();
  places_[clause] = static_cast<std::uint32_t>(absent_.size());
  absent_.push_back(clause);
}

void DualExpression::look_at_chain() {
  consistent_ = (has_model_ && !run().literal && !variant_.implied) || test();
  if (!consistent_ || !variant_.implied) return;
  not_implied_.clear();
  for (const std::uint32_t index : absent_) {
    const Clause clause = formula_[index];
    const bool implied = variant_.width == 2 ? two_sat_.implies(clause)
                                             : std::ranges::any_of(clause, [this](Literal literal) {
                                                 return seen_[literal.index()] == tests_run_;
                                               });
    if (!implied) not_implied_.push_back(index);
  }
}

bool DualExpression::test() {
  has_model_ = variant_.width == 2 ? two_sat_.satisfiable(chain_) : test_1cnf();
  return has_model_;
}

// "If one literal appears in the active 1-CNF chain, then its negation does not appear in it."
bool DualExpression::test_1cnf() {
  ++tests_run_;
  for (const Pair& pair : chain_) {
    if (seen_[(~pair[0]).index()] == tests_run_) return false;
    seen_[pair[0].index()] = tests_run_;
  }
  return true;
}

bool DualExpression::holds(Literal literal) const {
  if (variant_.width == 2) return two_sat_.is_true(literal);
  return (seen_[Literal(literal.variable()).index()] == tests_run_) == literal.positive();
}

void DualExpression::count_test(std::size_t parts) {
  ++tests_;
  steps_ += parts;
}

void DualExpression::restore(const State& state) {
  parts_ = state;
  chain_.clear();
  sources_.clear();
  absent_.clear();
  for (std::uint32_t clause = 0; clause < parts_.size(); ++clause) {
    places_[clause] = static_cast<std::uint32_t>(absent_.size());
    (parts_[clause] == 0 ? absent_ : sources_).push_back(clause);
    if (parts_[clause] != 0) chain_.push_back(part(clause, parts_[clause] - 1));
  }
  blocked_.assign(parts_.size(), false);
  dead_end_ = has_model_ = false;
  look_at_chain();
}

// "If a solution has not been found yet, return 'expression unsatisfiable'."
Outcome DualExpression::outcome(const Budget& taken) const {
  Outcome result{.answer = solved() ? Answer::sat : Answer::unsat};
  if (solved()) {
    // Solved afresh, so that the model does not depend on which tests were skipped.
    TwoSat last(formula_.variables());
    last.satisfiable(chain_);
    Assignment model(formula_.variables());
    for (Variable v = 1; v <= formula_.variables(); ++v) model.set({v, last.is_true(Literal(v))});
    result.model = model;
  }
  result.counters.add("rounds", taken.steps);
  result.counters.add("inconsistent", inconsistent_);
  result.counters.add("refused", refused_);
  result.counters.add("tests", tests_ + 1);
  result.counters.add("steps", steps_ + chain_.size());
  return result;
}

Pair DualExpression::part(std::size_t clause, std::size_t which) const {
  return part_of(formula_[clause], variant_.width, which);
}

std::string DualExpression::name_of_part(std::size_t clause, std::size_t which) const {
  const Pair pair = part(clause, which);
  return variant_.width == 1 ? fmt::format("{}", pair[0].dimacs())
                             : fmt::format("({} {})", pair[0].dimacs(), pair[1].dimacs());
}

}  // namespace sataudit::papers::dea
