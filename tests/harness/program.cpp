#include "tests/harness/program.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdlib>

#include "support/text.hpp"

namespace sataudit::tests {

namespace fs = std::filesystem;

fs::path source_folder() { return SATAUDIT_SOURCE_DIR; }

fs::path program_path() { return SATAUDIT_PROGRAM; }

fs::path test_data(const std::string& name) { return source_folder() / "tests" / "data" / name; }

fs::path public_data() {
  const fs::path data = source_folder().parent_path() / "shared" / "data";
  return fs::exists(data) ? data : fs::path();
}

std::string Workspace::write(const std::string& name, std::string_view content) const {
  write_file(path(name), content);
  return name;
}

Ran Workspace::run(const std::vector<std::string>& arguments, std::string_view input) const {
  std::string script = "sataudit";
  for (const std::string& argument : arguments) script += " " + shell_word(argument);
  return shell(script, input);
}

Ran Workspace::shell(const std::string& script, std::string_view input) const {
  const TemporaryFolder streams;
  write_file(streams.path() / "in", input);
  const std::string command =
      fmt::format("cd {} && PATH={}:$PATH bash -c {} <{dir}/in >{dir}/out 2>{dir}/err",
                  shell_word(path().string()), shell_word(program_path().parent_path().string()),
                  shell_word(script), fmt::arg("dir", shell_word(streams.path().string())));
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          read_file(streams.path() / "out"), read_file(streams.path() / "err")};
}

}  // namespace sataudit::tests
