// A subcommand: its options, its help and what it runs. Each is one file of this folder, which
// defines a Registration.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace sataudit::cli {

struct Option {
  std::string name;
  std::string value;  // what the help calls its value; empty for a flag
  std::string help;
  bool repeatable = false;
};

using OptionList = std::vector<Option>;

OptionList operator+(OptionList first, const OptionList& second);

// A parsed command line. Each getter throws Error for a value that does not fit.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> options;

  bool has(const std::string& name) const { return options.contains(name); }
  std::vector<std::string> all(const std::string& name) const;
  std::optional<std::string> text(const std::string& name) const;
  // One of `words`; the first if the option is absent.
  std::string choice(const std::string& name, const std::vector<std::string>& words) const;
  std::optional<std::uint64_t> count(const std::string& name, std::uint64_t low = 0,
                                     std::uint64_t high = UINT64_MAX) const;
  // Above `above` and at most `most`.
  std::optional<double> number(const std::string& name, double above, double most) const;
  std::optional<double> seconds(const std::string& name) const { return number(name, 0, 1e9); }

  // Removes and returns the first operand. `what` names it if it is missing.
  std::string take_operand(const std::string& what);
  // Refuses operands that nothing has taken.
  void require_no_operands() const;
};

struct Command {
  std::string name;
  int rank = 0;          // its place in the list of commands
  std::string operands;  // for the usage line, such as "TARGET FILE"
  std::string summary;   // one line
  std::string details;   // a paragraph, with the exit statuses
  OptionList options;    // besides --help, --json and --quiet, which every command has
  std::vector<std::string> examples;
  int (*run)(Arguments& arguments) = nullptr;  // returns the exit status
  bool takes_a_command = false;  // from its first operand on, all words belong to another program
};

struct Registration {
  explicit Registration(Command command);
};

// In order of rank.
const std::vector<Command>& commands();

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words);
std::string help_for(const Command& command);
// In roff, for man.
std::string manual_page();

}  // namespace sataudit::cli
