#include "papers/valuation/paper.hpp"

namespace sataudit::papers::valuation {

void add_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::valuation
