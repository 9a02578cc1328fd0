#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace sataudit {

// The bytes of a regular file or a pipe; "-" is standard input. Throws Error, also past 4 GiB.
std::string read_file(const std::filesystem::path& path);

// Replaces the file in one step, so that no reader sees a part of it. It is on the disk
// when this returns. Makes the folder if it is missing. Throws Error.
void write_file(const std::filesystem::path& path, std::string_view content);

// Waits until the names in the folder are on the disk. Throws Error.
void sync_folder(const std::filesystem::path& path);

// Makes the folder and its parents. Throws Error.
void make_folder(const std::filesystem::path& path);

// A new private folder, removed with its content at the end of the scope.
class TemporaryFolder {
 public:
  TemporaryFolder();  // in the system's temporary folder
  TemporaryFolder(const std::filesystem::path& parent, std::string_view prefix);
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace sataudit
