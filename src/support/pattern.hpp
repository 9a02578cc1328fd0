// A user's regular expression, in the ECMAScript syntax.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace sataudit {

class Pattern {
 public:
  // Throws Error, which names the pattern as `what`.
  Pattern(const std::string& expression, std::string_view what);

  struct Match {
    std::string_view whole;
    std::optional<std::string_view> group;  // the first
  };

  // The first match within the first 1000 bytes: the library's matcher recurses for each byte.
  std::optional<Match> search(std::string_view line) const;

 private:
  struct Compiled;
  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace sataudit
