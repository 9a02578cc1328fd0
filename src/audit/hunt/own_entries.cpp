#include "audit/hunt/own_entries.hpp"

#include <algorithm>

#include "audit/examine/inquiry.hpp"
#include "evidence/archive.hpp"
#include "support/error.hpp"

namespace sataudit::audit {
namespace {

// The origin holds the seed and the number of the case, which no other shard has.
bool is_same_finding(const evidence::Finding& a, const evidence::Finding& b) {
  return a.target == b.target && a.fault == b.fault && a.formula == b.formula &&
         a.origin == b.origin && a.flaky == b.flaky &&
         a.minimality.cut_short == b.minimality.cut_short;
}

bool holds_one_of(const std::filesystem::path& folder,
                  const std::vector<evidence::Finding>& findings) {
  try {
    const evidence::Finding entry = evidence::load_entry(folder);
    return std::ranges::any_of(
        findings, [&](const evidence::Finding& each) { return is_same_finding(each, entry); });
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

OwnEntries::OwnEntries(Runner& runner, const std::vector<evidence::Finding>& resumed)
    : runner_(runner) {
  if (runner.options().archive.empty()) return;
  for (const std::filesystem::path& folder : evidence::list_entries(runner.options().archive))
    (!resumed.empty() && holds_one_of(folder, resumed) ? own_ : others_).insert(folder);
}

const std::vector<evidence::Finding>& OwnEntries::replace_by(
    const std::vector<evidence::Finding>& findings) {
  if (std::ranges::equal(findings, given_, is_same_finding)) return stored_;
  std::set<std::filesystem::path> beaten;
  for (const std::filesystem::path& folder : own_) {
    if (!holds_one_of(folder, findings)) beaten.insert(folder);
  }
  stored_.clear();
  for (const evidence::Finding& finding : findings) {
    evidence::Finding stored = archive_or_warn(runner_, finding);
    if (beaten.erase(stored.path) > 0) {  // the same formula up to renaming
      evidence::remove_entry(stored.path);
      stored = archive_or_warn(runner_, finding);
    }
    if (!stored.path.empty() && !others_.contains(stored.path) &&
        holds_one_of(stored.path, findings))
      own_.insert(stored.path);
    stored_.push_back(std::move(stored));
  }
  if (std::ranges::any_of(stored_, [](const evidence::Finding& each) { return each.path.empty(); }))
    beaten.clear();  // they are better than none
  for (const std::filesystem::path& folder : beaten) {
    evidence::remove_entry(folder);
    own_.erase(folder);
  }
  given_ = findings;
  return stored_;
}

}  // namespace sataudit::audit
