#include "papers/gubin/paper.hpp"

#include "papers/gubin/elements.hpp"

namespace sataudit::papers::gubin {

audit::Paper paper() {
  audit::Paper result{.name = "gubin",
                      .author = "Sergey Gubin",
                      .title = "A polynomial time algorithm for 3-SAT",
                      .main_claim = "gubin.basic-decides",
                      .algorithms = algorithms()};
  add_claims(result);
  add_lemmas(result);
  add_time_claims(result);
  result.algorithms.push_back(element_reader());
  return result;
}

}  // namespace sataudit::papers::gubin
