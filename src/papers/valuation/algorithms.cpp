#include "papers/valuation/paper.hpp"

namespace sataudit::papers::valuation {

std::vector<Algorithm> algorithms() { return {}; }

}  // namespace sataudit::papers::valuation
