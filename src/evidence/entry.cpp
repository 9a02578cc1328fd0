#include "evidence/entry.hpp"

#include <algorithm>
#include <array>

#include "cnf/dimacs.hpp"
#include "evidence/c_program.hpp"
#include "evidence/diagnosis.hpp"
#include "solver/external/option_space.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/json.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace sataudit::evidence {
namespace {

using Names = std::array<std::string_view, 3>;
constexpr Names kind_names{"built-in", "command", "function"};
constexpr Names method_names{"exact", "bounded", "sampled"};

template <typename Enum>
Enum named(const Names& names, const Json& value, std::string_view what) {
  const std::string word = value.get<std::string>();
  const auto* found = std::ranges::find(names, word);
  if (found == names.end()) fail("finding.json: unknown {} '{}'", what, excerpt(word));
  return static_cast<Enum>(found - names.begin());
}

// Seeds are strings, since many readers of JSON round numbers past 2^53.
std::uint64_t read_count(const Json& value) {
  const auto count = parse_count(value.is_string()   ? value.get<std::string>()
                                 : value.is_number() ? value.dump()
                                                     : "");
  if (!count) fail("finding.json: a seed or a count is not a whole number");
  return *count;
}

Json probability_json(const Finding& finding) {
  const FailureProbability& p = *finding.probability;
  Json json{{"at_least", finding.min_failure},
            {"method", method_names.at(static_cast<std::size_t>(p.method))},
            {"low", p.low},
            {"high", p.high}};
  if (!p.fraction.empty()) json["fraction"] = p.fraction;
  if (p.method == FailureProbability::Method::sampled) {
    json.update(Json{{"confidence", p.confidence},
                     {"seed", std::to_string(p.seed)},
                     {"runs", p.runs},
                     {"failures", p.failures}});
  }
  return json;
}

void read_probability(const Json& json, Finding& finding) {
  FailureProbability& p = finding.probability.emplace();
  json.at("at_least").get_to(finding.min_failure);
  p.method = named<FailureProbability::Method>(method_names, json.at("method"), "method");
  json.at("low").get_to(p.low);
  json.at("high").get_to(p.high);
  p.fraction = json.value("fraction", "");
  if (p.method != FailureProbability::Method::sampled) return;
  json.at("confidence").get_to(p.confidence);
  p.seed = read_count(json.at("seed"));
  p.runs = read_count(json.at("runs"));
  p.failures = read_count(json.at("failures"));
}

Json success_bound_json(const SuccessBound& bound) {
  return {{"family", bound.family},  {"potential", bound.potential}, {"start", bound.start},
          {"drift", bound.drift},    {"size", bound.size},           {"steps", bound.steps},
          {"at_most", bound.at_most}};
}

void read_success_bound(const Json& json, SuccessBound& bound) {
  json.at("family").get_to(bound.family);
  json.at("potential").get_to(bound.potential);
  json.at("start").get_to(bound.start);
  json.at("drift").get_to(bound.drift);
  bound.size = read_count(json.at("size"));
  bound.steps = read_count(json.at("steps"));
  json.at("at_most").get_to(bound.at_most);
}

Assignment read_model(const std::string& text, int variables) {
  Assignment model;
  bool closed = false;
  const std::string plain = decode_text(text);
  std::size_t number = 0;
  for (const std::string_view line : split(plain, '\n')) {
    ++number;
    for (const std::string_view word : split_words(line)) {
      if (word == "v") continue;
      const auto value = parse_integer(word);
      if (!value || closed || *value < -variables || *value > variables) {
        fail("model.txt:{}: '{}' is not a literal of the formula", number, excerpt(word));
      }
      closed = *value == 0;
      if (closed) continue;
      const Literal literal(static_cast<int>(*value));
      if (model.is_false(literal))
        fail("model.txt:{}: variable {} has both values", number, literal.variable());
      model.set(literal);
    }
  }
  if (!closed) fail("model.txt: the closing 0 is missing");
  return model;
}

void read_fields(const Json& json, Finding& finding) {
  json.at("target").get_to(finding.target);
  finding.kind = named<TargetKind>(kind_names, json.at("kind"), "kind of target");
  json.at("parameters").get_to(finding.parameters);
  json.at("arguments").get_to(finding.arguments);
  const auto fault = parse_fault(json.at("fault").get<std::string>());
  if (!fault)
    fail("finding.json: unknown fault '{}'", excerpt(json.at("fault").get<std::string>()));
  finding.fault = *fault;
  finding.seed = read_count(json.at("seed"));
  finding.timeout = json.value("timeout", forever);
  if (finding.timeout <= 0) fail("finding.json: the timeout is not above zero");
  finding.origin = json.value("origin", "");
  finding.flaky = json.value("flaky", false);
  finding.detail = json.value("detail", "");
  finding.output = json.value("output", "");
  finding.options = json.value("options", std::vector<std::string>());
  for (const std::string& word : finding.options) {  // they are passed to the user's solver
    if (!is_option_word(word)) fail("finding.json: '{}' is not an option", excerpt(word));
  }
  finding.layout = json.value("layout", std::vector<std::string>());
  if (json.contains("bad_proof"))
    finding.bad_proof = BadProof{"", read_count(json.at("bad_proof").at("step")),
                                 json.at("bad_proof").at("must_refute").get<bool>()};
  finding.signature = json.value("signature", "");
  read_diagnosis(json, finding);
  finding.internal.may_have_given_up = json.value("may_have_given_up", false);
  finding.internal.heap_byte = json.value("malloc_perturb", 0);
  for (const auto& [key, features] :
       {std::pair("needs", &finding.needs), std::pair("shows_without", &finding.shows_without)}) {
    for (const Json& name : json.value(key, Json::array()))
      features->insert(parse_feature(name.get<std::string>()));
  }
  const Json& minimal = json.at("minimal");
  minimal.at("passes").get_to(finding.minimality.passes);
  minimal.at("fewest_variables").get_to(finding.minimality.fewest_variables);
  minimal.at("fewest_clauses").get_to(finding.minimality.fewest_clauses);
  finding.minimality.proved_by = minimal.value("proved_by", "");
  finding.minimality.assuming = minimal.value("assuming", "");
  finding.minimality.cut_short = minimal.value("cut_short", false);
  if (json.contains("failure_probability"))
    read_probability(json.at("failure_probability"), finding);
  if (json.contains("success_bound"))
    read_success_bound(json.at("success_bound"), finding.bound.emplace());
}

template <typename Read>
auto with_finding_json(const std::string& text, const Read& read) {
  const Json json = parse_json(text, "finding.json");
  try {
    require_format(json, "finding.json");
    return read(json);
  } catch (const Json::exception& error) {
    fail("finding.json: {}", cause_of(error));
  }
}

}  // namespace

