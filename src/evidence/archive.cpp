// An entry is written in a hidden folder and then renamed, which the file system does in one step
// and refuses if the name is taken. That is all the locking that several writers need.
#include "evidence/archive.hpp"

#include <algorithm>
#include <cctype>

#include "cnf/canonical.hpp"
#include "cnf/compact.hpp"
#include "evidence/diagnosis.hpp"
#include "evidence/entry.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/random.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

namespace fs = std::filesystem;

std::string entry_name(const Finding& finding) {
  const Formula used = compact(finding.formula).formula;
  // nauty takes exponential time on some parity formulas, so a large formula is only sorted.
  const bool small =
      used.variables() <= 40 && used.size() <= 1000 && used.literals().size() <= 3000;
  std::uint64_t key = (small ? canonicalise(used).formula : sorted(used)).hash();
  key = derive_seed(key, finding.target);
  for (const auto& [name, value] : finding.parameters)
    key = derive_seed(derive_seed(key, name), value);
  for (const std::string& word : finding.options) key = derive_seed(key, word);
  if (!finding.internal.calls.empty()) key = derive_seed(key, case_text(finding));
  if (!finding.input.empty()) key = derive_seed(key, finding.input);
  return fmt::format("{}{}-{}v{}c-{:010x}", slug_of(finding.target), name_of(finding.fault),
                     finding.formula.variables(), finding.formula.size(), key >> 24);
}

// Returns false if the name is taken.
bool create_entry(const fs::path& folder, const Finding& finding) {
  std::error_code error;
  if (fs::exists(folder, error)) return false;
  const TemporaryFolder draft(folder.parent_path(), ".draft-");
  const fs::path inner = draft.path() / "entry";
  const EntryText text = to_entry(finding);
  write_file(inner / "formula.cnf", text.formula);
  if (!text.certificate.empty()) write_file(inner / certificate_file(finding), text.certificate);
  for (const auto& [name, content] : text.extras) write_file(inner / name, content);
  write_file(inner / "finding.json", text.finding);
  fs::rename(inner, folder, error);
  if (error && !fs::exists(folder)) fail("{}: cannot write: {}", folder.string(), error.message());
  sync_folder(folder.parent_path());
  return !error;
}

// Adds to the old entry what the new finding shows beyond it.
void strengthen(Finding& old, const Finding& fresh) {
  Minimality& known = old.minimality;
  const Minimality& more = fresh.minimality;
  const bool proves = (more.fewest_variables && !known.fewest_variables) ||
                      (more.fewest_clauses && !known.fewest_clauses);
  const bool same = old.formula == fresh.formula;
  const bool shrunk = same && known.passes.empty() && !more.passes.empty();
  const bool likelier = same && fresh.probability && fresh.min_failure > old.min_failure;
  if (proves) {
    known.fewest_variables |= more.fewest_variables;
    known.fewest_clauses |= more.fewest_clauses;
    known.proved_by = more.proved_by;
    known.assuming = more.assuming;
  }
  if (shrunk || likelier) {
    known.passes = more.passes;
    known.cut_short = more.cut_short;
  }
  if (likelier) {
    old.min_failure = fresh.min_failure;
    old.probability = fresh.probability;
  }
  if (proves || shrunk || likelier) write_file(old.path / "finding.json", to_entry(old).finding);
  // The solver's lines may have moved since the entry was made.
  if (fresh.internal.diagnosis) {
    auto newer = std::make_shared<detail::Diagnosis>(*fresh.internal.diagnosis);
    std::tie(newer->change, newer->passing) =
        std::tie(old.internal.diagnosis->change, old.internal.diagnosis->passing);
    old.internal.diagnosis = std::move(newer);
    old.internal.place = fresh.internal.place;
  }
}

