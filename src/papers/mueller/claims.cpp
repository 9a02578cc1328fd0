#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {

void add_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::mueller
