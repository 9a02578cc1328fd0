// JSON, for the few source files that read or write it: the library is slow to compile.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace sataudit {

using Json = nlohmann::ordered_json;

// Indented and ended with a line break. Bytes that are not UTF-8 are replaced.
std::string to_text(const Json& value);

// Throws Error with a message that starts with `name`.
Json parse_json(std::string_view text, std::string_view name);

// Throws Error unless the object has "format": 1, the only format so far.
void require_format(const Json& json, std::string_view name);

// The library's message without its error code.
std::string cause_of(const Json::exception& error);

}  // namespace sataudit
