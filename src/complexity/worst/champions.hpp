// The worst formulas that a search has found, stored with their counts so that anyone can repeat
// them. docs/formats.md describes the files.
#pragma once

#include <filesystem>

#include "complexity/worst/worst_search.hpp"

namespace sataudit::complexity {

// Writes them to a folder of their own in `out`/champions, and returns that. Throws Error.
std::filesystem::path store_champions(const std::filesystem::path& out, const Target& target,
                                      const Gauge& gauge, const WorstSearch& search);

// The folders of champions at any depth under `folder`, which may itself be one.
std::vector<std::filesystem::path> list_champions(const std::filesystem::path& folder);

// The name and the arguments of the solver that the champions are of. Throws Error.
std::pair<std::string, std::vector<std::string>> solver_of_champions(
    const std::filesystem::path& folder);

// Reads the formulas and, if `target` is set, counts its work on them again. Returns what was
// checked. Throws Error for a damaged file or another count, and Expired.
std::vector<std::string> verify_champions(const std::filesystem::path& folder, const Target* target,
                                          const Deadline& deadline);

}  // namespace sataudit::complexity
