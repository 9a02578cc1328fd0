#include "papers/gubin/paper.hpp"

namespace sataudit::papers::gubin {

void add_lemmas(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::gubin
