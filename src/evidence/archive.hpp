// The archive: one folder of plain text for each finding. docs/formats.md describes it.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "evidence/finding.hpp"

namespace sataudit::evidence {

// The archive of an output folder, or with an empty path, that of the working folder.
inline std::filesystem::path archive_folder(const std::filesystem::path& out) {
  return out / "counterexamples";
}

// Writes the finding as an entry of `archive`, whole or not at all, and returns the entry as it
// now stands. An entry of the same name stays, unless the new one proves more. Several processes
// may store into one archive at once. Throws Error.
// The name does not depend on the numbering of variables, but a fault may. So the new entry is
// stored beside the old one if the old formula differs and `still_fails` returns false for it, or
// if the old entry is damaged. A case that another command has stored is not stored again; the
// finding then only gets the path of that entry.
Finding store(const std::filesystem::path& archive, Finding finding,
              const std::function<bool(const Finding&)>& still_fails = {});

// Takes an entry away in one step. Throws Error.
void remove_entry(const std::filesystem::path& folder);

// Reads an entry and checks its syntax only. Throws Error.
Finding load_entry(const std::filesystem::path& folder);

// Whether the folder looks like an entry, even a damaged one.
bool is_entry(const std::filesystem::path& folder);

// The entries at any depth under `folder`, which may itself be one, in order of their paths.
std::vector<std::filesystem::path> list_entries(const std::filesystem::path& folder);

// The same for folders of another kind.
std::vector<std::filesystem::path> list_folders(
    const std::filesystem::path& folder,
    const std::function<bool(const std::filesystem::path&)>& is_wanted);

// An entry may come from anyone, so a link or a pipe in it is not followed. Throws Error.
std::string read_entry_file(const std::filesystem::path& folder, const std::string& name);

// The start of a folder's name: letters, digits and single dashes, from the last part of each
// word's path.
std::string slug_of(const std::string& target);

}  // namespace sataudit::evidence
