#include "cnf/inputs.hpp"

#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

class Inputs : public testing::Test {
 protected:
  void SetUp() override {
    here.write("set/a.cnf", "p cnf 1 1\n1 0\n");
    here.write("set/b.cnf", "p cnf 1 2\n1 0\n");
    here.write("set/deep/c.txt", "p cnf 2 1\n-2 0\n");
    here.write("set/README", "Three formulas.\n");
    here.write("set/._a.cnf", "junk");
  }

  // The file name and the number of variables of each, or "bad".
  std::vector<std::string> seen_under(const std::string& name) {
    std::vector<std::string> seen;
    for_each_input(
        here.path(name), Strictness::normal,
        [&](const Input& input) {
          seen.push_back(std::filesystem::path(input.name).filename().string() + " " +
                         (input.error.empty() ? std::to_string(input.formula.variables()) : "bad"));
          return true;
        },
        [&](const std::string& skipped, const std::string& /*why*/) {
          seen.push_back(std::filesystem::path(skipped).filename().string() + " skipped");
        });
    return seen;
  }

  Workspace here;
};

TEST_F(Inputs, ABadFileDoesNotStopTheRest) {
  ASSERT_EQ(
      here.shell("tar cf set.tar set && tar cJf set.txz set && tar cf twice.tar set.txz").status,
      0);
  for (const char* name : {"set", "set.tar", "set.txz", "twice.tar"}) {
    EXPECT_THAT(seen_under(name),
                testing::UnorderedElementsAre("README skipped", "a.cnf 1", "b.cnf bad", "c.txt 2"))
        << name;
  }
}

TEST_F(Inputs, KeepTheirNamesAndLinksButNotHiddenFolders) {
  using testing::UnorderedElementsAre;
  const auto of_case = [&](const std::string& name) {
    return seen_under(test_data("cases/files/" + name));
  };
  EXPECT_THAT(of_case("u.zip"), UnorderedElementsAre("müller.cnf 3", "größe.cnf 3", "plain.cnf 3"));
  EXPECT_THAT(of_case("hid.zip"), UnorderedElementsAre("plain.cnf 3"));
  EXPECT_THAT(of_case("hl.tar"), UnorderedElementsAre("a.cnf 3", "b.cnf 3", "c.cnf 3"));
}

TEST_F(Inputs, AreAlikeInAFolderAndInItsArchive) {
  here.write("set/.git/deep/x.cnf", "junk");
  ASSERT_EQ(
      here.shell("cd set; ln -s deep/c.txt ü.cnf; ln -s ../ü.cnf deep/chain.cnf; ln a.cnf z.cnf;"
                 "ln -s gone lost.cnf; ln -s . circle; ln -s self.cnf self.cnf;"
                 "tar czf ../set.tgz .; tar cf ../pax.tar --format=pax .")
          .status,
      0);
  for (const char* name : {"set", "set.tgz", "pax.tar"}) {
    EXPECT_THAT(seen_under(name),
                testing::UnorderedElementsAre("README skipped", "a.cnf 1", "b.cnf bad", "c.txt 2",
                                              "ü.cnf 2", "chain.cnf 2", "z.cnf 1", "lost.cnf bad",
                                              "circle skipped", "self.cnf bad"))
        << name;
  }
}

TEST_F(Inputs, CompressionIsToldByContent) {
  for (const std::string tool : {"gzip", "bzip2", "xz"}) {
    ASSERT_EQ(here.shell(tool + " <set/a.cnf >packed").status, 0);
    EXPECT_EQ(read_input(here.path("packed")).formula, Formula(1, {{1}})) << tool;
    EXPECT_EQ(here.shell("sataudit solve dpll - <packed").status, 10) << tool;
  }
}

TEST_F(Inputs, ACutArchiveIsAnError) {
  ASSERT_EQ(here.shell("seq 100000 | sed 's/$/ 0/' | gzip | head -c 9000 >cut.gz; gzip </dev/null "
                       ">empty.gz; mkdir none")
                .status,
            0);
  EXPECT_THAT(refusal([&] { read_input(here.path("cut.gz")); }),
              HasSubstr("cut.gz: cannot unpack"));
  EXPECT_THAT(refusal([&] { read_input(here.path("empty.gz")); }), HasSubstr("no formula"));
  EXPECT_THAT(refusal([&] { read_input(here.path("none")); }), HasSubstr("no formula"));
  EXPECT_THAT(refusal([&] { read_input(here.path("absent")); }), HasSubstr("cannot open"));
  EXPECT_THAT(refusal([&] { read_input(here.path("set")); }), HasSubstr("several formulas"));
}

TEST_F(Inputs, AMemberPastTheLimitIsRefusedUnread) {
  ASSERT_EQ(here.shell("truncate -s 5G huge.cnf && tar cSf huge.tar huge.cnf").status, 0);
  EXPECT_THAT(refusal([&] { read_input(here.path("huge.tar")); }),
              HasSubstr("past the limit of 4 GiB"));
  EXPECT_THAT(refusal([&] { read_input(here.path("huge.cnf")); }), HasSubstr("larger than 4 GiB"));
}

}  // namespace
}  // namespace sataudit::tests
