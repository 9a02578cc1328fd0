// The warnings of many runs, each once. One about a step of a proof is of no use without its
// formula, so the smallest case that has shown it is kept.
#pragma once

#include <map>
#include <mutex>
#include <set>

#include "audit/examine/case.hpp"

namespace sataudit::audit {

// Thread-safe.
class Warnings {
 public:
  void add(const std::string& warning);
  // For one of Outcome::warnings.
  void add(const std::string& warning, const Case& input, const Target& target);

  // A formula that is too long to quote is written beside the archive, if there is one.
  std::vector<std::string> all(const std::filesystem::path& archive) const;

 private:
  struct Example {
    std::string warning;
    Case input;
  };

  mutable std::mutex mutex_;
  std::set<std::string> plain_;
  std::map<std::string, Example> of_steps_;  // by the words before the step
};

}  // namespace sataudit::audit
