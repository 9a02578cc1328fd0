#include "support/encoding.hpp"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <optional>
#include <string_view>

namespace sataudit {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

// Without a mark, the zero bytes around the first characters, which are ASCII, tell the encoding.
std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xff\xfe")) return WideEncoding{2, false};
  if (bytes.starts_with("\xfe\xff")) return WideEncoding{2, true};
  std::string zeros;
  for (const char c : bytes.substr(0, 4)) zeros += c == 0 ? '0' : 'x';
  if (zeros == "x0x0") return WideEncoding{2, false};
  if (zeros == "0x0x") return WideEncoding{2, true};
  if (zeros == "x000") return WideEncoding{4, false};
  if (zeros == "000x") return WideEncoding{4, true};
  return std::nullopt;
}

std::string narrow(std::string_view bytes, WideEncoding encoding) {
  const auto unit = [&](std::size_t at) {
    unsigned code = 0;
    for (std::size_t i = 0; i < encoding.width && at + i < bytes.size(); ++i) {
      const std::size_t place = encoding.big_endian ? encoding.width - 1 - i : i;
      code |= unsigned{static_cast<unsigned char>(bytes[at + i])} << (8 * place);
    }
    return code;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
    unsigned code = unit(at);
    if (encoding.width == 2 && code >> 10 == 0x36 && unit(at + 2) >> 10 == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit(at) & 0x3ff));
    }
    namespace utf = boost::locale::utf;
    utf::utf_traits<char>::encode(utf::is_valid_codepoint(code) ? code : 0xfffd,
                                  std::back_inserter(text));
  }
  return text;
}

struct Replacement {
  std::string_view from;
  std::string_view to;
};

constexpr std::array<Replacement, 18> replacements{{{"\r\r\n", "\n"},
                                                    {"\r\n", "\n"},
                                                    {"\r", "\n"},
                                                    {"\ufeff", ""},
                                                    {"\u200b", ""},
                                                    {"\u2060", ""},
                                                    {"\u00a0", " "},
                                                    {"\u2002", " "},
                                                    {"\u2003", " "},
                                                    {"\u2007", " "},
                                                    {"\u2009", " "},
                                                    {"\u202f", " "},
                                                    {"\u3000", " "},
                                                    {"\u2212", "-"},
                                                    {"\u2010", "-"},
                                                    {"\u2011", "-"},
                                                    {"\u2012", "-"},
                                                    {"\u2013", "-"}}};

bool is_plain(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80 && text.find('\r') == std::string_view::npos;
}

}  // namespace

std::string decode_text(std::string bytes) {
  if (const auto encoding = wide_encoding(bytes)) bytes = narrow(bytes, *encoding);
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // the end-of-file mark of DOS editors
  if (is_plain(bytes)) return bytes;
  std::size_t written = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    std::string_view to = std::string_view(bytes).substr(at, 1);
    std::size_t consumed = 1;
    if (bytes[at] == '\r' || static_cast<unsigned char>(bytes[at]) >= 0x80) {
      const std::string_view rest = std::string_view(bytes).substr(at);
      const auto* match = std::ranges::find_if(
          replacements, [&](const Replacement& each) { return rest.starts_with(each.from); });
      if (match != replacements.end()) {
        to = match->to;
        consumed = match->from.size();
      }
    }
    if (!to.empty()) bytes[written++] = to[0];
    at += consumed;
  }
  bytes.resize(written);
  return bytes;
}

}  // namespace sataudit
