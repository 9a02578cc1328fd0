// The solver tests/data/cases/solvers/inside.c, built in a workspace of its own.
#pragma once

#include "tests/harness/outside.hpp"

namespace sataudit::tests {

class Inside : public Workspace {
 public:
  explicit Inside(const std::string& compiler = "sataudit cc gcc -O2") {
    write("inside.c", read_file(test_data("cases/solvers/inside.c")));
    const Ran ran = shell(compiler + " inside.c -o inside");
    EXPECT_EQ(ran.status, 0) << ran.err;
  }

  std::string command(const std::string& rest) const {
    return shell_word(path("inside").string()) + " " + rest;
  }

  // The arguments of a hunt on formulas that it can take.
  static std::vector<std::string> target(const std::string& fault = "") {
    return {"--cmd", "./inside {} " + fault, "--max-variables", "8"};
  }

  // The number of the first line that holds this text.
  int line_with(std::string_view text) const {
    const std::string source = read("inside.c");
    const std::string_view before = std::string_view(source).substr(0, source.find(text));
    return 1 + static_cast<int>(std::ranges::count(before, '\n'));
  }
};

}  // namespace sataudit::tests
