#include "cnf/calls.hpp"

#include "search/generate/family.hpp"
#include "search/generate/sequences.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::tests {
namespace {

TEST(Calls, OfEveryKindAreGeneratedAndReadBack) {
  Random random(1);
  std::set<Call::Kind> kinds;
  for (int i = 0; i < 200; ++i) {
    const Calls calls = search::sequence_from(search::uniform_formula(random, 8, 20), random, {12});
    ASSERT_EQ(parse_calls(write_calls(calls), "calls"), calls);
    ASSERT_TRUE(detail::starts_as_calls(write_calls(calls)));
    for (const Call& call : calls) {
      kinds.insert(call.kind);
      for (const int literal : call.literals) ASSERT_LE(std::abs(literal), 12);
    }
  }
  EXPECT_EQ(kinds.size(), static_cast<std::size_t>(Call::Kind::relax) + 1);
}

TEST(Calls, AreReadAsIcnfAndAsAnInteractionFile) {
  const Calls calls = parse_calls("i 1 2 0\ni 0\nq -1 0\n", "calls");
  EXPECT_EQ(parse_calls("c two\r\np inccnf\r\n1\r\n2 0 0\r\na -1 0", "calls"), calls);
  EXPECT_EQ(parse_calls("p icnf\ni 1 2 0\ni 0\nq -1 0\ns UNSATISFIABLE\nu 0\n", "calls"), calls);
  EXPECT_FALSE(detail::starts_as_calls("p cnf 1 1\n1 0\n"));
  EXPECT_FALSE(detail::starts_as_calls("i think that\n"));
}

TEST(Calls, ThatAreMalformedAreRefusedWithTheLine) {
  for (const auto& [text, cause] : std::map<std::string, std::string>{
           {"i 1\nq 0\n", "f:2: the line before this one does not end in 0"},
           {"i 1 0\nq 1\n", "f:2: the last line does not end in 0"},
           {"i 1 x 0\n", "f:1: 'x' is not a literal"},
           {"i 9999999999 0\n", "is not a literal"},
           {"q 0\npush 1\n", "f:2: 'push' is no call"},
           {"stop -1\n", "from 0 to"},
           {"release 1\n", "takes nothing more"},
           {"p icnf\n", "there is no call"}}) {
    EXPECT_THAT(refusal([&text = text] { parse_calls(text, "f"); }), HasSubstr(cause));
  }
}

TEST(Calls, HaveTheFormulaOfTheirLastSolve) {
  const auto last = [](const char* text) { return detail::last_formula(parse_calls(text, "f")); };
  EXPECT_EQ(last("i 1 2 0\nq 1 0\nassume 3 0\ni 2 0\nq -1 0\nassume 4 0\n"),
            Formula(3, {{1, 2}, {2}, {3}, {-1}}));
  EXPECT_EQ(last("i 1 0\nobject 1\ni 2 0\nobject 0\nq 0\nrelease\n"), Formula(1, {{1}}));
  EXPECT_EQ(last("i 1 0\nrelease\ni -1 0\nq 0\n"), Formula(1, {{-1}}));
  EXPECT_EQ(last("q 1 0\ni -1 0\n"), Formula(1, {{-1}}));
}

}  // namespace
}  // namespace sataudit::tests
