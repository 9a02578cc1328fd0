#include "evidence/diagnosis.hpp"

#include "solver/external/dialect.hpp"
#include "solver/external/launch/launcher.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

Json lines_json(const std::vector<SourceLine>& lines) {
  Json list = Json::array();
  for (const SourceLine& each : lines)
    list.push_back({{"file", each.file}, {"line", each.line}, {"function", each.function}});
  return list;
}

std::vector<SourceLine> lines_in(const Json& json, const char* key) {
  std::vector<SourceLine> lines;
  for (const Json& each : json.value(key, Json::array()))
    lines.push_back({each.value("file", ""), each.value("line", 0), each.value("function", "")});
  return lines;
}

}  // namespace

Json diagnosis_json(const Finding& finding) {
  Json json = Json::object();
  if (!finding.internal.place.empty()) json["place"] = finding.internal.place;
  if (!finding.internal.diagnosis) return json;
  const detail::Diagnosis& known = *finding.internal.diagnosis;
  if (!known.stack.empty()) json["stack"] = lines_json(known.stack);
  if (!known.blame.empty()) json["blame"] = lines_json(known.blame);
  if (!known.passing.empty())
    json["nearest_passing"] = {{"change", known.change}, {"text", known.passing}};
  return json;
}

void read_diagnosis(const Json& json, Finding& finding) {
  const Json passing = json.value("nearest_passing", Json::object());
  finding.internal.place = json.value("place", "");
  finding.internal.diagnosis = std::make_shared<detail::Diagnosis>(
      detail::Diagnosis{lines_in(json, "stack"), lines_in(json, "blame"),
                        passing.value("change", ""), passing.value("text", "")});
}

std::string passing_file(const Finding& finding) {
  return finding.internal.calls.empty() ? "passing.cnf" : "passing.txt";
}

std::string bare_command(const Finding& finding, const std::filesystem::path& folder) try {
  const std::vector<std::string>& given = finding.arguments;
  if (given.size() < 2 || given[0] != "--cmd") return "";
  const Dialect dialect = dialect_in({given.begin() + 2, given.end()});
  const bool is_batch = std::count(given.begin() + 2, given.end(), "--batch") > 0;
  Program program = program_of(with_dialect({{}, given[1], is_batch}, dialect));
  if (dialect.comment_first) return "";  // the entry's file is then not what the solver has read
  program.heap_byte = 0;
  const std::string file = (folder / (finding.input.empty() ? formula_file : "input.cnf")).string();
  // The files that the solver writes go to the working folder.
  Subprocess::Setup setup =
      process_setup(program, {.seed = finding.seed, .options = finding.options}, ".");
  for (std::string& word : setup.words)
    word = substitute(word, {{fmt::format("./{}", formula_file), file}});
  std::string command = shell_line(setup.words);
  if (finding.internal.heap_byte != 0)
    command.insert(0, fmt::format("{}={} ", heap_variable, finding.internal.heap_byte));
  if (is_batch) return fmt::format("(cat {}; echo end) | {}", shell_word(file), command);
  return program.takes_file ? command : command + " < " + shell_word(file);
} catch (const Error&) {
  return "";  // someone else's entry may hold anything
}

}  // namespace sataudit::evidence
