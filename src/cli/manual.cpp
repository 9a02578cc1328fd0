// The manual page, from the same descriptions as --help.
#include <fmt/format.h>

#include "cli/command.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace sataudit::cli {
namespace {

std::string roff(std::string_view text) {
  return "\\&" + substitute(text, {{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}, {"^", "\\(ha"}});
}

}  // namespace

std::string manual_page() {
  std::string page = fmt::format(R"(.TH SATAUDIT 1 "" "sataudit {}"
.SH NAME
sataudit \- test claims about SAT algorithms
.SH SYNOPSIS
.B sataudit
.I COMMAND
.RI [ OPTIONS ]
.SH DESCRIPTION
Compares a SAT algorithm with Z3, shrinks each disagreement, and archives it with a certificate.
Every command takes \-\-json, \-\-quiet and \-\-help.
Results go to standard output, and progress and warnings to standard error.
Exit status 2 means bad usage or input.
.SH COMMANDS
)",
                                 version());
  for (const Command& command : commands()) {
    page += fmt::format(".SS {}\n{}.\n{}\n", roff(command.name + " " + command.operands),
                        roff(command.summary), roff(command.details));
    for (const Option& option : command.options) {
      page += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", roff("--" + option.name), roff(option.value),
                          roff(option.help));
    }
    page += ".PP\n.EX\n";
    for (const std::string& example : command.examples) page += roff(example) + "\n";
    page += ".EE\n";
  }
  return page;
}

}  // namespace sataudit::cli
