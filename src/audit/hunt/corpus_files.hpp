// How a corpus lasts from one hunt to the next. Each solver has a folder, in which each hunt leaves
// one file in place of those that it has read. So shards need no lock, and joining corpora is
// copying files.
#pragma once

#include "audit/hunt/corpus.hpp"

namespace sataudit::audit {

// Where the corpora lie under --out.
inline std::filesystem::path corpus_folder(const std::filesystem::path& out) {
  return out / "corpus";
}

// Copies the corpora under one --out to another. Throws Error.
void copy_corpora(const std::filesystem::path& from, const std::filesystem::path& to);

class CorpusFiles {
 public:
  // Reads the target's files under `folder`, if that is not empty. A damaged file is left alone,
  // and `warn` is told. The target must outlive this object.
  CorpusFiles(const std::filesystem::path& folder, const Target& target,
              std::function<void(const std::string&)> warn);

  // Hands out the stored cases that `is_wanted`, the smallest first. Each has only the options that
  // could be drawn for the target. Thread-safe.
  std::optional<KeptCase> take(const std::function<bool(const KeptCase&)>& is_wanted);

  // Writes these cases, and the stored ones that have not been handed out.
  void save(const Corpus& corpus);

 private:
  void read(const std::filesystem::path& file);

  std::filesystem::path folder_;
  const Target& target_;
  std::function<void(const std::string&)> warn_;
  std::vector<std::filesystem::path> replaced_;  // by the next file that is written
  std::mutex mutex_;
  std::vector<std::string> waiting_;  // the texts of the stored cases, the shortest last
  std::vector<std::string> unwanted_;
};

}  // namespace sataudit::audit
