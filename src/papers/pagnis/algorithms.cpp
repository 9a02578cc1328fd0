#include "papers/pagnis/paper.hpp"

namespace sataudit::papers::pagnis {

std::vector<Algorithm> algorithms() { return {}; }

}  // namespace sataudit::papers::pagnis
