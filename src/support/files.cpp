#include "support/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <random>
#include <system_error>

#include "support/error.hpp"

namespace sataudit {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_file_bytes = std::size_t{4} << 30;

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

std::string last_error() { return std::generic_category().message(errno); }

// A pipe, a device and some file systems have no disk to wait for.
bool sync_descriptor(int file) {
  return fsync(file) == 0 || errno == EINVAL || errno == ENOTSUP || errno == EROFS;
}

// A full disk or a quota may show only when the file is synced or closed, as on NFS.
bool write_directly(const fs::path& path, std::string_view content) {
  OpenFile file(std::fopen(path.c_str(), "wbe"), std::fclose);
  return file &&
         (content.empty() || std::fwrite(content.data(), content.size(), 1, file.get()) == 1) &&
         std::fflush(file.get()) == 0 && sync_descriptor(fileno(file.get())) &&
         std::fclose(file.release()) == 0;
}

fs::path system_temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  return chosen != nullptr && *chosen != 0 ? fs::absolute(chosen) : "/tmp";
}

}  // namespace

std::string read_file(const fs::path& path) {
  const OpenFile file(
      path == "-" ? fdopen(dup(STDIN_FILENO), "rb") : std::fopen(path.c_str(), "rbe"), std::fclose);
  if (!file) fail("{}: cannot open: {}", path.string(), last_error());
  std::error_code unknown;
  const std::uintmax_t size = path == "-" ? 0 : fs::file_size(path, unknown);
  if (!unknown && size > max_file_bytes) fail("{}: larger than 4 GiB", path.string());
  std::string content;
  if (!unknown) content.reserve(size);
  std::string block(1 << 16, 0);
  while (const std::size_t got = std::fread(block.data(), 1, block.size(), file.get())) {
    if (content.size() + got > max_file_bytes) fail("{}: larger than 4 GiB", path.string());
    content.append(block, 0, got);
  }
  if (std::ferror(file.get()) != 0) fail("{}: cannot read: {}", path.string(), last_error());
  return content;
}

void write_file(const fs::path& path, std::string_view content) {
  if (path.has_parent_path()) make_folder(path.parent_path());
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  if (fs::exists(status) && !fs::is_regular_file(status)) {  // a link, a pipe or a device stays one
    if (!write_directly(path, content)) fail("{}: cannot write: {}", path.string(), last_error());
    return;
  }
  const fs::path draft =
      path.parent_path() / fmt::format(".draft-{}-{:x}", getpid(), std::random_device()());
  if (!write_directly(draft, content) || std::rename(draft.c_str(), path.c_str()) != 0) {
    const std::string cause = last_error();
    fs::remove(draft, ignored);
    fail("{}: cannot write: {}", path.string(), cause);
  }
  sync_folder(path.parent_path());
}

void sync_folder(const fs::path& path) {
  const int folder = open(path.empty() ? "." : path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;  // one may be allowed to write in a folder and not to read it
  const std::string cause = sync_descriptor(folder) ? "" : last_error();
  close(folder);
  if (!cause.empty()) fail("{}: cannot write: {}", path.string(), cause);
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail("{}: cannot make this folder: {}", path.string(), error.message());
}

TemporaryFolder::TemporaryFolder() : TemporaryFolder(system_temporary_folder(), "sataudit-") {}

TemporaryFolder::TemporaryFolder(const fs::path& parent, std::string_view prefix) {
  std::string name = (parent / prefix).string() + "XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    fail("{}: cannot make a folder in it: {}", parent.string(), last_error());
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace sataudit
