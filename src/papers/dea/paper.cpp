#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {

audit::Paper paper() {
  audit::Paper result{
      .name = "dea",
      .author = "Cristian Dumitrescu",
      .title = "Untitled, on the dual expression algorithms DEA1 and DEA2",
      .main_claim = "dea.dea2-succeeds",
      .algorithms = algorithms(),
      .proviso = "from a family that defeats the conjecture for every polynomial budget"};
  add_claims(result);
  add_lemmas(result);
  add_time_claims(result);
  return result;
}

}  // namespace sataudit::papers::dea
