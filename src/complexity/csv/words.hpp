// Compares a header or a cell with a list of keywords, ignoring case and punctuation, so that
// "CPUTime (s)" and "cpu_time_s" match the same keywords.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sataudit::complexity {

// A `list` of keywords is in lower case and has no spaces, as in "cputime|walltime".
class Words {
 public:
  explicit Words(std::string_view text);

  const std::vector<std::string>& each() const { return words_; }
  // Whether all the words, joined, are a keyword.
  bool are(std::string_view list) const;
  // Whether some consecutive words, joined, are a keyword. A single letter counts only if it is the
  // whole text, since "n conflicts" is not a column of n.
  bool hold(std::string_view list) const;

 private:
  std::vector<std::string> words_;
};

}  // namespace sataudit::complexity
