#include "papers/valuation/paper.hpp"

namespace sataudit::papers::valuation {

audit::Paper paper() {
  audit::Paper result{
      .name = "valuation",
      .author = "Cristian Dumitrescu",
      .title = "A randomized, efficient algorithm for 3SAT",
      .main_claim = "valuation.conjecture",
      .algorithms = algorithms(),
      .proviso = "from a family that defeats the conjecture for every polynomial budget"};
  add_claims(result);
  add_lemmas(result);
  add_time_claims(result);
  return result;
}

}  // namespace sataudit::papers::valuation
