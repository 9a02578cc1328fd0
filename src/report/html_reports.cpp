#include "report/html_reports.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "report/diagnosis_text.hpp"
#include "report/html_page.hpp"
#include "report/markup.hpp"
#include "report/summary.hpp"
#include "solver/fault_of.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

constexpr std::array<std::string_view, 5> verdict_meanings{
    "A certificate shows the claim false.",
    "Coq, Z3 or exact arithmetic shows it true over the range stated, and no further.",
    "Measurements reject it at the confidence and over the range stated. That is no proof.",
    "It survived the search stated, or its figure was reproduced. That is no proof.",
    "The evidence cannot tell."};

std::string badge(audit::Verdict verdict) {
  return fmt::format(R"(<span class="verdict {0}">{0}</span>)", name_of(verdict));
}

// Red and green speak for or against a paper, so only the author's claims have them.
std::string badge(const audit::Judged& judged) {
  if (judged.claim->voice == audit::Voice::claim) return badge(judged.ruling.verdict);
  return fmt::format(R"(<span class="verdict voice">{}: {}</span>)",
                     escape_markup(name_of(judged.claim->voice)), name_of(judged.ruling.verdict));
}

template <typename Subject>
std::string verdict_row(const Subject& subject, const std::string& html) {
  return fmt::format("<li>{}<div>{}</div></li>\n", badge(subject), html);
}

// Only a wrong answer is explained: a run that crashed or hung would do so again.
std::vector<Exhibit> explanation_of(const Target& target, const evidence::Finding& finding) {
  if (!satisfiability_needed(finding.fault) || !has_form(finding.formula, target.traits().form) ||
      interrupted())
    return {};
  return target.solver->explain(finding.formula, {.seed = finding.seed});
}

std::string paper_title(const audit::Paper& paper) {
  if (paper.author.empty()) return paper.title;
  return fmt::format("{}, “{}”", paper.author, paper.title);
}

std::string tally_of(const std::vector<audit::Judged>& claims, const audit::Paper* paper) {
  std::vector<std::string> parts;
  for (std::size_t kind = 0; kind < verdict_meanings.size(); ++kind) {
    const auto verdict = static_cast<audit::Verdict>(kind);
    const auto count = std::ranges::count_if(claims, [&](const audit::Judged& each) {
      return each.paper == paper && each.claim->voice == audit::Voice::claim &&
             each.ruling.verdict == verdict;
    });
    if (count > 0) parts.push_back(fmt::format("{} {}", count, name_of(verdict)));
  }
  return parts.empty() ? "none" : join(parts, ", ");
}

void add_answers(Page& page, const std::vector<audit::Judged>& claims) {
  std::string rows;
  for (const audit::Judged& judged : claims) {
    if (judged.claim->id != judged.paper->main_claim) continue;
    const std::string note = counterexample_note(claims, judged);
    const audit::Paper& paper = *judged.paper;
    rows += verdict_row(
        judged,
        fmt::format(
            R"(<p><a href="#{}"><strong>{}<span class="{}">{}</span></strong></a></p><p class="aside">{}</p>)",
            escape_markup(paper.name), escape_markup(paper.author),
            paper.author.empty() ? "" : "title",
            escape_markup(paper_title(paper).substr(paper.author.size())),
            escape_markup(note.empty() ? judged.claim->statement : "It " + note + ".")));
  }
  if (rows.empty()) return;
  if (!claims.front().paper->author.empty())
    page.paragraph("The verdict on each paper's main claim:");
  page.markup("<ul class=\"rows answers\">\n" + rows + "</ul>\n");
}

void add_levels(Page& page, const std::vector<audit::Judged>& claims) {
  const std::vector<audit::Placement> placements = placements_of(claims);
  if (placements.empty()) return;
  page.heading("Each algorithm compared with strong k-consistency");
  page.paragraph(
      "Strong k-consistency looks at k variables at a time, and strikes out the values that they "
      "cannot have. It never rejects a satisfiable formula, and for every k there are "
      "unsatisfiable ones that it accepts. An algorithm agrees with level k if, of the formulas "
      "tried, it rejects exactly those that strong k-consistency rejects.");
  page.markup("<div class=\"levels\">\n");
  page.exhibit(placement_table(placements));
  page.markup("</div>\n");
}

