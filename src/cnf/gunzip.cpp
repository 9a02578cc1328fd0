#include "cnf/gunzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

#include "support/error.hpp"

namespace sataudit {

Gunzip::Gunzip(std::string_view bytes)
    : stream_(std::make_unique<z_stream>()), rest_(bytes), block_(1 << 16, 0) {
  constexpr int with_gzip_header = 16;
  if (inflateInit2(stream_.get(), MAX_WBITS + with_gzip_header) != Z_OK) throw std::bad_alloc();
}

Gunzip::~Gunzip() { inflateEnd(stream_.get()); }

std::string_view Gunzip::next() {
  z_stream& stream = *stream_;
  stream.next_out = reinterpret_cast<Bytef*>(block_.data());
  stream.avail_out = static_cast<uInt>(block_.size());
  while (!ended_ && stream.avail_out == block_.size()) {
    const auto offered = static_cast<uInt>(std::min<std::size_t>(rest_.size(), 1 << 30));
    stream.next_in = reinterpret_cast<const Bytef*>(rest_.data());
    stream.avail_in = offered;
    const int status = inflate(&stream, Z_NO_FLUSH);
    rest_.remove_prefix(offered - stream.avail_in);
    if (status == Z_OK) continue;
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_STREAM_END) {
      const std::string_view cause = stream.msg != nullptr ? stream.msg : "it is cut short";
      throw Error(std::string(cause == "incorrect data check" ? "its checksum is wrong" : cause));
    }
    // Files may be joined end to end, and a tape pads the last with zeros.
    ended_ = rest_.find_first_not_of('\0') == rest_.npos;
    inflateReset(&stream);
  }
  return std::string_view(block_).substr(0, block_.size() - stream.avail_out);
}

}  // namespace sataudit
