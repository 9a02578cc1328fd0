// A benchmark here is a comparison: two ways of doing the same work, timed in the same run.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "cnf/formula.hpp"
#include "solver/target.hpp"

namespace sataudit::bench {

// Does the work once, and returns how many items that was.
using Work = std::function<double()>;

// Reports the items a second of `ours`, of `theirs`, and their ratio. `programs` must be on PATH.
void compare(const std::string& name, const std::string& against, const Work& ours,
             const Work& theirs, const std::vector<std::string>& programs = {});

// The first formulas of a set under --data, or without that, uniform formulas of the same size.
std::vector<Formula> formulas_like(const std::string& set, int variables, int clauses,
                                   std::size_t count);

// Empty without --data.
const std::filesystem::path& data_folder();
// A new file in a folder that lasts as long as the program.
std::string scratch_file(const std::string& name, std::string_view content);

Target built_in(std::string_view name, const Settings& settings = {});

void add_kernels();
void add_hunts();
void add_counting();
// Each name is a built-in algorithm or a command; without any, a standard set is taken.
void compare_shrinkers(std::vector<std::string> names);
// Whether that solver shows this fault on the file as it stands.
bool shows_fault(std::string_view fault, const std::string& name, const std::string& file);

}  // namespace sataudit::bench
