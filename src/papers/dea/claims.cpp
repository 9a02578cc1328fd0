#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {

void add_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::dea
