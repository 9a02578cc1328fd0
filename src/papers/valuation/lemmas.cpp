#include "papers/valuation/paper.hpp"

namespace sataudit::papers::valuation {

void add_lemmas(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::valuation
