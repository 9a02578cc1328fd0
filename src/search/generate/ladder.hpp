// The formulas of the width families in order of size, for an algorithm that is too slow to meet
// them by chance.
#pragma once

#include <functional>
#include <string_view>

#include "cnf/form.hpp"

namespace sataudit::search {

// Visits what `draws` draws give of each family at each of its sizes, fewest clauses first, and
// each once up to renaming. None has a model. It stops when `visit` returns true.
void climb_ladder(std::uint64_t seed, Form form, int max_variables, int draws,
                  const std::function<bool(const Formula&, std::string_view family)>& visit);

}  // namespace sataudit::search
