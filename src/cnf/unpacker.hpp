// Reads compressed files and archives, in memory only: nothing is ever unpacked onto the disk.
// Nothing is handed over before the checksums that cover it have matched.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct archive;
struct archive_entry;

namespace sataudit {

// The constructor, next() and content() throw Error, which names the file, or Expired.
class Unpacker {
 public:
  // The bytes must outlive the Unpacker.
  Unpacker(std::string_view bytes, std::string name) : Unpacker(bytes, std::move(name), true) {}
  ~Unpacker();

  // Moves to the next file or link. Input that is not an archive counts as one file.
  bool next();

  // These describe the file that next() has moved to.
  bool has_members() const;
  bool compressed() const;
  const std::string& member() const { return member_; }
  // For a link, the path within the archive that it leads to.
  const std::optional<std::string>& link() const { return link_; }
  std::string content();

 private:
  class Gunzip;

  Unpacker(std::string_view bytes, std::string name, bool into_members);

  [[noreturn]] void refuse() const;
  void require_size(std::size_t size) const;
  void require_clean_end();
  std::size_t pour(const std::function<void(std::string_view)>& take);
  std::size_t check_stream() const;

  std::string_view bytes_;
  std::string name_;
  std::unique_ptr<Gunzip> gunzip_;
  std::string gunzip_error_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  archive_entry* entry_ = nullptr;
  std::string member_;
  std::optional<std::string> link_;
  bool is_checked_;
};

}  // namespace sataudit
