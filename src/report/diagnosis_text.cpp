#include "report/diagnosis_text.hpp"

#include "evidence/diagnosis.hpp"
#include "solver/external/count/reached_lines.hpp"
#include "support/text.hpp"

namespace sataudit::report {

std::vector<Listing> diagnosis_listings(const evidence::Finding& finding) {
  constexpr std::size_t most_frames = 8;
  if (!finding.internal.diagnosis) return {};
  const detail::Diagnosis& known = *finding.internal.diagnosis;
  std::vector<Listing> listings;
  if (!known.stack.empty()) {
    Listing& stack = listings.emplace_back(Listing{"The stack of the crash:"});
    for (const SourceLine& frame : known.stack) stack.lines.push_back(describe(frame));
    if (stack.lines.size() > most_frames)
      stack.lines.erase(stack.lines.begin() + most_frames - 1, stack.lines.end() - 1)
          ->insert(0, "... ");
  }
  const auto is_on_stack = [&](const SourceLine& line) {
    return std::ranges::count(known.stack, line) > 0;
  };
  if (!std::ranges::all_of(known.blame, is_on_stack)) {
    Listing& blame = listings.emplace_back(
        Listing{finding.fault == Fault::timeout
                    ? "A hint: the run spends its time on these lines."
                    : "A hint: these lines best tell the runs that fail from those that pass."});
    for (const SourceLine& line : known.blame) blame.lines.push_back(describe(line));
  }
  if (!known.passing.empty()) {
    Listing& passing = listings.emplace_back(Listing{"It passes " + known.change + "."});
    if (!finding.path.empty()) passing.lines = {(finding.path / passing_file(finding)).string()};
  }
  return listings;
}

std::string lines_sentence(const audit::Coverage& coverage) {
  constexpr std::size_t most_functions = 5;
  if (!coverage.internal) return "";
  const detail::ReachedLines& lines = *coverage.internal;
  std::string text =
      fmt::format("The hunt reached {} of the solver's {} ({}%).", with_commas(lines.reached()),
                  count_of(lines.total(), "line"), 100 * lines.reached() / lines.total());
  std::vector<std::string> functions;
  for (const auto& [start, size, cases] : lines.never_entered(most_functions))
    functions.push_back(fmt::format("{} ({}, {})", excerpt(start.function),
                                    describe(SourceLine{start.file, start.line}),
                                    count_of(size, "line")));
  return functions.empty()
             ? text
             : text + " The largest functions that it never entered: " + join(functions, ", ") +
                   ".";
}

}  // namespace sataudit::report
