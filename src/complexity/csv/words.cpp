#include "complexity/csv/words.hpp"

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t most_words_in_a_keyword =
    4;  // so that a long cell is searched in linear time

bool is_keyword(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (std::size_t at = 0; (at = list.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == '|') && (end == list.size() || list[end] == '|')) return true;
  }
  return false;
}

}  // namespace

Words::Words(std::string_view text) {
  const auto small = [](char c) { return (c >= 'a' && c <= 'z') || (c & 0x80) != 0; };
  const auto capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  bool within = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    const bool letter = small(c) || capital(c) || (c >= '0' && c <= '9');
    const bool opens =
        capital(c) && i > 0 && (small(text[i - 1]) || (i + 1 < text.size() && small(text[i + 1])));
    if (letter && (opens || !within)) words_.emplace_back();
    if (letter) words_.back() += capital(c) ? static_cast<char>(c - 'A' + 'a') : c;
    within = letter;
  }
}

bool Words::are(std::string_view list) const { return is_keyword(join(words_, ""), list); }

bool Words::hold(std::string_view list) const {
  for (std::size_t first = 0; first < words_.size(); ++first) {
    std::string run;
    for (std::size_t i = first; i < words_.size() && i < first + most_words_in_a_keyword; ++i) {
      run += words_[i];
      if (run.size() > 1 && is_keyword(run, list)) return true;
    }
  }
  return are(list);
}

}  // namespace sataudit::complexity