// A solver's command changes when its program is renamed or moved. The entry that it made under the
// old name is then not made again.
std::optional<fs::path> entry_under_another_name(const fs::path& archive, const Finding& finding) {
  const std::string size = fmt::format("-{}-{}v{}c-", name_of(finding.fault),
                                       finding.formula.variables(), finding.formula.size());
  std::error_code ignored;
  for (const fs::directory_entry& each : fs::directory_iterator(archive, ignored)) {
    if (each.path().filename().string().find(size) == std::string::npos) continue;
    try {
      const Finding old = load_entry(each.path());
      if (old.target != finding.target && old.kind == finding.kind &&
          std::tie(old.formula, old.options, old.input, old.internal.calls, old.signature) ==
              std::tie(finding.formula, finding.options, finding.input, finding.internal.calls,
                       finding.signature) &&
          !old.probability && !finding.probability && certificate_problem(old).empty())
        return each.path();
    } catch (const Error&) {
      continue;  // a damaged entry stands for nothing
    }
  }
  return std::nullopt;
}

}  // namespace

bool is_entry(const fs::path& folder) {
  std::error_code ignored;
  const auto has = [&](const char* name) {
    return fs::exists(fs::symlink_status(folder / name, ignored));
  };
  return has("finding.json") || (has("formula.cnf") && (has("proof.lrat") || has("model.txt")));
}

std::string slug_of(const std::string& target) {
  std::string slug;
  for (const std::string_view word : split_words(target)) {
    for (const char c : std::string(word.substr(word.rfind('/') + 1)) + " ") {
      if (std::isalnum(static_cast<unsigned char>(c)) != 0) {
        slug += c;
      } else if (!slug.empty() && !slug.ends_with('-')) {
        slug += '-';
      }
    }
  }
  if (slug.size() > 40) slug = slug.substr(0, 40) + "-";
  return slug.empty() ? "solver-" : lower_case(slug);
}

std::string read_entry_file(const fs::path& folder, const std::string& name) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(folder / name, ignored);
  if (!fs::is_regular_file(status))
    fail("{}: {}", name, fs::exists(status) ? "not a plain file" : "the file is missing");
  return read_file(folder / name);
}

Finding store(const fs::path& archive, Finding finding,
              const std::function<bool(const Finding&)>& still_fails) {
  make_folder(archive);
  const std::string name = entry_name(finding);
  if (capabilities_of(finding).separate_process && !fs::exists(archive / name)) {
    if (std::optional<fs::path> folder = entry_under_another_name(archive, finding)) {
      finding.path = std::move(*folder);
      return finding;
    }
  }
  for (int copy = 1;; ++copy) {
    finding.path = archive / (copy == 1 ? name : fmt::format("{}-{}", name, copy));
    if (create_entry(finding.path, finding)) return finding;
    std::optional<Finding> old;
    try {
      old = load_entry(finding.path);
    } catch (const Error&) {
      continue;
    }
    if (!certificate_problem(*old).empty() || old->bound != finding.bound) continue;
    if (old->formula != finding.formula && still_fails && !still_fails(*old)) continue;
    strengthen(*old, finding);
    return *old;
  }
}

void remove_entry(const fs::path& folder) {
  const TemporaryFolder bin(folder.parent_path(), ".draft-");
  std::error_code gone_already;
  fs::rename(folder, bin.path() / "entry", gone_already);
}

Finding load_entry(const fs::path& folder) {
  try {
    EntryText text{read_entry_file(folder, "finding.json"), read_entry_file(folder, "formula.cnf"),
                   ""};
    const std::string certificate = certificate_file(text.finding);
    if (!certificate.empty()) text.certificate = read_entry_file(folder, certificate);
    for (const std::string& name : extra_files(text.finding))
      text.extras[name] = read_entry_file(folder, name);
    Finding finding = from_entry(text);
    finding.path = folder;
    return finding;
  } catch (const Error& error) {
    throw Error((folder / "").string() + error.what());
  }
}

std::vector<fs::path> list_entries(const fs::path& folder) {
  return list_folders(folder, is_entry);
}

std::vector<fs::path> list_folders(const fs::path& folder,
                                   const std::function<bool(const fs::path&)>& is_wanted) {
  if (is_wanted(folder)) return {folder};
  std::vector<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    if (at->path().filename().string().starts_with('.') || at->is_symlink() || !at->is_directory())
      continue;
    for (fs::path& entry : list_folders(at->path(), is_wanted)) entries.push_back(std::move(entry));
  }
  if (error && fs::exists(folder)) fail("{}: cannot list: {}", folder.string(), error.message());
  std::ranges::sort(entries);
  return entries;
}

}  // namespace sataudit::evidence
