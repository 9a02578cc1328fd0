#include "support/text.hpp"

#include <gtest/gtest.h>

#include "support/random.hpp"
#include "tests/harness/program.hpp"

namespace sataudit {
namespace {

TEST(Text, ControlCharactersAndStrayBytesAreMadeVisible) {
  EXPECT_EQ(printable("a\x1b[2Jb\xff"), "a\\x1b[2Jb\\xff");
  EXPECT_EQ(printable("Müller\n"), "Müller\\x0a");
  EXPECT_EQ(printable("one\ntwo", true), "one\ntwo");
  EXPECT_EQ(printable("\xc2\x9b"), "\\xc2\\x9b");
}

TEST(Text, AShellWordComesBackFromTheShellUnchanged) {
  const std::string word = "it's $(touch x) `y` \"z\"; *";
  EXPECT_EQ(tests::Workspace().shell("printf %s " + shell_word(word)).out, word);
}

TEST(Text, AMistypedNameGetsTheNearestMatch) {
  EXPECT_EQ(unknown_name("command", "hnut", {"check", "hunt"}),
            "unknown command 'hnut'; did you mean 'hunt'?");
  EXPECT_EQ(unknown_name("command", "xyzzy", {"check", "hunt"}),
            "unknown command 'xyzzy'; choose from check, hunt");
}

TEST(Text, NumbersAreReadWholeOrNotAtAll) {
  EXPECT_EQ(parse_integer("-12"), -12);
  EXPECT_FALSE(parse_integer("12x"));
  EXPECT_FALSE(parse_count("-1"));
  EXPECT_FALSE(parse_number("nan"));
  EXPECT_EQ(count_of(12000, "case"), "12,000 cases");
}

TEST(Random, FollowsThePublishedSplitMixSequence) {
  Random random(0);
  EXPECT_EQ(random.next(), 0xe220a8397b1dcdafU);
  EXPECT_EQ(random.next(), 0x6e789e6aa1b965f4U);
}

}  // namespace
}  // namespace sataudit
