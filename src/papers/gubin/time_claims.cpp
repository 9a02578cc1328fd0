#include "papers/gubin/paper.hpp"

namespace sataudit::papers::gubin {

void add_time_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::gubin
