#include "papers/papers.hpp"

#include "solver/controls/controls.hpp"

// One line a paper, in the order of the report. Each folder defines its own paper().
// clang-format off
#define SATAUDIT_FOR_EACH_PAPER(DO) \
  DO(gubin) \
  DO(mueller) \
  DO(mueller_e) \
  DO(kardash) \
  DO(salemi) \
  DO(quigley) \
  DO(feldmann) \
  DO(sanchez_guinea) \
  DO(dea) \
  DO(valuation) \
  DO(pagnis)

#define SATAUDIT_DECLARE_PAPER(folder) namespace folder { audit::Paper paper(); }
#define SATAUDIT_CALL_PAPER(folder) folder::paper(),
// clang-format on

namespace sataudit::papers {

SATAUDIT_FOR_EACH_PAPER(SATAUDIT_DECLARE_PAPER)

const audit::Catalogue& catalogue() {
  static const audit::Catalogue all{.papers = {SATAUDIT_FOR_EACH_PAPER(SATAUDIT_CALL_PAPER)},
                                    .controls = controls()};
  return all;
}

}  // namespace sataudit::papers
