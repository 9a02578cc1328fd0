#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {

void add_lemmas(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::dea
