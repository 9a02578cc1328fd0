// Projects that are built against the installed library.
#pragma once

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "support/text.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {

// Installs this build, and builds a copy of the project against that alone.
inline Ran build_and_run(const std::filesystem::path& project, const std::string& program) {
  return Workspace().shell(fmt::format(
      "set -e; cp -r {} project; cmake --install {} --prefix $PWD/usr >log; test -s "
      "usr/share/man/man1/sataudit.1;"
      "cmake -S project -B built -G Ninja -DCMAKE_PREFIX_PATH=$PWD/usr >log; cmake --build built "
      ">&2; built/{}",
      shell_word(project.string()), shell_word(program_path().parent_path().string()), program));
}

class InstalledPackage : public testing::Test {
 protected:
  void SetUp() override {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    GTEST_SKIP() << "a sanitized library does not link into a plain project";
#endif
  }
};

}  // namespace sataudit::tests
