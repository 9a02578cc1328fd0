// A hunt archives its findings as it goes, so that a kill loses none. When it beats one, it removes
// the entry again, but never an entry that another run has written.
#pragma once

#include <filesystem>
#include <set>
#include <vector>

#include "audit/examine/runner.hpp"
#include "evidence/finding.hpp"

namespace sataudit::audit {

class OwnEntries {
 public:
  // The runner must outlive it. `resumed` are the findings of earlier runs of the same shard.
  OwnEntries(Runner& runner, const std::vector<evidence::Finding>& resumed);

  // Makes these the hunt's entries, and returns them as they are stored.
  const std::vector<evidence::Finding>& replace_by(const std::vector<evidence::Finding>& findings);

 private:
  Runner& runner_;
  std::set<std::filesystem::path> others_;  // that were there before
  std::set<std::filesystem::path> own_;
  std::vector<evidence::Finding> given_;  // in the last call
  std::vector<evidence::Finding> stored_;
};

}  // namespace sataudit::audit
