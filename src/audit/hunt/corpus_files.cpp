// Each case of a file starts with a line "c case FAMILY OPTION...", and goes on as DIMACS or as a
// sequence of calls.
#include "audit/hunt/corpus_files.hpp"

#include <utility>

#include "cnf/dimacs.hpp"
#include "evidence/archive.hpp"
#include "evidence/entry.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view case_opening = "c case ";
constexpr const char* corpus_extension = ".cases";
// The longest cases that no hunt has had the time for are dropped past so many bytes.
constexpr std::size_t largest_corpus_file = 32 << 20;

std::vector<fs::path> listing_of(const fs::path& folder) {
  std::error_code missing;
  std::vector<fs::path> paths(fs::directory_iterator(folder, missing), {});
  std::ranges::sort(paths);
  return paths;
}

std::vector<fs::path> corpus_files_in(const fs::path& folder) {
  std::vector<fs::path> files = listing_of(folder);
  std::erase_if(files, [](const fs::path& each) {
    std::error_code ignored;
    return each.extension() != corpus_extension ||
           !fs::is_regular_file(fs::symlink_status(each, ignored));
  });
  return files;
}

std::string text_of(const KeptCase& kept) {
  const Case& input = kept.input;
  return fmt::format("{}{} {}\n{}", case_opening, search::families()[kept.plan.family].name,
                     join(input.options, " "),
                     input.calls.empty() ? to_dimacs(input.formula) : write_calls(input.calls));
}

KeptCase case_in(const std::string& text, const Target& target) {
  const std::size_t end = std::min(text.find('\n'), text.size());
  const auto words = split_words(std::string_view(text).substr(0, end));
  if (!text.starts_with(case_opening) || words.size() < 3)
    fail("a case does not start with a line '{}FAMILY'", case_opening);
  evidence::Finding stored{.options = {words.begin() + 3, words.end()}};
  if (detail::starts_as_calls(text)) {
    stored.internal.calls = parse_calls(text, "a case");
  } else {
    stored.formula = parse_dimacs(text, "a case", Strictness::exact).formula;
  }
  KeptCase kept{case_for(target, stored)};
  kept.plan = {static_cast<std::size_t>(&search::find_family(words[2]) - search::families().data()),
               kept.input.formula.variables()};
  return kept;
}

}  // namespace

void copy_corpora(const fs::path& from, const fs::path& to) {
  for (const fs::path& folder : listing_of(corpus_folder(from))) {
    for (const fs::path& file : corpus_files_in(folder)) {
      const fs::path there = corpus_folder(to) / folder.filename() / file.filename();
      if (!fs::exists(there)) write_file(there, read_file(file));
    }
  }
}

CorpusFiles::CorpusFiles(const fs::path& folder, const Target& target,
                         std::function<void(const std::string&)> warn)
    : target_(target), warn_(std::move(warn)) {
  if (folder.empty()) return;
  folder_ = folder / (evidence::slug_of(target.name) + "cases");
  for (const fs::path& file : corpus_files_in(folder_)) {
    try {
      read(file);
    } catch (const Error& error) {
      // Another shard may just have replaced it.
      if (fs::exists(file)) warn_(fmt::format("{} is left out: {}", file.string(), error.what()));
    }
  }
  std::ranges::sort(waiting_, std::greater(), [](const std::string& each) {
    return std::pair(each.size(), std::string_view(each));
  });
  waiting_.erase(std::unique(waiting_.begin(), waiting_.end()), waiting_.end());
}

void CorpusFiles::read(const fs::path& file) {
  const std::string text = decode_text(read_file(file));
  std::vector<std::string> cases;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end =
        std::min(text.find(fmt::format("\n{}", case_opening), at), text.size() - 1) + 1;
    case_in(cases.emplace_back(text, at, end - at), target_);
    at = end;
  }
  std::ranges::move(cases, std::back_inserter(waiting_));
  replaced_.push_back(file);
}

std::optional<KeptCase> CorpusFiles::take(const std::function<bool(const KeptCase&)>& is_wanted) {
  const std::lock_guard lock(mutex_);
  while (!waiting_.empty()) {
    std::string text = std::move(waiting_.back());
    waiting_.pop_back();
    if (KeptCase kept = case_in(text, target_); is_wanted(kept)) return kept;
    unwanted_.push_back(std::move(text));
  }
  return std::nullopt;
}

void CorpusFiles::save(const Corpus& corpus) {
  if (folder_.empty() || corpus.empty()) return;
  std::string text;
  for (const auto& kept : corpus.all()) text += text_of(*kept);
  const std::lock_guard lock(mutex_);
  for (const auto* texts : {&waiting_, &unwanted_}) {
    for (auto each = texts->rbegin(); each != texts->rend(); ++each) {
      if (text.size() + each->size() < largest_corpus_file)
        text += each->ends_with('\n') ? *each : *each + "\n";
    }
  }
  const fs::path file =
      folder_ / fmt::format("{:016x}{}", std::hash<std::string>()(text), corpus_extension);
  try {
    write_file(file, text);
  } catch (const Error& error) {
    return warn_(fmt::format("the corpus could not be stored: {}", error.what()));
  }
  for (const fs::path& old : std::exchange(replaced_, {file})) {
    std::error_code gone_already;
    if (old != file) fs::remove(old, gone_already);
  }
}

}  // namespace sataudit::audit
