#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {

audit::Paper paper() {
  audit::Paper result{.name = "mueller",
                      .author = "Matthias Michael Müller",
                      .title = "Polynomial Exact-3-SAT-Solving Algorithm",
                      .main_claim = "mueller.decides",
                      .algorithms = algorithms()};
  add_claims(result);
  add_lemmas(result);
  add_time_claims(result);
  return result;
}

}  // namespace sataudit::papers::mueller
