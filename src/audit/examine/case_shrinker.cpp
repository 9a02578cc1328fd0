#include "audit/examine/case_shrinker.hpp"

#include "search/shrink/call_passes.hpp"

namespace sataudit::audit {

ShrunkCase shrink_case(const Case& start, const CasePredicate& holds, search::ShrinkOptions options,
                       const std::function<void(const Case&)>& on_step) {
  ShrunkCase result{start};
  Case& current = result.smaller;
  current.text.clear();
  try {
    if (!start.text.empty() && !holds(current)) return {start};
  } catch (const Expired&) {
    return {start};
  }
  const auto drops_an_option = [&] {
    const std::size_t before = current.options.size();
    for (auto* words : {&current.options, &current.layout}) {
      shrink_words(*words, [&] {
        ++result.tests;
        return holds(current);
      });
    }
    return current.options.size() < before;
  };
  options.progress = [&](const Formula& each) { on_step(current.with(each)); };
  // Fewer options make for a simpler run, and a smaller formula may then need still fewer.
  drops_an_option();
  do {
    if (!current.calls.empty()) {
      search::ShrunkCalls shrunk = search::shrink_calls(
          current.calls, [&](const Calls& each) { return holds(current.with(each)); }, options,
          [&](const Calls& each) { on_step(current.with(each)); });
      current = current.with(std::move(shrunk.calls));
      result.minimal = shrunk.minimal;
      result.tests += shrunk.tests;
      continue;
    }
    search::Shrunk shrunk = search::shrink(
        current.formula, [&](const Formula& each) { return holds(current.with(each)); }, options);
    current.formula = std::move(shrunk.formula);
    result.minimal = shrunk.minimal;
    result.tests += shrunk.tests;
  } while (drops_an_option());
  return result;
}

void shrink_words(std::vector<std::string>& words, const std::function<bool()>& holds) {
  for (auto length = std::ssize(words); length > 0; length = length > 1 ? (length + 1) / 2 : 0) {
    for (std::ptrdiff_t first = 0; first < std::ssize(words);) {
      std::vector<std::string> before = words;
      words.erase(words.begin() + first,
                  words.begin() + std::min(first + length, std::ssize(words)));
      bool is_kept = false;
      try {
        is_kept = holds();
      } catch (const Expired&) {
        words = std::move(before);
        return;
      }
      if (is_kept) continue;
      words = std::move(before);
      first += length;
    }
  }
}

}  // namespace sataudit::audit
