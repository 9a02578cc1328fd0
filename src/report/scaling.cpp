#include "report/scaling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/growth_claim.hpp"
#include "complexity/fit/number_text.hpp"
#include "complexity/worst/insight.hpp"
#include "report/html_page.hpp"
#include "report/plots.hpp"
#include "report/terminal.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

using complexity::Analysis;
using complexity::Scaling;

// The analyses that get a conclusion, the one that was asked for first.
std::vector<const Analysis*> main_analyses(const Scaling& scaling) {
  std::vector<const Analysis*> analyses;
  analyses.reserve(scaling.solvers.size());
  for (const Analysis& solver : scaling.solvers) analyses.push_back(&solver);
  if (analyses.empty()) analyses.push_back(&scaling.analysis);
  if (scaling.one_run) analyses.push_back(&*scaling.one_run);
  if (scaling.worst) analyses.push_back(&*scaling.worst);
  return analyses;
}

std::string heading_of(const Analysis& analysis) {
  if (analysis.labels.title == analysis.labels.cost) return analysis.labels.title;
  return fmt::format("{} ({})", analysis.labels.title, analysis.labels.cost);
}

std::vector<std::string> conclusions_of(const Scaling& scaling, const Analysis& analysis) {
  const bool beside = scaling.one_run && &analysis == &*scaling.one_run;
  const auto at_once = [](const complexity::Row& row) {
    return row.reading.tries == 1 && !row.reading.censored;
  };
  if (beside && std::ranges::all_of(scaling.study.rows, at_once))
    return {"One run costs the same as reaching a solution, because every first run found one."};
  std::vector<std::string> paragraphs{describe_growth(analysis)};
  if (analysis.claim) paragraphs.push_back(describe_claim(analysis));
  if (&analysis == main_analyses(scaling)[0] && analysis.claim)
    paragraphs.push_back(analysis.claim->tie);
  if (scaling.internal && scaling.worst && &analysis == &*scaling.worst && !analysis.claim)
    paragraphs.push_back(scaling.internal->search_evidence);
  paragraphs.push_back(describe_caveats(analysis));
  if (beside) {
    paragraphs.emplace_back(
        "A run stops when its budget of steps is spent, so its cost says nothing about the cost of "
        "finding a solution.");
  }
  std::erase(paragraphs, "");
  return paragraphs;
}

Table loop_table(const Scaling& scaling) {
  Table table{.caption = "Each counter of one run.",
              .header = {"counter", "growth", "exponent", "at the largest size"}};
  for (const Analysis& loop : scaling.loops) {
    const complexity::Growth& growth = loop.growth;
    if (growth.models.empty()) {
      table.rows.push_back({loop.labels.cost, "undecided"});
      continue;
    }
    const complexity::Point& last = growth.sample.points.back();
    table.rows.push_back(
        {loop.labels.cost, std::string(growth.grows ? name_of(growth.best) : "none"),
         growth.best == complexity::GrowthClass::exponential
             ? ""
             : interval_text(growth.polynomial().fit.parameter()),
         (last.level.at_least ? "> " : "") + complexity::figure(last.cost().value)});
  }
  return table;
}

std::vector<Table> tables_of(const Scaling& scaling) {
  std::vector<Table> tables{size_table(scaling.analysis), model_table(scaling.analysis)};
  if (!scaling.solvers.empty()) {
    tables.clear();
    for (const Analysis& solver : scaling.solvers) tables.push_back(size_table(solver));
    tables.push_back(solver_table(scaling));
  }
  if (scaling.loops.size() > 1) tables.push_back(loop_table(scaling));
  if (!scaling.champions.empty() &&
      !(scaling.internal && !scaling.internal->search_evidence.empty()))
    tables.push_back(champion_table(scaling));
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  return tables;
}

std::string as_sentence(std::string note) {
  if (!note.empty() && note[0] >= 'a' && note[0] <= 'z') note[0] += 'A' - 'a';
  return note + ".";
}

std::string answer_of(const Scaling& scaling) {
  std::vector<std::string> classes;
  for (const Analysis& solver : scaling.solvers)
    classes.push_back(fmt::format("{} for {}", name_of(solver.growth.best), solver.labels.title));
  if (classes.empty()) classes.emplace_back(name_of(scaling.analysis.growth.best));
  std::string answer = fmt::format("Growth is {}.", join(classes, "; "));
  if (const auto standing = scaling.standing(); standing && scaling.analysis.claim) {
    const bool by_one = !scaling.solvers.empty() && standing != complexity::Standing::supported;
    answer +=
        fmt::format(" The verdict on the bound {} is: {}{}.", scaling.analysis.claim->bound,
                    name_of(*standing), by_one ? ", for " + scaling.analysis.labels.title : "");
  }
  return answer;
}

constexpr std::string_view notes_heading = "How the table was read";

}  // namespace

std::string scaling_text(const Scaling& scaling) {
  std::string text = paint(scaling.subject, Colour::bold) + "\n\n";
  for (const Table& table : tables_of(scaling)) text += to_text(table) + "\n";
  if (!scaling.analysis.growth.sample.points.empty() || !scaling.solvers.empty())
    text += to_text(scaling_plot(scaling)) + "\n";
  const std::size_t width = std::min<std::size_t>(terminal_width(), 100);
  if (!scaling.notes.empty()) text += paint(notes_heading, Colour::bold) + "\n";
  for (const std::string& note : scaling.notes) text += wrap(as_sentence(note), width, 2);
  for (const Analysis* analysis : main_analyses(scaling)) {
    text += paint(heading_of(*analysis), Colour::bold) + "\n";
    for (const std::string& paragraph : conclusions_of(scaling, *analysis)) {
      text += wrap(paragraph, width, 2);
    }
  }
  if (scaling.internal && !scaling.internal->blame.exhibits.empty())
    text += "\n" + to_text(std::get<Table>(scaling.internal->blame.exhibits[0]));
  return text;
}

std::string scaling_page(const Scaling& scaling, const std::string& command) {
  Page page("How the cost grows: " + scaling.subject);
  page.lead(answer_of(scaling));
  page.exhibit(scaling_plot(scaling));
  for (const Analysis* analysis : main_analyses(scaling)) {
    page.heading(heading_of(*analysis));
    for (const std::string& paragraph : conclusions_of(scaling, *analysis))
      page.paragraph(paragraph);
  }
  if (scaling.internal) {
    page.heading("Where the work is");
    page.paragraph(join(scaling.internal->notes, " "));
    for (const Exhibit& exhibit : scaling.internal->blame.exhibits) page.exhibit(exhibit);
  }
  if (scaling.worst && !scaling.champions.empty()) {
    page.exhibit(growth_plot(*scaling.worst));
    page.exhibit(audit::champion_listing("The worst formula found at the smallest size.",
                                         scaling.champions.front().formula));
  }
  if (!scaling.notes.empty()) page.heading(notes_heading);
  for (const std::string& note : scaling.notes) page.paragraph(as_sentence(note));
  page.heading("Measurements and fits");
  if (!scaling.study.stopped.empty()) page.paragraph("The measuring " + scaling.study.stopped);
  for (const Table& table : tables_of(scaling)) page.exhibit(table);
  page.command("To repeat this", command);
  return page.html();
}

}  // namespace sataudit::report
