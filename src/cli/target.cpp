// From the command line to a Target.
#include "cli/shared.hpp"
#include "papers/papers.hpp"
#include "solver/external/external.hpp"
#include "solver/external/meeting.hpp"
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

}  // namespace

OptionList target_options() {
  return {
      {"param", "NAME=VALUE",
       "a reading or constant of a built-in algorithm; 'sataudit list' shows them", true},
      {"cmd", "'PROGRAM ARGS {}'",
       "an external solver; {} is the formula's file, and without it the formula goes to "
       "standard input. {model} and {proof} are files that it writes"},
      {"python", "FILE:FUNCTION",
       "a Python function from a list of clauses to a Boolean, a model or None"},
      {"batch", "", "one process of it answers many formulas"},
      {"input", "FORM", "what it takes: cnf (default), 3cnf, exact-3cnf or 2cnf"},
      {"max-variables", "N", "the most variables that it takes, or that a hunt generates"},
      {"sat-pattern", "REGEX", "a line of its output that means satisfiable"},
      {"unsat-pattern", "REGEX", "a line that means unsatisfiable"},
      {"sat-status", "N", "an exit status that means satisfiable, in place of 10"},
      {"unsat-status", "N", "one that means unsatisfiable, in place of 20"},
      {"otherwise", "ANSWER", "'sat' or 'unsat': what it means by giving no other answer"},
      {"incomplete", "", "where it finds no model it has only given up, so that counts as unknown"},
      {"endless", "",
       "it may search for ever on a formula that has no model; its answers still count"},
      {"model-pattern", "REGEX",
       "its model: two groups for a variable and its value, or one for a list"},
      {"reads", "PLACE",
       "'file' or 'stdin': where it takes the formula from, whether or not there is a {}"},
      {"comment-first", "", "start each formula with a comment line, as some readers need"},
      {"without", "FEATURE",
       "never give it: no-clauses, empty-clause, repeated-literal, tautology, unused-variable, "
       "few-variables, short-clause or long-clause; may be repeated",
       true},
      {"solver-options", "FILE", "options to draw for its {options}: one a line, or its help text"},
      {"layouts", "", "also give it files as people write them"},
      {"strict", "", "the SAT Competition's rules on output, models and exit status are faults"},
      {"memory", "MIB", "a limit on its address space"},
      {"randomised", "",
       "it may miss a model by chance; {seed} in the command varies from run to run"}};
}

bool names_external(const Arguments& arguments) {
  return arguments.has("cmd") || arguments.has("python");
}

CommandSetup command_setup(const Arguments& arguments) {
  if (arguments.has("param"))
    fail("--param is for built-in algorithms; put a solver's own options in --cmd");
  if (arguments.has("cmd") && arguments.has("python")) fail("give --cmd or --python, not both");
  const auto status = [&](const char* name) {
    const auto given = arguments.count(name, 0, 255);
    return given ? std::optional(static_cast<int>(*given)) : std::nullopt;
  };
  CommandSetup setup;
  setup.input = parse_form(arguments.text("input").value_or("cnf"));
  setup.max_variables =
      static_cast<int>(arguments.count("max-variables", 1, limits::variables).value_or(0));
  setup.randomised = arguments.has("randomised");
  setup.command = arguments.text("cmd").value_or("");
  setup.python = arguments.text("python").value_or("");
  setup.batch = arguments.has("batch");
  setup.sat_pattern = arguments.text("sat-pattern").value_or("");
  setup.unsat_pattern = arguments.text("unsat-pattern").value_or("");
  setup.memory_mebibytes = arguments.count("memory", 1, 1 << 30).value_or(0);
  setup.sat_status = status("sat-status");
  setup.unsat_status = status("unsat-status");
  if (arguments.has("otherwise"))
    setup.otherwise =
        arguments.choice("otherwise", {"sat", "unsat"}) == "sat" ? Answer::sat : Answer::unsat;
  setup.incomplete = arguments.has("incomplete");
  setup.endless = arguments.has("endless");
  setup.comment_first = arguments.has("comment-first");
  setup.model_pattern = arguments.text("model-pattern").value_or("");
  if (arguments.has("reads"))
    setup.reads = arguments.choice("reads", {"file", "stdin"}) == "file" ? Reads::file
                                                                         : Reads::standard_input;
  for (const std::string& list : arguments.all("without")) {
    for (const std::string_view name : split(list, ',')) setup.without.insert(parse_feature(name));
  }
  setup.solver_options = arguments.text("solver-options").value_or("");
  setup.layouts = arguments.has("layouts");
  setup.strict = arguments.has("strict");
  return setup;
}

Target take_unmet_target(Arguments& arguments) {
  return names_external(arguments) ? command_target(command_setup(arguments))
                                   : take_algorithm(arguments);
}

Target take_target(Arguments& arguments) {
  // A program that is only measured by a count that it prints need not answer at all.
  if (!names_external(arguments) || arguments.has("count-pattern"))
    return take_unmet_target(arguments);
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
