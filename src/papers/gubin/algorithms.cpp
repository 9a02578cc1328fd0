#include "papers/gubin/paper.hpp"

namespace sataudit::papers::gubin {

std::vector<Algorithm> algorithms() { return {}; }

}  // namespace sataudit::papers::gubin
