// The result of `scale`, for the terminal, as a web page and as JSON.
#pragma once

#include <map>
#include <string>

#include "complexity/scale.hpp"

namespace sataudit::report {

// What was written, by kind: "csv", "svg" and so on.
using Files = std::map<std::string, std::string>;

// The tables and the plot, and the conclusions last, where they stay on the screen.
std::string scaling_text(const complexity::Scaling& scaling);

// `command` repeats the work.
std::string scaling_page(const complexity::Scaling& scaling, const std::string& command);

std::string scaling_json(const complexity::Scaling& scaling, const Files& files);

}  // namespace sataudit::report
