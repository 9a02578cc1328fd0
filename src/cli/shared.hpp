// The options and the output that several subcommands share.
#pragma once

#include <filesystem>
#include <mutex>
#include <string>

#include "audit/examine/check.hpp"
#include "cli/command.hpp"
#include "cnf/dimacs.hpp"
#include "cnf/inputs.hpp"
#include "solver/external/external.hpp"
#include "solver/target.hpp"
#include "support/shard.hpp"

namespace sataudit::cli {

// Those of --seed, --jobs, --timeout, --out, --shard, --html, --junit, --lenient, --literal,
// --oracle and --min-failure that are named, without their dashes.
OptionList shared_options(const std::vector<std::string>& names);

// --param, and --cmd with all that describes an external solver.
OptionList target_options();

// Whether --cmd, --python or --ipasir is given.
bool names_external(const Arguments& arguments);
// The solver that the options describe with --cmd or --python.
CommandSetup command_setup(const Arguments& arguments);

// That solver, once it has been met; or else the built-in algorithm that the first operand names.
Target take_target(Arguments& arguments);
// The same without any run, for a command that judges nothing.
Target take_unmet_target(Arguments& arguments);

std::filesystem::path out_folder(const Arguments& arguments);
Strictness strictness(const Arguments& arguments);
Shard shard(const Arguments& arguments);

// Standard error: a progress line on a terminal, and warnings. Silent under --quiet. Thread-safe.
class Console {
 public:
  explicit Console(const Arguments& arguments);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { clear(); }

  void progress(const std::string& line);
  void notice(const std::string& line);
  // Printed even under --quiet.
  void error(const std::string& line);
  // Removes the progress line; call it before printing results.
  void clear();

 private:
  void write(const std::string& text, bool is_progress);

  std::mutex mutex_;
  bool quiet_;
  bool on_terminal_;
  bool progress_shown_ = false;
};

// The seed, jobs, timeout, archive and so on that the command line asks for.
audit::Options run_options(const Arguments& arguments, Console& console);

// The steps that commands share before and after their work: checking outputs, reading the input,
// and printing the result.

// Fails now, and not after a long search, if an output that was asked for cannot be written.
void require_writable_outputs(const Arguments& arguments);

// The one formula that the next operand names. Its warnings go to the console, and so does a
// remark if the target needs it converted.
Input take_input(Arguments& arguments, const Target& target, Console& console);

// Prints the result and writes --junit and --html. Returns the exit status.
int finish(const Arguments& arguments, const std::string& command, const Target& target,
           const audit::Result& result);

// The same for a result with one test a file.
int finish_files(const Arguments& arguments, const std::string& command, const Target& target,
                 const audit::CheckResult& result, Console& console);

// 1 on a fault, 130 if interrupted before any, else 0.
int status_of(const audit::Result& result);

}  // namespace sataudit::cli
