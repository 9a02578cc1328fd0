#include "report/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/diagnosis_text.hpp"
#include "report/summary.hpp"
#include "report/terminal.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

// A larger formula is clearer in DIMACS than in logical notation.
bool suits_notation(const evidence::Finding& finding) {
  const Formula& formula = finding.formula;
  return finding.internal.calls.empty() && formula.size() <= 100 &&
         formula.literals().size() <= 600 && formula.variables() <= 200;
}

std::string account_of(const evidence::Finding& finding) {
  std::string text = certificate_sentence(finding);
  if (suits_notation(finding)) {
    for (const std::string& remark :
         structure_remarks(finding.formula, structure_of(finding.formula)))
      text += " " + remark;
  }
  return std::string(
      trim(fmt::format("{} The counterexample is {}.", text, describe(finding.minimality))));
}

std::string escape_markdown(std::string_view text) {
  return substitute(backslashed(printable(text), "\\`*_[]#|~$!@"),
                    {{"<", "&lt;"}, {">", "&gt;"}, {"&", "&amp;"}});
}

// The fence is longer than any run of backticks inside.
std::string fenced(std::string_view text) {
  std::string fence = "```";
  while (text.find(fence) != text.npos) fence += '`';
  return fmt::format("{0}\n{1}\n{0}\n\n", fence, printable(trim(text), true));
}

// Only ASCII comes out: a character that LaTeX may not know becomes a question mark.
std::string escape_latex(std::string_view text) {
  std::string escaped =
      substitute(backslashed(printable(text), "\\{}$&#%_"), {{"\\\\", "\\textbackslash{}"},
                                                             {"~", "\\textasciitilde{}"},
                                                             {"^", "\\textasciicircum{}"},
                                                             {"<", "\\textless{}"},
                                                             {">", "\\textgreater{}"},
                                                             {"|", "\\textbar{}"},
                                                             {"--", "-{}-"},
                                                             {"`", "{`}"},
                                                             {"¬", "$\\lnot$"},
                                                             {"⊕", "$\\oplus$"},
                                                             {"→", "$\\to$"},
                                                             {"≥", "$\\geq$"},
                                                             {"≤", "$\\leq$"}});
  std::erase_if(escaped, [](char c) { return (c & 0xc0) == 0x80; });  // UTF-8 continuation bytes
  std::ranges::replace_if(
      escaped, [](char c) { return (c & 0x80) != 0; }, '?');
  return escaped;
}

std::string entry_title(const evidence::Finding& finding) {
  return fmt::format("{}: {} on {}.", finding.target, name_of(finding.fault),
                     evidence::size_of(finding));
}

}  // namespace

std::string entry_text(const evidence::Finding& finding) {
  const std::size_t width = std::min<std::size_t>(terminal_width(), 100);
  std::string text = paint(printable(entry_title(finding)), Colour::bold) + "\n" +
                     wrap(headline(finding), width) + "\n";
  if (suits_notation(finding)) {
    for (const std::string& clause : clause_notations(finding.formula, Notation::plain))
      text += "  " + clause + "\n";
    text += "\n";
  }
  text += case_text(finding) + "\n" + wrap(account_of(finding), width) +
          wrap("It comes from " + finding.origin + ".", width);
  if (!finding.minimality.proved_by.empty())
    text += wrap(
        "The proof of minimality is stored, and was not checked again here. To recompute it:  " +
            finding.minimality.proved_by,
        width);
  if (!trim(finding.output).empty())
    text += "\nThe solver printed:\n" + printable(trim(finding.output), true) + "\n";
  for (const Listing& listing : diagnosis_listings(finding)) {
    text += "\n" + wrap(listing.caption, width);
    for (const std::string& line : listing.lines) text += "  " + printable(line) + "\n";
  }
  return text + "\nRepeat: " + printable(reproduce_command(finding, finding.path), true) + "\n";
}

std::string entry_markdown(const evidence::Finding& finding) {
  std::string text = fmt::format("**{}** {}\n\n", escape_markdown(trim(entry_title(finding))),
                                 escape_markdown(headline(finding)));
  if (suits_notation(finding))
    text += "> " + join(clause_notations(finding.formula, Notation::plain), " ") + "\n\n";
  text += fenced(case_text(finding)) + escape_markdown(account_of(finding)) + "\n\n";
  if (!trim(finding.output).empty()) text += "The solver printed:\n\n" + fenced(finding.output);
  return text + "To repeat it:\n\n" + fenced(reproduce_command(finding, finding.path));
}

std::string entry_latex(const evidence::Finding& finding) {
  std::string text =
      fmt::format("\\noindent\\textbf{{{}}}\n{}\n", escape_latex(entry_title(finding)),
                  escape_latex(headline(finding)));
  if (suits_notation(finding)) {
    const auto clauses = clause_notations(finding.formula, Notation::latex);
    text += "\\begin{flushleft}\n";
    for (const std::string& clause : clauses)
      text += "$" + clause + (&clause == &clauses.back() ? "$\n" : " {}$\n");
    text += "\\end{flushleft}\n";
  } else {
    text += "\\begin{verbatim}\n" + case_text(finding) + "\\end{verbatim}\n";
  }
  return text + fmt::format(
                    "{}\nTo repeat it:\n\\begin{{flushleft}}\n\\texttt{{{}}}\n\\end{{flushleft}}\n",
                    escape_latex(account_of(finding)),
                    escape_latex(reproduce_command(finding, finding.path)));
}

}  // namespace sataudit::report
