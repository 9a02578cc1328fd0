#include "evidence/coq.hpp"

#include <algorithm>

#include "support/command_words.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

// What `Print Assumptions` says of a theorem that has none.
constexpr std::string_view no_assumptions = "Closed under the global context";

// The start of Coq's complaint, on one line.
std::string coq_complaint(std::string_view output) {
  if (const std::size_t start = output.rfind("Error:"); start != output.npos) {
    output.remove_prefix(start);
  }
  const std::vector<std::string_view> words = split_words(output);
  return excerpt(join({words.begin(), words.end()}, " "), 160);
}

}  // namespace

bool has_coq() { return !find_program("coqc").empty(); }

void require_coq() {
  if (has_coq()) return;
  fail(
      "--coq needs Coq, and coqc is not on PATH. Install it, on Debian or Ubuntu with `sudo apt "
      "install coq`, or leave out --coq");
}

std::string check_with_coq(const CoqFile& file, const Deadline& deadline) {
  require_coq();
  const TemporaryFolder folder;
  write_file(folder.path() / "Entry.v", file.text);
  // -q leaves out the user's start-up file.
  const ProgramRun run = run_program(
      {.words = {std::filesystem::absolute(find_program("coqc")), "-q", "-noglob", "Entry.v"},
       .folder = folder.path()},
      deadline);
  if (run.exit.signal != 0) return fmt::format("coqc ended on signal {}", run.exit.signal);

  // Coq stops at the first theorem that it cannot prove, and has reported on those before it.
  const auto closed =
      static_cast<std::size_t>(std::ranges::count(split(run.output, '\n'), no_assumptions));
  if (run.exit.status != 0) {
    return fmt::format("Coq does not accept {} ({})",
                       closed < file.theorems.size() ? file.theorems[closed] : "the file",
                       coq_complaint(run.output));
  }
  if (closed != file.theorems.size()) {
    return fmt::format("Coq finds only {} of {} free of assumptions", closed,
                       count_of(file.theorems.size(), "theorem"));
  }
  return "";
}

std::string coq_file_name(std::string_view name) {
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::string result = name.empty() || !is_letter(name.front()) ? "entry_" : "";
  for (const char c : name) result += is_letter(c) || (c >= '0' && c <= '9') ? c : '_';
  return result + ".v";
}

}  // namespace sataudit::evidence
