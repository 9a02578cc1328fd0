#include "support/json.hpp"

#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {

std::string to_text(const Json& value) {
  return value.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json parse_json(std::string_view text, std::string_view name) {
  if (text.starts_with("\xff\xfe") || text.starts_with("\xfe\xff")) {  // saved again as UTF-16
    return parse_json(" " + decode_text(std::string(text)), name);
  }
  constexpr int deepest = 32;
  const auto limit_depth = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > deepest) fail("{}: nested more than {} deep", name, deepest);
    return true;
  };
  try {
    return Json::parse(text, limit_depth);
  } catch (const Json::exception& error) {
    fail("{}: not JSON: {}", name, cause_of(error));
  }
}

void require_format(const Json& json, std::string_view name) {
  if (!json.is_object() || !json.contains("format")) fail("{}: it has no \"format\"", name);
  if (json.at("format") != 1) {
    fail("{}: it has format {}, and this version of sataudit reads format 1", name,
         excerpt(json.at("format").dump()));
  }
}

std::string cause_of(const Json::exception& error) {
  const std::string_view message = error.what();
  return excerpt(message.substr(message.find(' ') + 1), 160);
}

}  // namespace sataudit
