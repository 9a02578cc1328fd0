#include "audit/examine/warnings.hpp"

#include "cnf/dimacs.hpp"
#include "solver/external/endings.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

std::string quoted_or_stored(const Formula& formula, const std::filesystem::path& archive) {
  constexpr std::size_t longest_quote = 120;
  const std::string text = to_dimacs(formula);
  if (text.size() > longest_quote && !archive.empty()) {
    const std::filesystem::path file =
        archive.parent_path() / "warnings" / fmt::format("{:010x}.cnf", formula.hash() >> 24);
    try {
      write_file(file, text);
      return file.string();
    } catch (const Error& error) {
      return fmt::format("a formula of {} ({})", evidence::size_of(formula), error.what());
    }
  }
  return "'" + excerpt(substitute(trim(text), {{"\n", " "}}), 20 * longest_quote) + "'";
}

}  // namespace

void Warnings::add(const std::string& warning) {
  const std::lock_guard lock(mutex_);
  if (!plain_.insert(warning).second) return;
  // Some warnings end in a sample of the solver's output, of which there may be no end.
  constexpr std::size_t stem = 80;
  constexpr int most_alike = 3;
  int alike = 0;
  std::erase_if(plain_, [&](const std::string& each) {
    return each.compare(0, stem, warning, 0, stem) == 0 && ++alike > most_alike;
  });
}

void Warnings::add(const std::string& warning, const Case& input, const Target& target) {
  const std::size_t end = warning.find(at_step);
  if (end == warning.npos) return add(warning);
  // The proof is of the formula that the solver got.
  Example fresh{warning,
                target.takes(input.formula) ? input : input.with(target.fitted(input.formula))};
  const std::lock_guard lock(mutex_);
  Example& kept = of_steps_[warning.substr(0, end)];
  if (kept.warning.empty() || extent_of(fresh.input.formula) < extent_of(kept.input.formula))
    kept = std::move(fresh);
}

std::vector<std::string> Warnings::all(const std::filesystem::path& archive) const {
  const std::lock_guard lock(mutex_);
  std::vector<std::string> lines(plain_.begin(), plain_.end());
  for (const auto& [start, example] : of_steps_) {
    const Case& input = example.input;
    lines.push_back(fmt::format("{} on {}{}{}", example.warning,
                                quoted_or_stored(input.formula, archive),
                                input.options.empty() ? "" : " with ", join(input.options, " ")));
  }
  return lines;
}

}  // namespace sataudit::audit
