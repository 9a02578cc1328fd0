#include "report/html_page.hpp"

#include <fmt/format.h>

#include "cnf/dimacs.hpp"
#include "evidence/diagnosis.hpp"
#include "evidence/entry.hpp"
#include "report/diagnosis_text.hpp"
#include "report/markup.hpp"
#include "report/notation.hpp"
#include "report/pictures.hpp"
#include "report/plots.hpp"
#include "report/summary.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace sataudit::report {
namespace {

constexpr std::string_view style_sheet =
#include "embedded/page.css.inc"
    ;

std::string element(std::string_view tag, std::string_view text) {
  return fmt::format("<{0}>{1}</{0}>", tag, escape_markup(text));
}

std::string figure_html(std::string_view content, std::string_view caption, std::string_view kind) {
  return fmt::format("<figure class=\"{}\"><div class=\"scroll\">{}</div>{}</figure>\n", kind,
                     content, caption.empty() ? "" : element("figcaption", caption));
}

std::string table_html(const Table& table) {
  std::string html = "<table><thead><tr>";
  for (const std::string& cell : table.header) html += element("th", cell);
  html += "</tr></thead><tbody>\n";
  for (const auto& row : table.rows) {
    html += "<tr>";
    for (const std::string& cell : row) html += element("td", cell);
    html += "</tr>\n";
  }
  return html + "</tbody></table>";
}

}  // namespace

void Page::heading(std::string_view text, int level) {
  body_ += element(fmt::format("h{}", level), text) + "\n";
}

void Page::paragraph(std::string_view text) { body_ += element("p", text) + "\n"; }

void Page::lead(std::string_view text) {
  body_ += fmt::format("<p class=\"lead\">{}</p>\n", escape_markup(text));
}

void Page::command(std::string_view label, std::string_view text) {
  body_ += fmt::format("<p class=\"command\"><span>{}</span> {}</p>\n", escape_markup(label),
                       element("code", text));
}

void Page::exhibit(const Exhibit& exhibit) {
  if (const auto* table = std::get_if<Table>(&exhibit)) {
    body_ += figure_html(table_html(*table), table->caption, "table");
  } else if (const auto* listing = std::get_if<Listing>(&exhibit)) {
    body_ += figure_html(element("pre", join(listing->lines, "\n")), listing->caption, "listing");
  } else if (const auto* grid = std::get_if<Grid>(&exhibit)) {
    body_ += figure_html(grid_svg(*grid),
                         grid->caption + " Dark cells are kept, and orange ones removed.", "grid");
  } else {
    const Plot& plot = std::get<Plot>(exhibit);
    body_ += figure_html(to_svg(plot), plot.caption, "plot");
  }
}

void Page::formula(const Formula& formula) {
  constexpr std::size_t most_printed = 2000;
  if (formula.size() > most_printed || formula.literals().size() > 10 * most_printed) {
    return paragraph("The formula is too large to print; it is formula.cnf in the entry.");
  }
  const std::string dimacs =
      figure_html(element("pre", to_dimacs(formula)), "In DIMACS.", "listing");
  if (!is_drawable(formula)) return markup(dimacs);
  body_ += "<p class=\"formula\">";
  for (const std::string& clause : clause_notations(formula, Notation::html))
    body_ += "<span>" + clause + "</span> ";
  const Structure structure = structure_of(formula);
  body_ +=
      "</p>\n<div class=\"views\">" + dimacs +
      figure_html(
          incidence_svg(formula),
          "Clauses against variables: filled for a positive literal, hollow for a negative one.",
          "picture");
  if (const Picture picture = structure_picture(formula, structure); !picture.svg.empty())
    body_ += figure_html(picture.svg, picture.caption, "picture");
  body_ += "</div>\n";
  for (const std::string& remark : structure_remarks(formula, structure)) paragraph(remark);
}

void Page::finding(const evidence::Finding& finding) {
  const auto [shown, fresh] = formulas_.emplace(finding.formula.hash(), formulas_.size() + 1);
  const std::size_t number = shown->second;
  const std::string name =
      fresh ? fmt::format("Formula {}", number)
            : fmt::format("<a href=\"#formula-{0}\">Formula {0}</a> again", number);
  body_ += fmt::format("<section class=\"finding\"{}><h4>{}: {} on {}</h4>\n",
                       fresh ? fmt::format(" id=\"formula-{}\"", number) : "", name,
                       name_of(finding.fault), evidence::size_of(finding));
  paragraph(headline(finding));
  if (const Calls& calls = finding.internal.calls; !calls.empty()) {
    constexpr std::size_t most_listed = 2000;
    exhibit(
        Listing{"The calls: i adds a clause, and q solves under assumptions. The formula is that "
                "of the last solve.",
                {calls.size() <= most_listed ? write_calls(calls)
                                             : "They are in calls.txt of the entry."}});
  }
  if (fresh) formula(finding.formula);
  if (!trim(finding.output).empty()) exhibit(Listing{"What the solver printed.", {finding.output}});
  for (const Listing& listing : diagnosis_listings(finding))
    listing.lines.empty() ? paragraph(listing.caption) : exhibit(listing);
  paragraph(fmt::format("{} It comes from {}, and is {}.", certificate_sentence(finding),
                        finding.origin, describe(finding.minimality)));
  if (!finding.path.empty()) {
    if (capabilities_of(finding).has_command_line && !finding.bound)
      command("Run it", reproduce_command(finding, finding.path));
    if (const std::string bare = bare_command(finding, finding.path); !bare.empty())
      command("Debug it", bare);
    if (const std::string further = continue_command(finding, finding.path); !further.empty())
      command("Shrink it further", further);
    command("Check it", "sataudit verify " + shell_word(finding.path.string()) +
                            (finding.bound ? " --coq" : ""));
  }
  body_ += "</section>\n";
}

std::string Page::html() const {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{0}</title>
<style>
{1}</style>
</head>
<body>
<main>
<h1>{0}</h1>
{2}</main>
<footer>Written by sataudit {3}. The commands run in the folder where this page's own command ran; in a checkout, scripts/run stands for sataudit.</footer>
</body>
</html>
)",
                     escape_markup(title_), style_sheet, body_, version());
}

}  // namespace sataudit::report
