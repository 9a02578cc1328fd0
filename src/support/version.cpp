#include "support/version.hpp"

namespace sataudit {

std::string_view version() { return SATAUDIT_VERSION; }

}  // namespace sataudit
