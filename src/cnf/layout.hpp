// Writes and recognises the variations of DIMACS that real files have, to test a solver's parser. A
// layout is a list of traits, by name, such as "crlf".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cnf/formula.hpp"

namespace sataudit {

using Layout = std::vector<std::string>;

// The traits that leave a file well-formed. The others are "percent", "no-header", "missing-0" and
// "header-count", which only a user's own file brings.
const Layout& well_formed_traits();

// The formula with these traits. Unknown ones are passed over.
std::string lay_out(const Formula& formula, const Layout& layout);

// The traits of a text that holds this formula.
Layout layout_of(std::string_view text, const Formula& formula);

}  // namespace sataudit
