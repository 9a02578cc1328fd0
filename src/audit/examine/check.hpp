// Compares a target with the oracle on the user's files.
#pragma once

#include "audit/examine/options.hpp"
#include "cnf/dimacs.hpp"

namespace sataudit::audit {

struct CheckedFile {
  std::string name;
  std::string error;  // if not empty, why it was not run or not judged
  int variables = 0;
  std::size_t clauses = 0;
  bool converted = false;
  std::optional<Answer> answer;  // if it was run
  std::optional<bool> satisfiable;
  std::optional<std::size_t> satisfied;  // clauses, by the best assignment of a run without a model
  std::optional<Fault> fault;            // of this one run
  std::optional<evidence::Finding> finding;
};

struct CheckResult : Result {
  std::vector<CheckedFile> files;  // their findings are in Result::findings too
};

// A bad file is recorded, and the rest still run. Throws Error if the target cannot start. An
// entry of an archive is run with its options, layout and calls.
CheckResult check(const Target& target, const std::vector<std::filesystem::path>& inputs,
                  Strictness strictness, const Options& options);

// The same for the entries under the folder, and nothing else. It stores nothing.
CheckResult replay(const Target& target, const std::filesystem::path& folder, Options options);

}  // namespace sataudit::audit
