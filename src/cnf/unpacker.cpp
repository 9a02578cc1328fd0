#include "cnf/unpacker.hpp"

#include <archive.h>
#include <archive_entry.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <clocale>
#include <filesystem>
#include <utility>

#include "cnf/dimacs.hpp"
#include "support/deadline.hpp"
#include "support/error.hpp"
#include "support/require.hpp"

namespace sataudit {
namespace {

// libarchive converts names to the thread's character set, and drops those that do not fit.
class InUtf8 {
 public:
  InUtf8() {
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    earlier_ = uselocale(utf8);
  }
  InUtf8(const InUtf8&) = delete;
  InUtf8& operator=(const InUtf8&) = delete;
  ~InUtf8() { uselocale(earlier_); }

 private:
  locale_t earlier_;
};

}  // namespace

// Reads gzip with zlib, because libarchive does not compare the checksum.
class Unpacker::Gunzip {
 public:
  explicit Gunzip(std::string_view bytes) : rest_(bytes), block_(1 << 16, 0) {
    constexpr int with_gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + with_gzip_header) != Z_OK) throw std::bad_alloc();
  }
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip() { inflateEnd(&stream_); }

  // The next block, which lasts until the next call. It is empty only at the end, when every
  // checksum has matched. Throws Error.
  std::string_view next() {
    stream_.next_out = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_out = static_cast<uInt>(block_.size());
    while (!ended_ && stream_.avail_out == block_.size()) {
      const auto offered = static_cast<uInt>(std::min<std::size_t>(rest_.size(), 1 << 30));
      stream_.next_in = reinterpret_cast<const Bytef*>(rest_.data());
      stream_.avail_in = offered;
      const int status = inflate(&stream_, Z_NO_FLUSH);
      rest_.remove_prefix(offered - stream_.avail_in);
      if (status == Z_OK) continue;
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      if (status != Z_STREAM_END) {
        const std::string_view cause = stream_.msg != nullptr ? stream_.msg : "it is cut short";
        throw Error(std::string(cause == "incorrect data check" ? "its checksum is wrong" : cause));
      }
      // Files may be joined end to end, and a tape pads the last with zeros.
      ended_ = rest_.find_first_not_of('\0') == rest_.npos;
      inflateReset(&stream_);
    }
    return std::string_view(block_).substr(0, block_.size() - stream_.avail_out);
  }

 private:
  z_stream stream_{};
  std::string_view rest_;
  std::string block_;
  bool ended_ = false;
};

Unpacker::~Unpacker() = default;

Unpacker::Unpacker(std::string_view bytes, std::string name, bool into_members)
    : bytes_(bytes),
      name_(std::move(name)),
      archive_(archive_read_new(), archive_read_free),
      is_checked_(!into_members) {
  for (const auto enable : {archive_read_support_filter_bzip2, archive_read_support_filter_xz,
                            archive_read_support_filter_zstd, archive_read_support_filter_compress,
                            archive_read_support_format_raw, archive_read_support_format_empty}) {
    enable(archive_.get());
  }
  if (into_members) {
    archive_read_support_format_tar(archive_.get());
    archive_read_support_format_zip(archive_.get());
  }
  const auto read_gzip = [](archive* /*reader*/, void* data, const void** start) -> la_ssize_t {
    auto& self = *static_cast<Unpacker*>(data);
    try {
      const std::string_view block = self.gunzip_->next();
      *start = block.data();
      return std::ssize(block);
    } catch (const std::exception& error) {  // it must not pass through C
      self.gunzip_error_ = message_of(error);
      return ARCHIVE_FATAL;
    }
  };
  if (bytes.starts_with("\x1f\x8b")) gunzip_ = std::make_unique<Gunzip>(bytes);
  const int status = gunzip_ ? archive_read_open(archive_.get(), this, nullptr, read_gzip, nullptr)
                             : archive_read_open_memory(archive_.get(), bytes.data(), bytes.size());
  if (status != ARCHIVE_OK) refuse();
}

bool Unpacker::next() {
  const InUtf8 in_utf8;
  while (true) {
    const int status = archive_read_next_header(archive_.get(), &entry_);
    if ((status != ARCHIVE_OK && status != ARCHIVE_WARN && status != ARCHIVE_EOF) ||
        !gunzip_error_.empty())
      refuse();
    if (status == ARCHIVE_EOF) return false;
    // The checksum of a compressed archive comes after all its members.
    if (has_members() && compressed() && !std::exchange(is_checked_, true)) check_stream();
    const char* path = archive_entry_pathname(entry_);
    member_ = path != nullptr ? path : "(unreadable name)";
    link_.reset();
    if (const char* hard = archive_entry_hardlink(entry_)) link_ = hard;
    if (const char* soft = archive_entry_symlink(entry_))
      link_ = std::filesystem::path(member_).parent_path() / soft;
    if (link_ || archive_entry_filetype(entry_) == AE_IFREG) return true;
  }
}

bool Unpacker::has_members() const {
  const int format = archive_format(archive_.get());
  return format != ARCHIVE_FORMAT_RAW && format != ARCHIVE_FORMAT_EMPTY;
}

bool Unpacker::compressed() const { return gunzip_ || archive_filter_count(archive_.get()) > 1; }

std::string Unpacker::content() {
  constexpr std::size_t large = 128 << 20;
  SATAUDIT_REQUIRE(entry_ != nullptr);
  require_size(static_cast<std::size_t>(archive_entry_size(entry_)));
  std::string content;
  pour([&](std::string_view block) {
    // A stream does not state its size. A large one is measured first, without being kept.
    if (!has_members() && content.size() < large && content.size() + block.size() >= large)
      content.reserve(check_stream());
    require_size(content.size() + block.size());
    content += block;
  });
  return content;
}

void Unpacker::refuse() const {
  const char* cause =
      gunzip_error_.empty() ? archive_error_string(archive_.get()) : gunzip_error_.c_str();
  fail("{}: cannot unpack: {}", name_, cause != nullptr ? cause : "it is damaged or cut short");
}

void Unpacker::require_size(std::size_t size) const {
  if (size > limits::unpacked_bytes)
    fail("{}: unpacks past the limit of {} GiB", name_, limits::unpacked_bytes >> 30);
}

// A file may be several streams in a row, and libarchive stops in silence at one whose start is
// damaged.
void Unpacker::require_clean_end() {
  if (!gunzip_error_.empty()) refuse();
  const auto used = static_cast<std::size_t>(archive_filter_bytes(archive_.get(), -1));
  if (!gunzip_ && bytes_.find_first_not_of('\0', used) != bytes_.npos)
    fail("{}: cannot unpack: it is damaged after byte {}", name_, used);
}

std::size_t Unpacker::pour(const std::function<void(std::string_view)>& take) {
  std::string block(1 << 16, 0);
  std::size_t total = 0;
  while (const auto got = archive_read_data(archive_.get(), block.data(), block.size())) {
    if (got < 0) refuse();
    Deadline().check();
    total += got;
    take(std::string_view(block).substr(0, got));
  }
  if (!has_members()) require_clean_end();
  return total;
}

// Reads the whole stream once more, and returns its size. Only an archive may pass the limit.
std::size_t Unpacker::check_stream() const {
  Unpacker stream(bytes_, name_, false);
  if (!stream.next()) return 0;
  std::size_t size = 0;
  return stream.pour([&](std::string_view block) {
    if (!has_members()) require_size(size += block.size());
  });
}

}  // namespace sataudit
