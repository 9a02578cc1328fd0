// The two variants that end with the second pass of section IV. They differ in the first pass.
#include "cnf/form.hpp"
#include "papers/pagnis/flip_evaluator.hpp"
#include "papers/pagnis/variants.hpp"

namespace sataudit::papers::pagnis {
namespace {

class TwoPass final : public StochasticSearch {
 public:
  TwoPass(const Formula& formula, FirstPass first_pass, std::uint64_t iterations, const Run& run)
      : StochasticSearch({saturated_product({iterations, formula.slots() - 1})}, run),
        formula_(formula),
        first_pass_(first_pass),
        evaluator_(run.literal ? printed_evaluator(formula, run.deadline)
                               : incremental_evaluator(formula)) {}

  void start(Chance& chance) override {
    if (first_pass_ == FirstPass::majority) {
      take_majority();
    } else {
      descend(chance);
    }
    trace("the first pass leaves {} unsatisfied", evaluator_->unsatisfied());
  }

  // "3. Second Pass: Targeted Clause Improvement Loop". Any flip satisfies the target clause, so
  // conditions (a) and (b) come to a net gain that is not negative.
  void step(Chance& chance) override {
    std::optional<Flip> best;
    for (const Literal literal : evaluator_->select(chance.below(evaluator_->unsatisfied()))) {
      const Flip flip = evaluator_->weigh(literal);
      if (!best || flip.better_than(*best)) best = flip;
    }
    if (best && best->net_gain >= 0) {
      apply(*best);
    } else {
      trace("no flip of the target clause keeps the count");
    }
  }

  bool solved() const override { return evaluator_->unsatisfied() == 0; }
  State state() const override { return evaluator_->values(); }
  void restore(const State& state) override { evaluator_->assign(state); }

  // "4. Final evaluation". Section VII calls the answer False "unsatisfiable".
  Outcome outcome(const Budget& taken) const override {
    Assignment assignment(formula_.variables());
    for (Variable v = 1; v <= formula_.variables(); ++v) {
      assignment.set({v, evaluator_->values()[v] == 1});
    }
    Outcome result = outcome_of(solved(), assignment, Answer::unsat);
    result.counters.add("iterations", taken.steps);
    result.counters.add("flips", flips_);
    // The clauses are read once more at the start, and once at the end.
    result.counters.add("steps", saturated_sum(evaluator_->steps(), 2 * formula_.size()));
    return result;
  }

 private:
  // "1. Initialization" and "2. First Pass: Greedy Improvement Loop".
  void descend(Chance& chance) {
    State values(formula_.slots());
    for (std::size_t slot = 1; slot < values.size(); ++slot) values[slot] = chance.coin();
    evaluator_->assign(values);
    trace("start from a random assignment: {} unsatisfied", evaluator_->unsatisfied());
    while (const std::optional<Flip> best = evaluator_->best_improvement()) {
      run().deadline.check();
      apply(*best);
    }
  }

  void take_majority() {
    std::vector<int> balance(formula_.slots());
    const Formula clauses = without_repeats(formula_);
    for (const Literal literal : clauses.literals()) {
      balance[literal.slot()] += literal.positive() ? 1 : -1;
    }
    State values(formula_.slots());
    for (std::size_t slot = 1; slot < values.size(); ++slot) values[slot] = balance[slot] >= 0;
    evaluator_->assign(values);
  }

  void apply(const Flip& flip) {
    evaluator_->apply(flip.literal);
    ++flips_;
    trace("set {}: net gain {}, multiset cost {}", flip.literal.dimacs(), flip.net_gain,
          flip.multiset_cost);
  }

  const Formula& formula_;
  FirstPass first_pass_;
  std::unique_ptr<FlipEvaluator> evaluator_;
  std::uint64_t flips_ = 0;
};

}  // namespace

std::unique_ptr<StochasticSearch> two_pass(const Formula& formula, FirstPass first_pass,
                                           std::uint64_t iterations, const Run& run) {
  return std::make_unique<TwoPass>(formula, first_pass, iterations, run);
}

}  // namespace sataudit::papers::pagnis
