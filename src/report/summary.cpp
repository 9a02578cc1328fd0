#include "report/summary.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <array>

#include "audit/examine/inquiry.hpp"
#include "evidence/diagnosis.hpp"
#include "evidence/entry.hpp"
#include "report/diagnosis_text.hpp"
#include "report/terminal.hpp"
#include "search/generate/family.hpp"
#include "solver/controls/consistency.hpp"
#include "solver/external/build_flags.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

std::string indented(std::string_view text, std::size_t most_lines) {
  std::string result;
  for (const std::string_view whole : last_lines(text, most_lines)) {
    std::string line(whole.substr(0, 200));
    std::ranges::replace(line, '\t', ' ');
    result += "    " + printable(line) + "\n";
  }
  return result;
}

std::string closing_line(const audit::Result& result) {
  std::string text = result.interrupted ? "Interrupted; what was found until then is kept.\n" : "";
  if (!result.findings.empty())
    return text + paint(count_of(result.findings.size(), "finding") + ".", Colour::red) + "\n";
  if (result.cases == 0) return text + "No case was run.\n";
  if (!result.conclusive()) return text + paint(doubt_line(result), Colour::yellow) + "\n";
  return text + paint("No fault found.", Colour::green) + "\n";
}

// A solver that gives no answer may only have been described wrongly.
std::string setup_hints(const Target& target, const audit::Result& result) {
  const Capabilities can = capabilities_of(target);
  if (!can.separate_process) return "";
  const auto any = [&](const auto& holds) { return std::ranges::any_of(result.findings, holds); };
  std::string text;
  const bool has_answered = result.answers.unknown < result.cases;
  if (can.prints_answers && any([](const evidence::Finding& each) { return each.flaky; })) {
    text +=
        "Copies of the solver that share a file can cause flaky faults; --jobs 1 rules that out.\n";
  }
  if (result.cases >= 30 && !result.findings.empty() && result.answers.unknown == 0 &&
      std::min(result.answers.sat, result.answers.unsat) == 0)
    text += "The solver gave the same answer to every formula, so the fault is no corner case.\n";
  if (can.prints_answers && result.answers.unsat == 0 && any([](const evidence::Finding& each) {
        // `check` keeps no proof in memory, but a small formula without a model has one.
        return each.fault == Fault::timeout && !each.certificate.model &&
               (!each.certificate.proof.empty() || audit::is_tiny(each.formula));
      })) {
    text +=
        "The formula of the timeout has no model. For a search that by design goes on until it "
        "finds\none, that is no fault: give --incomplete.\n";
  }
  if (!has_answered && result.cases > 1 &&
      any([](const evidence::Finding& each) { return each.fault == Fault::crash; })) {
    text += "The solver answered no case at all, so check that it runs by itself here.\n";
    if (rlimit space{}; getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY)
      text += "It inherits the limit of 'ulimit -v', and may reserve more memory than that.\n";
  }
  if (can.batches && can.prints_answers && !has_answered) {
    text +=
        "With --batch, the solver must end each answer with a line 'end' and flush its output.\n";
  }
  return text;
}

std::string build_hint(const Target& target, const audit::Result& result) {
  if (!result.findings.empty() || !capabilities_of(target).reads_files ||
      !is_unchecked_cpp(target.name))
    return "";
  return "This C++ program may show more faults if it is built with -D_GLIBCXX_ASSERTIONS and\n"
         "-fsanitize=address,undefined, and without -DNDEBUG.\n";
}

std::string models_line(const Target& target, const audit::Result& result) {
  std::string proofs =
      result.proofs_checked > 0 ? count_of(result.proofs_checked, "proof") + " checked.\n" : "";
  const Capabilities can = capabilities_of(target);
  if (!can.separate_process || can.takes_calls || result.answers.sat == 0) return proofs;
  if (result.models_checked >= result.answers.sat)
    return proofs + count_of(result.models_checked, "model") + " checked.\n";
  if (result.models_checked > 0)
    return proofs +
           fmt::format("{} checked; {} came with none that could be read.\n",
                       count_of(result.models_checked, "model"),
                       count_of(result.answers.sat - result.models_checked, "satisfiable answer"));
  if (!can.prints_answers) return "The function returned no model, so none was checked.\n";
  return proofs +
         "No model was read, so none was checked; {model} or --model-pattern says where one is.\n";
}

std::string warning_lines(const audit::Result& result) {
  std::string text;
  for (const std::string& warning : result.warnings)
    text += paint("Warning: ", Colour::yellow) + printable(warning) + ".\n";
  return text;
}

