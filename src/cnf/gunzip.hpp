// gzip by zlib, since libarchive does not compare the checksum.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace sataudit {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

class Gunzip {
 public:
  // The bytes must outlive it.
  explicit Gunzip(std::string_view bytes);
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip();

  // The next block, which lasts until the next call. It is empty only at the end, when every
  // checksum has matched. Throws Error.
  std::string_view next();

 private:
  std::unique_ptr<z_stream_s> stream_;
  std::string_view rest_;
  std::string block_;
  bool ended_ = false;
};

}  // namespace sataudit
