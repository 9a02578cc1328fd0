#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {

std::vector<Algorithm> algorithms() { return {}; }

}  // namespace sataudit::papers::mueller
