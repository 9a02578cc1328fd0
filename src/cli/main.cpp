#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <thread>

#include "cli/shared.hpp"
#include "support/checkpoint.hpp"
#include "support/deadline.hpp"
#include "support/error.hpp"
#include "support/signals.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace sataudit::cli {
namespace {

constexpr int bad_usage = 2;
constexpr int interrupted_status = 130;

std::string overview() {
  std::string text =
      "Usage: sataudit COMMAND [OPTIONS]\n\n"
      "Tests claims about SAT algorithms, and hands over evidence that anyone can check.\n\n"
      "Commands:\n";
  for (const Command& command : commands()) {
    text += fmt::format("  {:<9}{}\n", command.name, command.summary);
  }
  return text +
         "\nExamples:\n"
         "  sataudit audit\n"
         "  sataudit audit --cmd './my-solver {}'\n"
         "  sataudit hunt --help\n";
}

// The file of this shard that was written last; empty if there is none.
std::filesystem::path own_checkpoint(const std::filesystem::path& folder,
                                     const std::string& command, Shard own) {
  std::filesystem::path newest;
  std::error_code ignored;
  for (const auto& file : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = file.path().filename().string();
    if (!name.starts_with(command + "-") ||
        !name.ends_with(fmt::format("-{}-of-{}.json", own.index, own.count)))
      continue;
    if (newest.empty() || file.last_write_time() > std::filesystem::last_write_time(newest))
      newest = file.path();
  }
  return newest;
}

// mpirun ends every rank as soon as one exits with a status other than 0, and a shard that has
// found a fault exits with 1. So under mpirun such a shard first waits for the others, for as long
// as their checkpoints under --out show that they are at work.
void wait_for_sibling_shards(const Command& command, const Arguments& arguments) {
  constexpr double patience_for_start = 3;
  constexpr double patience_for_progress = 120;
  if (!arguments.has("shard") || std::getenv("OMPI_COMM_WORLD_SIZE") == nullptr) return;
  const std::filesystem::path folder = shards_folder(out_folder(arguments));
  const std::filesystem::path file = own_checkpoint(folder, command.name, shard(arguments));
  if (file.empty()) return;
  const Checkpoint own = load_checkpoint(file);
  Checkpoint absent{
      .command = own.command, .campaign = own.campaign, .shard = {1, own.shard.count}};
  const Deadline start = Deadline::after(patience_for_start);
  for (; absent.shard.index <= absent.shard.count; ++absent.shard.index) {
    Deadline deadline = start;
    for (double seconds = 0;; std::this_thread::sleep_for(std::chrono::milliseconds(50))) {
      const Checkpoint other = peek_checkpoint(folder, absent);
      if (other.seconds > seconds) deadline = Deadline::after(patience_for_progress);
      seconds = other.seconds;
      if (other.finished || deadline.expired()) break;
    }
  }
}

int dispatch(std::vector<std::string> words) {
  if (words.empty()) {
    fmt::print(stderr, "{}", overview());
    return bad_usage;
  }
  if (words[0] == "help" && words.size() > 1) words = {words[1], "--help"};
  const auto command = std::ranges::find(commands(), words[0], &Command::name);
  if (command != commands().end() && command->takes_a_command && words.size() > 1 &&
      !words[1].starts_with('-')) {
    Arguments arguments{{words.begin() + 1, words.end()}};
    return command->run(arguments);
  }
  std::ranges::replace(words, std::string("-h"), std::string("--help"));
  if (words[0] == "--help" || words[0] == "help") {
    fmt::print("{}", overview());
    return 0;
  }
  if (words[0] == "--manual") {
    fmt::print("{}", manual_page());
    return 0;
  }
  if (words[0] == "--version") {
    fmt::print("sataudit {}\n", version());
    return 0;
  }
  if (command == commands().end()) {
    std::vector<std::string> names;
    for (const Command& each : commands()) names.push_back(each.name);
    throw Error(unknown_name("command", words[0], names));
  }
  Arguments arguments = parse_arguments(*command, {words.begin() + 1, words.end()});
  if (arguments.has("help")) {
    fmt::print("{}", help_for(*command));
    return 0;
  }
  const int status = command->run(arguments);
  if (status == 1 && std::fflush(stdout) == 0) wait_for_sibling_shards(*command, arguments);
  return status;
}

int complain(const std::string& message, int status) {
  if (reader_has_left()) return 128 + SIGPIPE;
  std::fprintf(stderr, "sataudit: %s\n", printable(message, true).c_str());
  return status;
}

}  // namespace
}  // namespace sataudit::cli

int main(int argc, char** argv) {
  using namespace sataudit;
  own_signals();
  try {
    const int status = cli::dispatch({argv + 1, argv + argc});
    if (std::fflush(stdout) != 0) return cli::complain("cannot write the output", cli::bad_usage);
    return status;
  } catch (const std::exception& error) {
    if (interrupted()) return cli::complain("interrupted", cli::interrupted_status);
    return cli::complain(message_of(error), cli::bad_usage);
  }
}
