#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {

void add_time_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::dea