void add_claim(Page& page, const audit::Judged& judged, const audit::AuditOptions& options) {
  const audit::Claim& claim = *judged.claim;
  page.markup(
      fmt::format("<article class=\"claim\" id=\"{0}\"><h3>{1}</h3>\n<p>{2} <span "
                  "class=\"aside\">{3} · {0}</span></p>\n",
                  escape_markup(claim.id), escape_markup(claim.statement), badge(judged),
                  escape_markup(claim.where)));
  if (!claim.reading.empty())
    page.markup(fmt::format("<p class=\"aside\"><strong>Reading.</strong> {}</p>\n",
                            escape_markup(claim.reading)));
  page.paragraph(judged.ruling.evidence);
  const auto& findings = judged.ruling.findings;
  // The exhibits of a refuted claim explain its smallest counterexample, so they follow that one.
  if (!findings.empty()) page.finding(findings.front());
  for (const Exhibit& exhibit : judged.ruling.exhibits) page.exhibit(exhibit);
  for (std::size_t i = 1; i < findings.size(); ++i) page.finding(findings[i]);
  page.command("Judge it again", claim_command(claim, options));
  page.markup("</article>\n");
}

void add_paper(Page& page, const audit::Paper& paper, const std::vector<audit::Judged>& claims,
               const audit::AuditOptions& options) {
  std::vector<const audit::Judged*> own;
  for (const audit::Judged& judged : claims) {
    if (judged.paper == &paper) own.push_back(&judged);
  }
  std::stable_partition(own.begin(), own.end(), [&](const audit::Judged* each) {
    return each->claim->id == paper.main_claim;
  });
  page.markup(fmt::format(
      "<h2 id=\"{}\">{}</h2>\n<p class=\"aside\">Its claims: {}.</p>\n<ul class=\"rows\">\n",
      escape_markup(paper.name), escape_markup(paper_title(paper)), tally_of(claims, &paper)));
  for (const audit::Judged* judged : own) {
    page.markup(verdict_row(*judged,
                            fmt::format(R"(<a href="#{}">{}</a>)", escape_markup(judged->claim->id),
                                        escape_markup(judged->claim->statement))));
  }
  page.markup("</ul>\n");
  for (const audit::Judged* judged : own) add_claim(page, *judged, options);
}

}  // namespace

std::string audit_page(const std::vector<audit::Judged>& claims,
                       const audit::AuditOptions& options) {
  Page page(options.command.empty() ? "An audit of claims about 3-SAT"
                                    : "An audit of a SAT solver");
  add_answers(page, claims);
  const std::string settings =
      fmt::format(", {} effort and {}", options.thorough ? "thorough" : "normal",
                  options.data.empty() ? "generated formulas in place of the public benchmark files"
                                       : "the public benchmark files");
  page.paragraph(
      fmt::format("Every verdict was computed in this run, with seed {}{}. The five verdicts mean:",
                  options.seed, options.command.empty() ? settings : ""));
  page.markup("<ul class=\"rows aside\">\n");
  for (std::size_t kind = 0; kind < verdict_meanings.size(); ++kind) {
    page.markup(
        verdict_row(static_cast<audit::Verdict>(kind), std::string(verdict_meanings[kind])));
  }
  page.markup("</ul>\n");
  add_levels(page, claims);
  const audit::Paper* last = nullptr;
  for (const audit::Judged& judged : claims) {
    if (judged.paper != last) add_paper(page, *judged.paper, claims, options);
    last = judged.paper;
  }
  return page.html();
}

std::string result_page(const std::string& command, const Target& target,
                        const audit::Result& result) {
  Page page(fmt::format("sataudit {}: {}", command, target.name));
  page.lead(!result.findings.empty() ? count_of(result.findings.size(), "finding") + "."
            : result.cases == 0      ? "No case was run."
            : !result.conclusive()   ? doubt_line(result)
                                     : "No fault found. That is no proof that there is none.");
  page.paragraph(totals_line(result) + (result.interrupted ? ". The run was interrupted." : "."));
  for (const std::string& line :
       {coverage_line(result.coverage), lines_sentence(result.coverage)}) {
    if (!line.empty()) page.paragraph(line);
  }
  for (const std::string& warning : result.warnings) page.paragraph("Warning: " + warning + ".");
  for (const evidence::Finding& finding : result.findings) {
    page.finding(finding);
    for (const Exhibit& exhibit : explanation_of(target, finding)) page.exhibit(exhibit);
  }
  return page.html();
}

}  // namespace sataudit::report
