// From the command line to a Target.
#include "cli/shared.hpp"
#include "papers/papers.hpp"
#include "solver/external/dialect.hpp"
#include "solver/external/incremental.hpp"
#include "solver/external/meeting.hpp"
#include "support/command_words.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

Target take_algorithm(Arguments& arguments) {
  for (const Option& option : target_options()) {
    if (option.name != "param" && option.name != "max-variables" && arguments.has(option.name))
      fail("--{} describes an external solver, and needs --cmd", option.name);
  }
  const Algorithm& algorithm = papers::catalogue().algorithm(
      arguments.take_operand("TARGET: an algorithm (see 'sataudit list') or --cmd"));
  Settings settings;
  for (const std::string& setting : arguments.all("param")) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos) fail("--param takes NAME=VALUE, not '{}'", excerpt(setting));
    settings[setting.substr(0, equals)] = setting.substr(equals + 1);
  }
  return algorithm.target(settings);
}

Target take_library(const Arguments& arguments) {
  const auto allowed = split_words("ipasir max-variables memory solver-options option-prefix");
  for (const Option& option : target_options()) {
    if (arguments.has(option.name) && std::ranges::count(allowed, option.name) == 0)
      fail("--{} does not go with --ipasir", option.name);
  }
  if (arguments.has("option-prefix") && !arguments.has("solver-options"))
    fail("--option-prefix needs --solver-options");
  return detail::library_target(
      {arguments.text("ipasir").value_or(""),
       static_cast<int>(arguments.count("max-variables", 1, limits::variables).value_or(0)),
       arguments.count("memory", 1, 1 << 30).value_or(0),
       arguments.text("solver-options").value_or(""),
       arguments.text("option-prefix").value_or("")});
}

// A command from a YAML file has line breaks between its words. Those within quotes must stay.
std::string on_one_line(const std::string& command) {
  if (command.find('\n') == std::string::npos) return command;
  const std::string joined(trim(substitute(command, {{"\\\n", ""}, {"\r", " "}, {"\n", " "}})));
  return split_command(joined) == split_command(command) ? joined : command;
}

}  // namespace

OptionList target_options() {
  OptionList options{
      {"param", "NAME=VALUE",
       "a reading or constant of a built-in algorithm; 'sataudit list' shows them", true},
      {"cmd", "'PROGRAM ARGS {}'",
       "an external solver; {} is the formula's file, and without it the formula goes to "
       "standard input. {model} and {proof} are files that the solver writes"},
      {"python", "FILE:FUNCTION",
       "a Python function from a list of clauses to a Boolean, a model or None"},
      {"ipasir", "LIBRARY.so",
       "an incremental solver with the IPASIR interface, which gets sequences of calls"},
      {"option-prefix", "PREFIX",
       "with --ipasir, --name in the file of --solver-options stands for the variable PREFIXNAME "
       "of the environment, as with CADICAL_"},
      {"batch", "", "one process of the solver answers many formulas"},
      {"input", "FORM",
       "the formulas that the solver takes: cnf (default), 3cnf, exact-3cnf or 2cnf"},
      {"max-variables", "N", "the most variables that the solver takes, or that a hunt generates"},
      {"without", "FEATURE",
       "never give the solver a formula with: no-clauses, empty-clause, repeated-literal, "
       "tautology, "
       "unused-variable, few-variables, short-clause or long-clause; may be repeated",
       true},
      {"solver-options", "FILE",
       "options to draw for {options} in the command, or for a library's environment: one a line, "
       "or the solver's help text"},
      {"layouts", "", "also vary the spacing, comments and line ends of the solver's files"},
      {"memory", "MIB", "a limit on the solver's address space"},
      {"randomised", "",
       "the solver may miss a model by chance; {seed} in the command varies from run to run"}};
  for (const DialectOption& each : dialect_options())
    options.push_back({each.name, each.value, each.help});
  // The name of a checkpoint of `scale` depends on the order of these. Any others follow them.
  const auto order = split_words(
      "param cmd python batch input max-variables sat-pattern unsat-pattern sat-status "
      "unsat-status otherwise incomplete endless model-pattern reads comment-first without "
      "solver-options layouts strict memory randomised");
  std::ranges::stable_sort(options, {},
                           [&](const Option& each) { return std::ranges::find(order, each.name); });
  return options;
}

bool names_external(const Arguments& arguments) {
  return arguments.has("cmd") || arguments.has("python") || arguments.has("ipasir");
}

CommandSetup command_setup(const Arguments& arguments) {
  if (arguments.has("param"))
    fail("--param is for built-in algorithms; put a solver's own options in --cmd");
  if (arguments.has("cmd") && arguments.has("python")) fail("give --cmd or --python, not both");
  if (arguments.has("option-prefix")) fail("--option-prefix needs --ipasir");
  CommandSetup setup;
  setup.input = parse_form(arguments.text("input").value_or("cnf"));
  setup.internal.form_is_given = arguments.has("input");
  setup.max_variables =
      static_cast<int>(arguments.count("max-variables", 1, limits::variables).value_or(0));
  setup.randomised = arguments.has("randomised");
  setup.command = on_one_line(arguments.text("cmd").value_or(""));
  setup.python = arguments.text("python").value_or("");
  setup.batch = arguments.has("batch");
  setup.memory_mebibytes = arguments.count("memory", 1, 1 << 30).value_or(0);
  for (const std::string& list : arguments.all("without")) {
    for (const std::string_view name : split(list, ',')) setup.without.insert(parse_feature(name));
  }
  setup.solver_options = arguments.text("solver-options").value_or("");
  setup.layouts = arguments.has("layouts");
  Dialect dialect;
  for (const DialectOption& option : dialect_options()) {
    if (const auto value = arguments.text(option.name)) option.set(dialect, *value);
  }
  return with_dialect(setup, dialect);
}

Target take_unmet_target(Arguments& arguments) {
  if (arguments.has("ipasir")) return take_library(arguments);
  return names_external(arguments) ? command_target(command_setup(arguments))
                                   : take_algorithm(arguments);
}

Target take_target(Arguments& arguments) {
  if (!names_external(arguments) || arguments.has("ipasir")) return take_unmet_target(arguments);
  try {
    Console console(arguments);
    const Meeting meeting = meet(command_setup(arguments), arguments.seconds("timeout"),
                                 [&](const std::string& line) { console.notice(line); });
    for (const std::string& note : meeting.notes) console.notice(note);
    return command_target(meeting.setup);
  } catch (const Expired&) {  // Ctrl-C: it will not run again, and the command says so
    return take_unmet_target(arguments);
  }
}

}  // namespace sataudit::cli