// The widest --input that rules these features out, or "".
std::string form_without(const Features& features) {
  if (features.contains(Feature::unused_variable)) return "";
  return features.contains(Feature::few_variables) || features.contains(Feature::short_clause)
             ? "exact-3cnf"
             : "3cnf";
}

std::string unlucky_runs_line(const Target& target, const audit::Result& result) {
  if (!target.traits().randomised || result.failing == 0) return "";
  return fmt::format(
      "{} went wrong. A formula is a finding only if failure on it is shown to be likely.\n",
      count_of(result.failing, "single run"));
}

std::string satisfied_line(const audit::CheckResult& result) {
  double satisfied = 0;
  double clauses = 0;
  std::size_t files = 0;
  for (const audit::CheckedFile& file : result.files) {
    if (!file.satisfied) continue;
    satisfied += static_cast<double>(*file.satisfied);
    clauses += static_cast<double>(file.clauses);
    ++files;
  }
  if (clauses == 0) return "";
  const auto count = static_cast<double>(files);
  return fmt::format(
      "On the {} without a model, its best assignment satisfies {:.2f} of {:.2f} clauses on "
      "average ({:.2f}%).\n",
      count_of(files, "file"), satisfied / count, clauses / count, 100 * satisfied / clauses);
}

}  // namespace

std::string totals_line(const audit::Result& result) {
  return fmt::format("{} of up to {} in {:.1f} s: {} sat, {} unsat, {} unknown",
                     count_of(result.cases, "case"),
                     count_of(static_cast<std::uint64_t>(result.largest_variables), "variable"),
                     result.seconds, with_commas(result.answers.sat),
                     with_commas(result.answers.unsat), with_commas(result.answers.unknown));
}

std::string doubt_line(const audit::Result& result) {
  return fmt::format("The result is inconclusive: {}.",
                     result.too_little.empty() ? "no case was answered" : result.too_little);
}

std::string coverage_line(const audit::Coverage& coverage) {
  constexpr std::array<std::string_view, 4> kinds{"small", "against local reasoning",
                                                  "to make it work", "large and easy"};
  std::vector<std::string> parts;
  for (std::size_t purpose = 0; purpose < kinds.size(); ++purpose) {
    audit::Coverage::Family sum;
    for (const search::Family& family : search::families()) {
      const auto own = coverage.families.find(std::string(family.name));
      if (own != coverage.families.end() && static_cast<std::size_t>(family.purpose) == purpose)
        sum.add(own->second);
    }
    if (sum.cases == 0) continue;
    parts.push_back(
        fmt::format("{} {} (up to {})", with_commas(sum.cases), kinds[purpose],
                    count_of(static_cast<std::uint64_t>(sum.largest_variables), "variable")));
  }
  if (parts.empty()) return "";
  const audit::Coverage::Case& hardest = coverage.hardest;
  std::string text = fmt::format(
      "Answered, from {} {}: {}. The hardest took {:.2g} s: {}, {}, {}.", coverage.families.size(),
      coverage.families.size() == 1 ? "family" : "families", join(parts, ", "), hardest.seconds,
      hardest.family, count_of(static_cast<std::uint64_t>(hardest.variables), "variable"),
      count_of(hardest.clauses, "clause"));
  if (coverage.stopped > 0)
    text += fmt::format(" Stopped as slow: {}.", count_of(coverage.stopped, "run"));
  return text;
}

std::string headline(const evidence::Finding& finding) {
  const Capabilities can = capabilities_of(finding);
  std::string text = can.separate_process ? "The solver" : finding.target;
  if (can.in_catalogue && finding.arguments.size() > 1) text = join(finding.arguments, " ");
  text += fmt::format(" {}", fault_text(finding));
  if (!finding.detail.empty()) text += ": " + finding.detail;
  text += ".";
  const bool has_calls = !finding.internal.calls.empty();
  if (has_calls && finding.fault != Fault::crash && finding.fault != Fault::timeout)
    text += " That is in the last solve of the sequence.";
  if (finding.probability) text += fmt::format(" It {}.", describe(*finding.probability));
  if (finding.bound) text += fmt::format(" It {}.", describe(*finding.bound));
  if (!finding.options.empty())
    text += fmt::format(" It does so with {}.", join(finding.options, " "));
  if (!finding.input.empty()) {
    text += finding.layout.empty() ? " It does so on the file as it is written."
                                   : fmt::format(" It does so on a file with the layout {}.",
                                                 join(finding.layout, ", "));
  }
  if (!finding.needs.empty()) {
    text += fmt::format(" The fault needs {}, which may be a matter of convention",
                        describe(finding.needs));
    const std::string form = form_without(finding.needs);
    text += !can.separate_process ? "."
                                  : fmt::format(": --without {}{} leaves such formulas out.",
                                                join(names_of(finding.needs), " --without "),
                                                form.empty() ? "" : ", or --input " + form + ",");
  }
  if (!finding.shows_without.empty()) {
    text += fmt::format(
        " The cause is not {}: the solver also fails on a rewritten formula that avoids that.",
        describe(finding.shows_without, " or "));
  }
  if (finding.fault == Fault::wrong_sat && !has_calls) {
    if (const std::string level = describe(consistency_level(finding.formula)); !level.empty())
      text += " " + level;
  }
  if (finding.flaky) text += " The fault is flaky: it does not show on every run.";
  return text;
}

