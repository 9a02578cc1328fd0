#include <fmt/format.h>

#include "cli/command.hpp"
#include "papers/papers.hpp"
#include "report/terminal.hpp"
#include "search/generate/family.hpp"
#include "support/json.hpp"

namespace sataudit::cli {
namespace {

Json catalogue_json(const audit::Catalogue& catalogue) {
  Json json{{"format", 1}};
  for (const audit::Paper& paper : catalogue.papers) {
    json["papers"].push_back({{"name", paper.name},
                              {"author", paper.author},
                              {"title", paper.title},
                              {"main_claim", paper.main_claim}});
  }
  for (const Algorithm* algorithm : catalogue.algorithms()) {
    Json parameters = Json::array();
    for (const Parameter& each : algorithm->parameters) {
      parameters.push_back({{"name", each.name},
                            {"default", each.default_value},
                            {"allowed", each.allowed()},
                            {"summary", each.summary}});
    }
    const audit::Paper* paper = catalogue.paper_of(algorithm->name);
    const Traits traits = algorithm->target().traits();
    json["algorithms"].push_back({{"name", algorithm->name},
                                  {"paper", paper != nullptr ? Json(paper->name) : Json()},
                                  {"summary", algorithm->summary},
                                  {"input", name_of(traits.form)},
                                  {"randomised", traits.randomised},
                                  {"parameters", parameters}});
  }
  for (const search::Family& family : search::families())
    json["families"].push_back(
        {{"name", family.name}, {"summary", family.summary}, {"purpose", name_of(family.purpose)}});
  for (const audit::Paper& paper : catalogue.papers) {
    for (const audit::Claim& claim : paper.claims) {
      json["claims"].push_back({{"id", claim.id},
                                {"paper", paper.name},
                                {"where", claim.where},
                                {"statement", claim.statement},
                                {"voice", name_of(claim.voice)}});
    }
  }
  return json;
}

void print_item(std::string_view name, std::string_view text, std::size_t indent = 2) {
  constexpr std::size_t column = 32;
  const std::string wrapped =
      report::wrap(text, std::max<std::size_t>(report::terminal_width(), 72), column);
  const std::string label = std::string(indent, ' ') + std::string(name);
  fmt::print("{}{}", label, label.size() < column ? wrapped.substr(label.size()) : "\n" + wrapped);
}

int run_list(Arguments& arguments) {
  arguments.require_no_operands();
  const audit::Catalogue& catalogue = papers::catalogue();
  if (arguments.has("json")) {
    fmt::print("{}", to_text(catalogue_json(catalogue)));
    return 0;
  }
  const auto heading = [](std::string_view text) {
    return report::paint(text, report::Colour::bold);
  };
  fmt::print("{}\n", heading("Papers"));
  for (const audit::Paper& paper : catalogue.papers)
    print_item(paper.name, fmt::format("{}, \"{}\"", paper.author, paper.title));
  fmt::print("\n{}\n", heading("Algorithms, with their parameters"));
  for (const Algorithm* algorithm : catalogue.algorithms()) {
    print_item(algorithm->name, algorithm->summary);
    for (const Parameter& each : algorithm->parameters) {
      print_item(each.name + "=" + each.default_value,
                 fmt::format("{} ({})", each.summary, each.allowed()), 6);
    }
  }
  fmt::print("\n{}\n", heading("Families"));
  for (const search::Family& family : search::families()) print_item(family.name, family.summary);
  fmt::print("\n{}\n", heading("Claims"));
  for (const audit::Paper& paper : catalogue.papers) {
    for (const audit::Claim& claim : paper.claims)
      print_item(claim.id, claim.voice == audit::Voice::claim
                               ? claim.statement
                               : fmt::format("{} ({})", claim.statement, name_of(claim.voice)));
  }
  return 0;
}

const Registration list_command({
    .name = "list",
    .rank = 20,
    .summary = "List the papers, algorithms, families and claims",
    .details = "Each parameter is shown with its default. The exit status is 0.",
    .examples = {"sataudit list", "sataudit list --json"},
    .run = run_list,
});

}  // namespace
}  // namespace sataudit::cli