std::string certificate_file(const Finding& finding) {
  return finding.certificate.model           ? "model.txt"
         : finding.certificate.proof.empty() ? ""
                                             : "proof.lrat";
}

std::string certificate_file(const std::string& finding_json) {
  return with_finding_json(finding_json, [](const Json& json) -> std::string {
    if (json.at("certificate").is_null()) return "";
    std::string name = json.at("certificate").get<std::string>();
    if (name != "model.txt" && name != "proof.lrat")
      fail("finding.json: the certificate must be model.txt or proof.lrat");
    return name;
  });
}

std::vector<std::string> extra_files(const std::string& finding_json) {
  return with_finding_json(finding_json, [](const Json& json) {
    std::vector<std::string> names;
    if (json.contains("layout")) names.emplace_back("input.cnf");
    if (json.contains("bad_proof")) names.emplace_back("solver.proof");
    if (json.contains("calls")) names.emplace_back("calls.txt");
    return names;
  });
}

Finding finding_about(const Target& target) {
  return {.target = target.name,
          .kind = target.kind,
          .parameters = target.parameters.all(),
          .arguments = target.arguments};
}

Capabilities capabilities_of(const Finding& finding) { return usual_capabilities(finding.kind); }

EntryText to_entry(const Finding& finding) {
  const Minimality& minimal = finding.minimality;
  const std::string certificate = certificate_file(finding);
  Json json{{"format", 1},
            {"written_by", fmt::format("sataudit {}", version())},
            {"target", finding.target},
            {"kind", kind_names.at(static_cast<std::size_t>(finding.kind))},
            {"parameters", finding.parameters},
            {"arguments", finding.arguments},
            {"fault", name_of(finding.fault)},
            {"variables", finding.formula.variables()},
            {"clauses", finding.formula.size()},
            {"certificate", certificate.empty() ? Json() : Json(certificate)},
            {"seed", std::to_string(finding.seed)},
            {"command", reproduce_command(finding, "")},
            {"origin", finding.origin},
            {"minimal",
             {{"sense", describe(minimal)},
              {"passes", minimal.passes},
              {"fewest_variables", minimal.fewest_variables},
              {"fewest_clauses", minimal.fewest_clauses}}},
            {"flaky", finding.flaky}};
  if (!minimal.proved_by.empty()) json["minimal"]["proved_by"] = minimal.proved_by;
  if (!minimal.assuming.empty()) json["minimal"]["assuming"] = minimal.assuming;
  if (minimal.cut_short) json["minimal"]["cut_short"] = true;
  if (finding.timeout != forever) json["timeout"] = finding.timeout;
  if (finding.probability) json["failure_probability"] = probability_json(finding);
  if (finding.bound) json["success_bound"] = success_bound_json(*finding.bound);
  if (!finding.detail.empty()) json["detail"] = finding.detail;
  if (!finding.signature.empty()) json["signature"] = finding.signature;
  if (finding.internal.may_have_given_up) json["may_have_given_up"] = true;
  if (finding.internal.heap_byte != 0) json["malloc_perturb"] = finding.internal.heap_byte;
  if (!finding.needs.empty()) json["needs"] = names_of(finding.needs);
  if (!finding.shows_without.empty()) json["shows_without"] = names_of(finding.shows_without);
  if (!finding.output.empty()) json["output"] = finding.output;
  json.update(diagnosis_json(finding));
  std::map<std::string, std::string> extras;
  if (json.contains("nearest_passing"))
    extras[passing_file(finding)] = finding.internal.diagnosis->passing;
  if (!finding.options.empty()) json["options"] = finding.options;
  if (!finding.input.empty()) {
    json["layout"] = finding.layout;
    extras["input.cnf"] = finding.input;
  }
  if (finding.bad_proof) {
    json["bad_proof"] = {{"step", finding.bad_proof->step},
                         {"must_refute", finding.bad_proof->must_refute}};
    extras["solver.proof"] = finding.bad_proof->bytes;
  }
  if (const Calls& calls = finding.internal.calls; !calls.empty()) {
    json["calls"] = detail::count_calls(calls);
    extras["calls.txt"] = write_calls(calls);
    extras["repeat.c"] = c_program_of(finding);
  }
  const Certificate& proof = finding.certificate;
  return {to_text(json), to_dimacs(finding.formula),
          proof.model ? to_value_lines(*proof.model) : proof.proof, extras};
}

