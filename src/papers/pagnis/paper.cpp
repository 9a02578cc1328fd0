#include "papers/pagnis/paper.hpp"

namespace sataudit::papers::pagnis {

audit::Paper paper() {
  audit::Paper result{.name = "pagnis",
                      .author = "Vedaang Devendra Pagnis",
                      .title = "Potential Polynomial Time Algorithm For 3-SAT",
                      .main_claim = "pagnis.uf20",
                      .algorithms = algorithms()};
  add_claims(result);
  add_lemmas(result);
  add_time_claims(result);
  return result;
}

}  // namespace sataudit::papers::pagnis
