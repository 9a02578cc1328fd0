#include "solver/controls.hpp"

#include "solver/walks.hpp"

namespace sataudit {

std::vector<Algorithm> controls() { return control_walks(); }

}  // namespace sataudit
