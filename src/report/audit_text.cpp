#include <fmt/format.h>

#include <algorithm>

#include "report/plots.hpp"
#include "report/summary.hpp"
#include "report/terminal.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

using audit::Judged;
using audit::Verdict;

// Red and green speak for or against a paper, so only the author's claims have them.
std::string painted_verdict(const Judged& judged) {
  const Verdict verdict = judged.ruling.verdict;
  std::string text = fmt::format("{:<12}", name_of(verdict));
  if (judged.claim->voice != audit::Voice::claim) return text;
  const bool fails = verdict == Verdict::refuted || verdict == Verdict::contradicted;
  return paint(text, fails                              ? Colour::red
                     : verdict == Verdict::inconclusive ? Colour::yellow
                                                        : Colour::green);
}

std::string voice_note(const audit::Claim& claim) {
  return claim.voice == audit::Voice::claim ? "" : fmt::format(" ({})", name_of(claim.voice));
}

std::string claim_in_full(const Judged& judged, std::size_t width) {
  std::string text =
      wrap(fmt::format("{} ({})", judged.claim->statement, judged.claim->where), width, 4);
  if (!judged.claim->reading.empty()) text += wrap("Reading: " + judged.claim->reading, width, 4);
  text += wrap(judged.ruling.evidence, width, 4) + "\n";
  for (const Exhibit& exhibit : judged.ruling.exhibits) {
    if (const auto* table = std::get_if<Table>(&exhibit)) text += to_text(*table) + "\n";
    if (const auto* plot = std::get_if<Plot>(&exhibit)) text += to_text(*plot) + "\n";
  }
  for (const evidence::Finding& finding : judged.ruling.findings)
    text += finding_text(finding) + "\n";
  return text;
}

}  // namespace

const evidence::Finding* smallest_finding(const std::vector<Judged>& claims,
                                          const audit::Paper& paper) {
  for (const Judged& judged : claims) {
    if (judged.claim->id == paper.main_claim && !judged.ruling.findings.empty())
      return &judged.ruling.findings.front();
  }
  const evidence::Finding* smallest = nullptr;
  for (const Judged& judged : claims) {
    if (judged.paper != &paper || judged.ruling.findings.empty()) continue;
    const evidence::Finding& finding = judged.ruling.findings.front();
    if (smallest == nullptr || finding.formula.size() < smallest->formula.size())
      smallest = &finding;
  }
  return smallest;
}

std::string counterexample_note(const std::vector<Judged>& claims, const Judged& main) {
  if (main.ruling.verdict != Verdict::refuted) return "";
  const evidence::Finding* smallest = smallest_finding(claims, *main.paper);
  if (smallest == nullptr) return "";
  std::string size = evidence::size_of(smallest->formula);
  const std::vector<evidence::Finding>& all = main.ruling.findings;
  if (!all.empty() && !smallest->bound) {  // the kindest reading comes last
    const evidence::Finding& kinder =
        *std::ranges::find(all, all.back().parameters, &evidence::Finding::parameters);
    if (kinder.formula.size() > smallest->formula.size() && !kinder.arguments.empty())
      size += fmt::format(" (kinder reading: {})", evidence::size_of(kinder.formula));
  }
  if (!main.paper->proviso.empty()) size += ", " + main.paper->proviso;
  if (smallest->bound) return "almost never solves one satisfiable formula of " + size;
  if (smallest->fault == Fault::wrong_sat) return "accepts an unsatisfiable formula of " + size;
  if (smallest->fault == Fault::wrong_unsat) return "rejects a satisfiable formula of " + size;
  return "fails on a formula of " + size;
}

std::string audit_text(const std::vector<Judged>& claims, bool in_full) {
  const std::size_t width = std::min<std::size_t>(terminal_width(), 100);
  std::size_t id_width = 0;
  for (const Judged& judged : claims) id_width = std::max(id_width, judged.claim->id.size());
  std::string text;
  const audit::Paper* paper = nullptr;
  for (const Judged& judged : claims) {
    const bool is_solver = judged.paper->author.empty();
    if (judged.paper != paper) {
      text += fmt::format(
          "{}{}\n", paper == nullptr ? "" : "\n",
          paint(is_solver ? printable(judged.paper->title)
                          : fmt::format("{}, \"{}\"", judged.paper->author, judged.paper->title),
                Colour::bold));
      paper = judged.paper;
    }
    text += fmt::format(
        "  {:<{}}  {}  {}\n", judged.claim->id, id_width, painted_verdict(judged),
        is_solver ? judged.claim->statement : judged.claim->where + voice_note(*judged.claim));
    if (in_full) {
      text += claim_in_full(judged, width);
    } else if (!judged.finished || is_solver) {
      text += wrap(judged.ruling.evidence, width, 4);
      // The lines that do a program's work are the point of a claim on its time.
      for (const Exhibit& exhibit : judged.ruling.exhibits) {
        if (const auto* table = std::get_if<Table>(&exhibit);
            table != nullptr && judged.ruling.internal)
          text += "\n" + to_text(*table);
      }
    }
  }
  if (paper != nullptr && paper->author.empty()) {
    for (const Judged& judged : claims) {
      for (const evidence::Finding& finding : judged.ruling.findings)
        text += in_full ? "" : "\n" + finding_text(finding);
    }
    for (const audit::Placement& each : placements_of(claims))
      text +=
          "\n" + wrap(fmt::format("The level of strong k-consistency that gives the same answers "
                                  "as the solver on a sample (a measurement, not a proof): {}.",
                                  each.summary()),
                      width, 0);
    return text;
  }
  std::size_t name_width = 0;
  for (const Judged& judged : claims) name_width = std::max(name_width, judged.paper->name.size());
  std::string mains;
  for (const Judged& judged : claims) {
    if (judged.claim->id != judged.paper->main_claim) continue;
    const std::string note = counterexample_note(claims, judged);
    mains += fmt::format("  {:<{}}  {}  {}\n", judged.paper->name, name_width,
                         painted_verdict(judged), note);
    if (note.empty()) mains += wrap(judged.claim->statement + voice_note(*judged.claim), width, 4);
  }
  return mains.empty() ? text : text + "\n" + paint("Main claims", Colour::bold) + "\n" + mains;
}

}  // namespace sataudit::report
