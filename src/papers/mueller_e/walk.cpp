#include "papers/mueller_e/walk.hpp"

#include "audit/judges/strays.hpp"
#include "solver/parts/triple_table.hpp"

namespace sataudit::papers::mueller_e {
namespace {

using search::ShortClause;

// The listing looks through the rest of a block after it has found a clause there. That changes no
// flag, and is left out.
class PrintedWalk {
 public:
  PrintedWalk(PossibleClauses& clauses, const Deadline& deadline)
      : clauses_(clauses), deadline_(deadline) {
    for (std::size_t c = 0; c < clauses.size(); ++c)
      path_.push_back(search::to_short(clauses.clause(c)));
  }

  Counters run(Order order) {
    std::uint64_t walks = 0;
    for (bool changes_existing = true; changes_existing; ++walks) {
      changes_existing = false;
      for (std::size_t i = 0; i < path_.size(); ++i) {
        if (!clauses_.is_active(i) || (order == Order::prose ? any_three_blocks_offer(path_[i])
                                                             : each_block_offers(path_[i], 3)))
          continue;
        clauses_.deactivate(i);
        changes_existing = true;
      }
    }
    Counters counters;
    counters.add("walks", walks);
    counters.add("steps", steps_);
    return counters;
  }

 private:
  // Whether the block has an active clause, in no conflict with those chosen, for which `rest`
  // holds of them all. A clause of the formula is never active.
  template <typename Rest>
  bool offers(std::size_t block, ShortClause chosen, const Rest& rest) {
    for (std::size_t c = 8 * block; c < 8 * block + 8; ++c) {
      ++steps_;
      if (clauses_.is_active(c) && !chosen.clashes(path_[c]) && rest(chosen | path_[c]))
        return true;
    }
    return false;
  }

  bool any_three_blocks_offer(ShortClause i) {
    const std::size_t blocks = clauses_.types.size();
    for (std::size_t a = 0; a < blocks; ++a) {
      deadline_.check();
      for (std::size_t b = a; b < blocks; ++b) {
        for (std::size_t c = b; c < blocks; ++c) {
          const auto has_l = [&](ShortClause ijk) {
            return offers(c, ijk, [](ShortClause) { return true; });
          };
          const auto has_k = [&](ShortClause ij) { return offers(b, ij, has_l); };
          if (!offers(a, i, has_k)) return false;
        }
      }
    }
    return true;
  }

  // The j loop if `loops` is 3, the k loop if 2 and the l loop if 1.
  bool each_block_offers(ShortClause chosen, int loops) {
    if (loops == 2) deadline_.check();
    const auto inner = [&](ShortClause more) {
      return loops == 1 || each_block_offers(more, loops - 1);
    };
    for (std::size_t block = 0; block < clauses_.types.size(); ++block) {
      if (!offers(block, chosen, inner)) return false;
    }
    return true;
  }

  PossibleClauses& clauses_;
  const Deadline& deadline_;
  search::ShortFormula path_;
  std::uint64_t steps_ = 0;
};

class AlgorithmE : public Solver {
 public:
  explicit AlgorithmE(const Parameters& parameters)
      : order_(parameters.text("order") == "prose" ? Order::prose : Order::listing),
        stray_(audit::wants_stray(parameters)) {}

  Traits traits() const override {
    return {.form = Form::exact_three,
            .max_variables = TripleTable::most_variables,
            .hunt_variables = order_ == Order::prose ? 10 : 18};
  }

  Outcome solve(const Formula& formula, const Run& run) const override {
    PossibleClauses clauses(formula);
    Outcome outcome;
    outcome.counters = (run.literal ? walk_as_printed : walk_tuned)(clauses, order_, run.deadline);
    outcome.answer = clauses.active.back() != 0 ? Answer::sat : Answer::unsat;
    if (!stray_ || outcome.answer == Answer::unsat) return outcome;
    search::ShortFormula kept;  // a model is the inverse of an active solution (section 3.1)
    for (std::size_t c = 0; c < clauses.size(); ++c) {
      if (clauses.is_active(c)) kept.push_back(search::to_short(clauses.clause(c)).negated());
    }
    outcome.model = audit::first_stray(formula, kept, run.deadline);
    return outcome;
  }

  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override {
    const PossibleClauses start(formula);
    PossibleClauses end = start;
    walk_tuned(end, order_, run.deadline);
    return surviving_clauses(start, end);
  }

 private:
  Order order_;
  bool stray_;
};

}  // namespace

Counters walk_as_printed(PossibleClauses& clauses, Order order, const Deadline& deadline) {
  return PrintedWalk(clauses, deadline).run(order);
}

Algorithm algorithm() {
  return {"mueller-e",
          "Algorithm E (section 3.2)",
          {{"order",
            "prose",
            "'listing' picks each clause before it sees the next block",
            {"prose", "listing"}},
           audit::stray_parameter("the inverse of an active clause")},
          [](const Parameters& parameters) { return std::make_shared<AlgorithmE>(parameters); }};
}

}  // namespace sataudit::papers::mueller_e
