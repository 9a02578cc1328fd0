#include "evidence/step_law.hpp"

namespace sataudit::evidence {
namespace {

template <typename Move>
StepLaw law_of(StochasticSearch& search, const Move& move) {
  StepLaw law;
  AllDraws all_draws;
  mpq_class probability;
  do {
    Chance chance(all_draws);
    move(chance);
    probability = 1;
    for (const AllDraws::Draw& draw : all_draws.draws()) {
      probability.get_num() *= draw.weight;
      probability.get_den() *= draw.total;
    }
    probability.canonicalize();
    law[search.state()] += probability;
  } while (all_draws.next());
  return law;
}

}  // namespace

StepLaw law_of_start(StochasticSearch& search) {
  return law_of(search, [&](Chance& chance) { search.start(chance); });
}

StepLaw law_of_step(StochasticSearch& search, const StochasticSearch::State& from) {
  return law_of(search, [&](Chance& chance) {
    search.restore(from);
    search.step(chance);
  });
}

}  // namespace sataudit::evidence
