#include "support/command_words.hpp"

#include <unistd.h>

#include <cstdlib>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {

std::vector<std::string> split_command(std::string_view line) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (quote != '\'' && line.substr(at).starts_with("\\\n")) {  // the line goes on
      ++at;
      continue;
    }
    if (quote == 0 && (c == ' ' || c == '\t' || c == '\n' || c == '\r')) {
      in_word = false;
      continue;
    }
    const bool redirects = c == '|' || c == '<' || c == '>' || c == '&' || c == ';';
    if (quote == 0 && (!in_word ? redirects : c == '>' && words.back() == "2")) {
      fail(
          "the command is run with no shell, so '{}' cannot work in it. Use one, as in: "
          "sh -c 'PROGRAM \"$1\" | FILTER' sh {{}}",
          c);
    }
    if (!in_word) words.emplace_back();
    in_word = true;
    const char next = at + 1 < line.size() ? line[at + 1] : '\0';
    if (quote != 0 && c == quote) {
      quote = 0;
    } else if (quote == 0 && (c == '\'' || c == '"')) {
      quote = c;
    } else if (c == '\\' && next != 0 &&
               (quote == 0 ||
                (quote == '"' && std::string_view("\"\\$`").find(next) != line.npos))) {
      words.back() += line[++at];
    } else {
      words.back() += c;
    }
  }
  if (quote != 0) fail("the command has an unclosed {} quote", quote);
  if (words.empty() || words[0].empty()) fail("the command is empty");
  return words;
}

std::filesystem::path find_program(const std::string& name) {
  std::error_code ignored;
  if (name.find('/') != std::string::npos) {
    return std::filesystem::exists(name, ignored) ? std::filesystem::absolute(name) : "";
  }
  const char* const folders = std::getenv("PATH");
  for (const std::string_view folder : split(folders != nullptr ? folders : "/usr/bin:/bin", ':')) {
    const std::filesystem::path path = std::filesystem::path(folder) / name;
    if (access(path.c_str(), X_OK) == 0 && std::filesystem::is_regular_file(path, ignored)) {
      return std::filesystem::absolute(path);
    }
  }
  return {};
}

}  // namespace sataudit