std::string finding_text(const evidence::Finding& finding) {
  const std::size_t width = std::min<std::size_t>(terminal_width(), 100);
  std::string text = fmt::format("{} on {}\n", paint(name_of(finding.fault), Colour::red),
                                 evidence::size_of(finding));
  text += wrap(headline(finding), width, 2);
  if (std::max(finding.formula.size(), finding.internal.calls.size()) <= 24) {
    text += indented(case_text(finding), 25);
  } else if (finding.path.empty()) {  // there is no other copy
    text += case_text(finding);
  }
  if (!trim(finding.output).empty()) {
    text += "  Its output ends:\n" + indented(finding.output, 8);
  }
  for (const Listing& listing : diagnosis_listings(finding)) {
    text += wrap(listing.caption, width, 2);
    for (const std::string& line : listing.lines) text += "    " + printable(line) + "\n";
  }
  text += wrap(fmt::format("From {}; {}.", finding.origin, describe(finding.minimality)), width, 2);
  if (finding.path.empty()) return text;
  text += fmt::format("  Entry:  {}\n", printable(finding.path.string()));
  if (const std::string bare = bare_command(finding, finding.path); !bare.empty())
    text += fmt::format("  Debug:  {}\n", printable(bare, true));
  text += fmt::format("  Repeat: {}\n", printable(reproduce_command(finding, finding.path), true));
  if (!finding.internal.calls.empty())
    text += fmt::format("  In C:   {}\n", printable((finding.path / "repeat.c").string()));
  const std::string further = continue_command(finding, finding.path);
  return further.empty() ? text : text + "  Shrink further: " + printable(further, true) + "\n";
}

std::string result_text(const Target& target, const audit::Result& result) {
  std::string text;
  for (const evidence::Finding& finding : result.findings) text += finding_text(finding) + "\n";
  text += fmt::format("{}: {}.\n", printable(target.name), totals_line(result));
  for (const std::string& line :
       {coverage_line(result.coverage), lines_sentence(result.coverage)}) {
    if (!line.empty()) text += wrap(line, std::min<std::size_t>(terminal_width(), 100));
  }
  if (result.replayed > 0)
    text += fmt::format("Replayed from the archive first: {}.\n", result.replayed);
  return text + models_line(target, result) + warning_lines(result) +
         unlucky_runs_line(target, result) + setup_hints(target, result) +
         build_hint(target, result) + closing_line(result);
}

std::string check_text(const Target& target, const audit::CheckResult& result) {
  constexpr std::size_t most_listed = 20;
  std::string text;
  std::size_t listed = 0;
  std::size_t bad = 0;
  for (const audit::CheckedFile& file : result.files) {
    bad += file.error.empty() ? 0 : 1;
    if (!file.finding || ++listed > most_listed) continue;
    text += printable(file.name) + ": ";
    text += listed == 1 || file.finding->path.empty()
                ? finding_text(*file.finding) + "\n"
                : fmt::format("{}, in {}\n", paint(name_of(file.finding->fault), Colour::red),
                              printable(file.finding->path.string()));
  }
  if (listed > most_listed)
    text +=
        fmt::format("... and {} more; --json lists them all.\n", with_commas(listed - most_listed));
  text += fmt::format("{}: {}.\n", printable(target.name), totals_line(result)) +
          models_line(target, result) + warning_lines(result) + satisfied_line(result) +
          unlucky_runs_line(target, result) + setup_hints(target, result);
  if (bad > 0)
    text += paint(count_of(bad, "file") + " could not be checked.", Colour::yellow) + "\n";
  return text + closing_line(result);
}

}  // namespace sataudit::report
