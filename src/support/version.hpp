#pragma once

#include <string_view>

namespace sataudit {

std::string_view version();

}  // namespace sataudit
