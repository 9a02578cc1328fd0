#include "audit/judges/by_coq.hpp"

#include <fmt/format.h>

#include <mutex>
#include <set>

#include "evidence/coq.hpp"
#include "support/files.hpp"

namespace sataudit::audit {
namespace {

// Several claims may rest on one file, and Coq takes seconds, so a process checks each file once.
std::string check_once(const evidence::CoqFile& file, const Deadline& deadline) {
  static std::mutex mutex;
  static std::set<std::string> accepted;
  if (const std::lock_guard lock(mutex); accepted.contains(file.text)) return "";
  std::string problem = evidence::check_with_coq(file, deadline);
  const std::lock_guard lock(mutex);
  if (problem.empty()) accepted.insert(file.text);
  return problem;
}

}  // namespace

CoqAnswer ask_coq(const evidence::CoqFile& file, const std::string& name,
                  const std::string& statement, const Context& context) {
  std::string where;
  if (!context.theorems.empty()) {
    const std::filesystem::path path = context.theorems / evidence::coq_file_name(name);
    write_file(path, file.text);
    where =
        fmt::format(" The file is {}.", (path.parent_path().filename() / path.filename()).string());
  }
  if (!evidence::has_coq()) {
    return {
        false,
        fmt::format("Coq is not installed, so no proof was checked. With coqc on PATH, the audit "
                    "checks a proof that {}.{}",
                    statement, where)};
  }
  const std::string problem = check_once(file, context.deadline);
  if (!problem.empty()) return {false, fmt::format("Nothing is proved: {}.{}", problem, where)};
  return {true, fmt::format("Coq proves, without axioms, that {}.{}", statement, where)};
}

Ruling prove_sound(Ruling searched, const evidence::CoqAlgorithm& algorithm,
                   const std::string& statement, const Context& context) {
  if (searched.verdict != Verdict::supported) return searched;
  const CoqAnswer answer = ask_coq(evidence::state_soundness(algorithm),
                                   algorithm.module + "_sound", statement, context);
  if (answer.accepted) {
    searched.verdict = Verdict::proved;
    searched.range = ProvedRange(statement);
  }
  searched.evidence = answer.sentence + " " + searched.evidence;
  return searched;
}

}  // namespace sataudit::audit
