#include "cli/command.hpp"

#include <algorithm>
#include <boost/program_options.hpp>
#include <sstream>

#include "report/terminal.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

namespace po = boost::program_options;

constexpr unsigned help_width = 100;

std::vector<Command>& registered_commands() {
  static std::vector<Command> list;
  return list;
}

OptionList options_of(const Command& command) {
  return command.options + OptionList{{"json", "", "print the result as one JSON object"},
                                      {"quiet", "", "print no progress and no warnings"},
                                      {"help", "", "print this help"}};
}

po::options_description description_of(const OptionList& options) {
  po::options_description description("Options", help_width, 60);
  for (const Option& option : options) {
    if (option.value.empty()) {
      description.add_options()(option.name.c_str(), option.help.c_str());
    } else {
      description.add_options()(option.name.c_str(),
                                po::value<std::string>()->value_name(option.value),
                                option.help.c_str());
    }
  }
  return description;
}

}  // namespace

OptionList operator+(OptionList first, const OptionList& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::vector<std::string> Arguments::all(const std::string& name) const {
  return has(name) ? options.at(name) : std::vector<std::string>();
}

std::optional<std::string> Arguments::text(const std::string& name) const {
  return has(name) ? std::optional(options.at(name).back()) : std::nullopt;
}

std::string Arguments::choice(const std::string& name,
                              const std::vector<std::string>& words) const {
  std::string word = text(name).value_or(words.front());
  if (std::ranges::find(words, word) == words.end()) {
    throw Error(unknown_name("value of --" + name, word, words));
  }
  return word;
}

std::optional<std::uint64_t> Arguments::count(const std::string& name, std::uint64_t low,
                                              std::uint64_t high) const {
  const auto given = text(name);
  if (!given) return std::nullopt;
  auto value = parse_count(*given);
  if (const auto real = parse_number(*given); !value && real && *real >= 0 && *real < 0x1p53) {
    const auto whole = static_cast<std::uint64_t>(*real);  // as in 1e8
    if (static_cast<double>(whole) == *real) value = whole;
  }
  if (!value || *value < low || *value > high) {
    fail("--{} takes a whole number from {}{}, not '{}'", name, low,
         high == UINT64_MAX ? " up" : fmt::format(" to {}", high), excerpt(*given));
  }
  return value;
}

std::optional<double> Arguments::number(const std::string& name, double above, double most) const {
  const auto given = text(name);
  if (!given) return std::nullopt;
  const auto value = parse_number(*given);
  if (!value || *value <= above || *value > most) {
    fail("--{} takes a number above {} and at most {}, not '{}'", name, above, most,
         excerpt(*given));
  }
  return value;
}

std::string Arguments::take_operand(const std::string& what) {
  if (operands.empty()) fail("missing {}; see --help", what);
  std::string first = operands.front();
  operands.erase(operands.begin());
  return first;
}

void Arguments::require_no_operands() const {
  if (!operands.empty()) fail("unexpected argument '{}'; see --help", operands.front());
}

Registration::Registration(Command command) {
  auto& list = registered_commands();
  const auto place = std::ranges::upper_bound(list, command.rank, {}, &Command::rank);
  list.insert(place, std::move(command));
}

const std::vector<Command>& commands() { return registered_commands(); }

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words) {
  const OptionList options = options_of(command);
  const po::options_description description = description_of(options);
  std::vector<po::option> parsed;
  try {
    const int style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
    parsed = po::command_line_parser(words).options(description).style(style).run().options;
  } catch (const po::unknown_option& error) {
    std::vector<std::string> names;
    for (const Command& other : commands()) {
      const auto is_it = [&](const Option& each) {
        return "--" + each.name == error.get_option_name();
      };
      if (std::ranges::any_of(other.options, is_it)) names.push_back(other.name);
    }
    if (!names.empty())
      fail("unknown option '{}'; it belongs to {}, and not to {}", error.get_option_name(),
           join(names, ", "), command.name);
    for (const Option& option : options) names.push_back("--" + option.name);
    throw Error(unknown_name("option", error.get_option_name(), names));
  } catch (const po::error& error) {
    throw Error(error.what());
  }
  Arguments arguments;
  for (const po::option& item : parsed) {
    const std::string value = item.value.empty() ? "" : item.value.front();
    if (item.position_key >= 0) {
      arguments.operands.push_back(value);
      continue;
    }
    const Option& option = *std::ranges::find(options, item.string_key, &Option::name);
    if (!option.value.empty()) {
      if (value.empty()) fail("--{} needs a value", option.name);
      if (arguments.has(option.name) && !option.repeatable)
        fail("--{} is given twice", option.name);
    }
    arguments.options[option.name].push_back(value);
  }
  return arguments;
}

std::string help_for(const Command& command) {
  std::ostringstream help;
  help << fmt::format("Usage: sataudit {} [OPTIONS]\n\n{}.\n",
                      trim(command.name + " " + command.operands), command.summary)
       << report::wrap(command.details, help_width) << "\n"
       << description_of(options_of(command)) << "\nExamples:\n";
  for (const std::string& example : command.examples) help << "  " << example << "\n";
  return help.str();
}

}  // namespace sataudit::cli
