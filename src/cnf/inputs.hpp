// Users' formulas, wherever they are kept: a file, standard input ("-"), a folder or an archive,
// compressed or not. Compression is recognised by a file's content, not by its name.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "cnf/calls.hpp"
#include "cnf/dimacs.hpp"

namespace sataudit {

struct Input {
  std::string name;  // the path; for a member of an archive, "ARCHIVE/MEMBER"
  Formula formula;
  std::vector<std::string> warnings;
  std::string error;  // if not empty, why there is no formula
  std::string text;   // the file's own bytes, unpacked; empty if it is larger than 64 MiB
  Calls calls;  // if the file is a sequence of them; the formula is then that of the last solve
};

using SkipInput = std::function<void(const std::string& name, const std::string& why)>;

// Visits each formula under `path` in a fixed order, until `visit` returns false. A file that
// cannot be read is visited too, with its error, so that the rest still run. In a folder or an
// archive, a file with neither a formula's suffix nor a header is passed to `skip`.
// Links to files are followed, and hidden files and folders left out. So is a folder that the
// caller `takes` for itself.
void for_each_input(const std::filesystem::path& path, Strictness strictness,
                    const std::function<bool(Input)>& visit, const SkipInput& skip = {},
                    const std::function<bool(const std::filesystem::path&)>& takes = {});

// The one formula under `path`. Throws Error if it is bad or if there are several.
Input read_input(const std::filesystem::path& path, Strictness strictness = Strictness::normal);

// The first `most` formulas under `path`. Throws Error if any is bad.
std::vector<Formula> read_formulas(const std::filesystem::path& path, std::size_t most = SIZE_MAX);

}  // namespace sataudit
