// DIMACS CNF: read as people write it, written strictly.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"

namespace sataudit {

namespace limits {
inline constexpr std::int64_t variables = 250'000'000;
inline constexpr std::int64_t clauses = 1'000'000'000;
inline constexpr std::size_t unpacked_bytes = std::size_t{4} << 30;
}  // namespace limits

enum class Strictness {
  exact,    // every warning is an error: for the archive's own files
  normal,   // slips that leave no doubt about the formula are warnings
  lenient,  // a clause count that differs from the header's is a warning too
};

struct ParsedFormula {
  Formula formula;
  std::vector<std::string> warnings;
};

// Throws Error with a message of the form "NAME:LINE: cause".
ParsedFormula parse_dimacs(std::string bytes, std::string_view name,
                           Strictness strictness = Strictness::normal);

// Whether the bytes seem meant as a formula, whatever their file is called.
bool has_dimacs_header(std::string_view bytes);

// A header and one clause a line, nothing else.
std::string to_dimacs(const Formula& formula);

// The variables that have a value, as `v` lines that end in 0.
std::string to_value_lines(const Assignment& assignment);
// The same a line at a time, with false for the variables up to `complete_to` that have no value.
void write_value_lines(const Assignment& assignment, int complete_to,
                       const std::function<void(std::string_view)>& write);

}  // namespace sataudit
