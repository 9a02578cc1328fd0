#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {

void add_lemmas(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::mueller
