// Section 3 says that the two strings of any element that survives "are a part of a satisfying
// true-assignment". Given as a partial model, they can be checked like any other.
#pragma once

#include <vector>

#include "solver/target.hpp"

namespace sataudit::papers::gubin {

// The literals that each element makes true after the basic algorithm, box by box up to the
// diagonal.
std::vector<std::vector<Literal>> surviving_elements(const Formula& formula, const Run& run = {});

inline constexpr const char* element_reader_name = "gubin-element";

Algorithm element_reader();

}  // namespace sataudit::papers::gubin
