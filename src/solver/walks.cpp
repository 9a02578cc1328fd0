#include "solver/walks.hpp"

namespace sataudit {

std::vector<Algorithm> control_walks() { return {}; }

}  // namespace sataudit
