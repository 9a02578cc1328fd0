#include "tests/complexity/csv/tables.hpp"

namespace sataudit::complexity {
namespace {

std::string named_runs(std::string_view names) {
  std::string text = "instance,time\n";
  for (const std::string_view name : split_words(names)) text += fmt::format("{},1.7\n", name);
  return text;
}

TEST(TableNames, TheSizeIsTheNumberThatVariesAndDoesNotCount) {
  for (const char* names :
       {"3sat-20-0.cnf 3sat-20-1.cnf 3sat-50-0.cnf", "uf20-01.cnf uf20-02.cnf uf50-01.cnf",
        "20/f20 20/f20 50/f50", "m91_n20 m85_n20 m218_n50", "seed77-20 seed93-20 seed41-50"}) {
    EXPECT_THAT(sizes_in(named_runs(names)), ElementsAre(20, 20, 50)) << names;
    EXPECT_THAT(notes_on(named_runs(names)), HasSubstr("as 50 from")) << names;
  }
}

TEST(TableNames, AnyDoubtAsksForAPattern) {
  for (const char* names : {"uf20-91 uf50-218 uf75-325", "case1 case2 case3", "a b c",
                            "f500 f800 f2k f4k", "f1e3 f1e4 f1e5"})
    EXPECT_THAT(refusal_of(named_runs(names)), HasSubstr("--size-pattern")) << names;
  const std::string text = named_runs("uf20-91 uf50-218 hole7");
  EXPECT_THAT(sizes_in(text, {.size_pattern = R"(uf(\d+))"}), ElementsAre(20, 50));
  EXPECT_THAT(notes_on(text, {.size_pattern = R"(uf(\d+))"}), HasSubstr("left out 1 row"));
  EXPECT_THAT(refusal_of(text, {.size_pattern = "uf"}), HasSubstr("is not a number"));
}

}  // namespace
}  // namespace sataudit::complexity
