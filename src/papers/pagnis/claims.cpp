#include "papers/pagnis/paper.hpp"

namespace sataudit::papers::pagnis {

void add_claims(audit::Paper& /*paper*/) {}

}  // namespace sataudit::papers::pagnis
