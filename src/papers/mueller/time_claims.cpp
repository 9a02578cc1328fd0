#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {

void add_time_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::mueller
