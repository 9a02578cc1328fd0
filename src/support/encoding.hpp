#pragma once

#include <string>

namespace sataudit {

// Turns a text file as people save it into UTF-8 with LF line ends. Reads UTF-16 and UTF-32 with or
// without a byte-order mark, and CRLF or CR line ends. Typographic minus signs become '-', no-break
// and other wide spaces become ' ', and zero-width characters go. Line numbers are kept.
std::string decode_text(std::string bytes);

}  // namespace sataudit
