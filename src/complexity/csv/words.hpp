// A header or a cell as its words, whatever their case and whatever joins them: "CPUTime (s)" and
// "cpu_time_s" are the same.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sataudit::complexity {

// A `list` is written in small letters without spaces, as in "cputime|walltime".
class Words {
 public:
  explicit Words(std::string_view text);

  const std::vector<std::string>& each() const { return words_; }
  std::string joined() const;

  // Whether all the words together are an entry.
  bool are(std::string_view list) const;
  // Whether some words in a row are. One letter is too little to go on within a longer text, such
  // as "n conflicts".
  bool hold(std::string_view list) const;

 private:
  std::vector<std::string> words_;
};

}  // namespace sataudit::complexity