Finding from_entry(const EntryText& text) {
  Finding finding;
  finding.formula = parse_dimacs(text.formula, "formula.cnf", Strictness::exact).formula;
  with_finding_json(text.finding, [&](const Json& json) {
    read_fields(json, finding);
    if (read_count(json.at("variables")) + 1 != finding.formula.slots() ||
        read_count(json.at("clauses")) != finding.formula.size()) {
      fail("formula.cnf: it has {}, which is not what finding.json records",
           size_of(finding.formula));
    }
  });
  for (const std::string& name : extra_files(text.finding)) {
    if (!text.extras.contains(name)) fail("{}: the file is missing", name);
    const std::string& content = text.extras.at(name);
    if (name == "calls.txt") {
      finding.internal.calls = parse_calls(content, name);
      if (std::ranges::max(finding.internal.calls, {}, &Call::kind).kind >= Call::Kind::block)
        fail("calls.txt: an entry holds no call that depends on the solver's replies");
    } else {
      (name == "input.cnf" ? finding.input : finding.bad_proof->bytes) = content;
    }
  }
  const std::string certificate = certificate_file(text.finding);
  if (certificate == "model.txt")
    finding.certificate.model = read_model(text.certificate, finding.formula.variables());
  if (certificate == "proof.lrat") {
    if (text.certificate.empty()) fail("proof.lrat: the file is empty");
    finding.certificate.proof = decode_text(text.certificate);
  }
  return finding;
}

}  // namespace sataudit::evidence
