#include "cnf/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "support/text.hpp"

namespace sataudit {
namespace {

constexpr std::size_t long_line = 1000;  // bytes; buffers of 1,024 and 4,096 are common

class Typist {
 public:
  Typist(const Formula& formula, const Layout& layout)
      : layout_(layout), gap_(has("tabs") ? "\t" : " ") {
    if (has("comment")) comment("c a comment\nc");
    if (has("long-comment")) comment("c" + std::string(5 * long_line, '-') + " 1 0");
    if (has("header-in-comment")) comment("c it was p cnf 9 9");
    if (!has("no-header")) {
      text_ += fmt::format("p{0}cnf{0}{1}{0}{2}", has("padded-header") ? "  " : " ",
                           formula.variables(), formula.size() + (has("header-count") ? 2 : 0));
      end_line();
    }
    for (std::size_t i = 0; i < formula.size(); ++i) add(formula[i], i, i + 1 == formula.size());
    if (has("mid-comment")) comment("c the end");
    if (has("percent")) comment("%\n0");
    if (has("trailing-blank")) comment("");
    if (has("no-final-newline") && !text_.empty()) text_.pop_back();
  }

  std::string text() const { return has("crlf") ? substitute(text_, {{"\n", "\r\n"}}) : text_; }

 private:
  bool has(std::string_view trait) const {
    return std::ranges::find(layout_, trait) != layout_.end();
  }
  void comment(const std::string& lines) { text_ += lines + "\n"; }
  void end_line() { text_ += has("trailing-space") ? " \n" : "\n"; }

  void add(Clause clause, std::size_t index, bool is_last) {
    if (text_.empty() || text_.back() == '\n') {
      if (has("blank-line") && index % 4 == 0) comment("");
      if (has("mid-comment") && index % 4 == 0) comment("c 1 0");
      if (has("indent")) text_ += "  ";
    }
    for (std::size_t i = 0; i < clause.size(); ++i) {
      text_ += std::to_string(clause[i].dimacs());
      text_ += has("across-lines") && i % 2 == 0 ? "\n" : gap_;
    }
    if (!(is_last && has("missing-0") && !clause.empty())) {
      text_ += "0";
    } else {
      text_.pop_back();
    }
    if (has("shared-line") && index % 3 != 2 && !is_last) {
      text_ += gap_;
    } else {
      end_line();
    }
  }

  const Layout& layout_;
  const char* gap_;
  std::string text_;
};

}  // namespace

const Layout& well_formed_traits() {
  static const Layout all{"comment",       "long-comment",    "header-in-comment",
                          "mid-comment",   "blank-line",      "trailing-blank",
                          "tabs",          "indent",          "trailing-space",
                          "padded-header", "across-lines",    "shared-line",
                          "crlf",          "no-final-newline"};
  return all;
}

std::string lay_out(const Formula& formula, const Layout& layout) {
  return Typist(formula, layout).text();
}

Layout layout_of(std::string_view text, const Formula& formula) {
  std::set<std::string> traits;
  const auto note = [&](bool holds, const char* trait) {
    if (holds) traits.emplace(trait);
  };
  note(!text.ends_with('\n'), "no-final-newline");
  bool has_header = false;
  bool after_blank = false;
  bool is_open = false;
  for (std::string_view line :
       split(text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0)), '\n')) {
    note(line.ends_with('\r'), "crlf");
    if (line.ends_with('\r')) line.remove_suffix(1);
    const std::vector<std::string_view> words = split_words(line);
    note(std::exchange(after_blank, words.empty()) && !words.empty(), "blank-line");
    if (words.empty()) continue;
    if (words[0].starts_with('%')) {
      note(true, "percent");
      break;
    }
    if (words[0].starts_with('c')) {
      note(true, has_header ? "mid-comment" : "comment");
      note(line.size() > long_line, "long-comment");
      note(line.find("p cnf") != line.npos, "header-in-comment");
      continue;
    }
    note(line.find('\t') != line.npos, "tabs");
    note(line.front() == ' ', "indent");
    note(line.back() == ' ', "trailing-space");
    if (words[0] == "p") {
      has_header = true;
      note(trim(line).find("  ") != line.npos, "padded-header");
      note(parse_count(words.back()) != formula.size(), "header-count");
      continue;
    }
    note(is_open, "across-lines");
    note(std::find(words.begin(), words.end() - 1, "0") != words.end() - 1, "shared-line");
    is_open = words.back() != "0";
  }
  note(after_blank, "trailing-blank");
  note(is_open, "missing-0");
  note(!has_header, "no-header");
  return {traits.begin(), traits.end()};
}

}  // namespace sataudit
