#include "evidence/c_program.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "solver/external/option_space.hpp"

namespace sataudit::evidence {
namespace {

constexpr std::string_view repeat_head =
#include "embedded/repeat_head.c.inc"
    ;

template <typename Literals>
std::string c_list(const Literals& literals) {
  std::string text = "L(";
  for (const auto literal : literals) text += fmt::format("{}, ", Literal(literal).dimacs());
  return text + "0)";
}

// The calls, and then the releases that end a run of sataudit too.
std::pair<std::string, std::string> c_statements(const Calls& calls) {
  constexpr std::array functions{"add", "solve", "assume", "", "stop", "learn"};
  constexpr std::array askings{"values", "nothing", "negations", "unnamed"};
  std::string text;
  std::set<int> declared;
  std::set<int> alive;
  int current = 0;
  for (const Call& call : calls) {
    if (call.kind == Call::Kind::object) {
      current = call.number;
    } else if (call.kind == Call::Kind::ask) {
      text += fmt::format("  asking = {};\n", askings.at(call.number));
    } else if (call.kind == Call::Kind::release) {
      if (alive.erase(current) > 0)
        text += fmt::format("  ipasir_release(s{}->solver);\n", current);
    } else {
      if (alive.insert(current).second)
        text += fmt::format("  {}s{} = make();\n",
                            declared.insert(current).second ? "Object* " : "", current);
      text += fmt::format(
          "  {}(s{}, {});\n", functions.at(static_cast<std::size_t>(call.kind)), current,
          call.kind < Call::Kind::ask ? c_list(call.literals) : std::to_string(call.number));
    }
  }
  std::string releases;
  for (const int object : alive)
    releases += fmt::format("  ipasir_release(s{}->solver);\n", object);
  return {text, releases};
}

std::string c_checks(const Finding& finding) {
  const auto check = [&](const std::string& condition) {
    return fmt::format("  fail_if({}, \"{}\");\n", condition, fault_text(finding));
  };
  switch (finding.fault) {
    case Fault::wrong_sat:
      return check("result == 10");
    case Fault::wrong_unsat:
      return check("result == 20");
    case Fault::no_answer:
      return check("result != 10 && result != 20 && !(result == 0 && was_stopped)");
    case Fault::bad_output:
      return check("has_other_number || has_long_clause");
    case Fault::bad_core:
      return "  /* These values are a model of the clauses, so no core is among them. */\n" +
             check("result == 20 && core_is_within(" +
                   c_list(finding.certificate.model.value_or(Assignment()).literals()) + ")");
    case Fault::bad_model: {
      if (!finding.signature.empty()) return check("has_other_sign");
      std::string text;
      for (const Clause clause : finding.formula)
        text += check("result == 10 && !holds(" + c_list(clause) + ")");
      return text;
    }
    default:
      return "";
  }
}

}  // namespace

std::string c_program_of(const Finding& finding) {
  int variables = 1;
  for (const Call& call : finding.internal.calls) {
    for (const int literal : call.literals) variables = std::max(variables, std::abs(literal));
  }
  std::string text = fmt::format(
      "/* Shows the fault {} of a library with the IPASIR interface. The calls are at the end.\n\n"
      "     cc repeat.c FOLDER/LIBRARY.so -Wl,-rpath,FOLDER -o repeat && ./repeat\n\n"
      "   It fails while the fault is there. */\n{}\nint main(void) {{\n  "
      "atexit(on_exit_of_process);\n  variables = {};\n",
      name_of(finding.fault), repeat_head, variables);
  for (const std::string& word : finding.options) {
    const std::size_t equals = word.find('=');
    if (is_option_word(word) && equals != word.npos)
      text += fmt::format("  setenv(\"{}\", \"{}\", 1);\n", word.substr(0, equals),
                          word.substr(equals + 1));
  }
  if (finding.fault == Fault::timeout)
    text += fmt::format("  alarm({:.0f});\n", std::ceil(std::min(finding.timeout, 1e6)));
  const auto [calls, releases] = c_statements(finding.internal.calls);
  return text + calls + c_checks(finding) + releases + "  has_ended = 1;\n  return 0;\n}\n";
}

}  // namespace sataudit::evidence
