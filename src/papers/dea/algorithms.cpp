#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {

std::vector<Algorithm> algorithms() { return {}; }

}  // namespace sataudit::papers::dea
