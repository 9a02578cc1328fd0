// Text for a terminal. Everything here passes users' text through printable().
#pragma once

#include <string>
#include <string_view>

#include "support/exhibit.hpp"

namespace sataudit::report {

enum class Colour { bold = 1, red = 31, green = 32, yellow = 33 };

// Coloured only if standard output is a terminal and NO_COLOR is not set.
std::string paint(std::string_view text, Colour colour);

// The columns of the terminal behind a file descriptor, or 100.
std::size_t terminal_width(int descriptor = 1);

// Lines of at most `width` columns, each indented and ended with a line break.
std::string wrap(std::string_view text, std::size_t width, std::size_t indent = 0);

// The caption, then aligned columns; columns of numbers are aligned to the right.
std::string to_text(const Table& table);

}  // namespace sataudit::report
