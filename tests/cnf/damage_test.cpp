#include <fstream>

#include "cnf/inputs.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

// No header and no strictness, so that only the checksums can notice a change.
const char* const unguarded = "1 2 -3 0\n-1 2 0\n3 4 0\n-2 -4 0\n";

struct Packing {
  std::string name;
  std::string script;  // from f.cnf to packed
};
void PrintTo(const Packing& packing, std::ostream* out) { *out << packing.name; }

class EachPacking : public testing::TestWithParam<Packing> {};

TEST_P(EachPacking, HasNoBitThatChangesTheFormula) {
  const Workspace here;
  here.write("f.cnf", unguarded);
  const Ran made = here.shell("touch -d 2020-01-01 f.cnf; " + GetParam().script);
  ASSERT_EQ(made.status, 0) << made.err;
  const Formula formula = read_input(here.path("f.cnf")).formula;
  ASSERT_EQ(read_input(here.path("packed")).formula, formula);
  const std::string bytes = here.read("packed");
  std::size_t refused = 0;
  for (std::size_t bit = 0; bit < 8 * bytes.size(); ++bit) {
    std::string damaged = bytes;
    damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
    std::ofstream(here.path("damaged"), std::ios::binary) << damaged;
    for_each_input(here.path("damaged"), Strictness::lenient, [&](const Input& input) {
      refused += input.error.empty() ? 0 : 1;
      EXPECT_TRUE(!input.error.empty() || input.formula == formula) << "bit " << bit;
      return true;
    });
  }
  EXPECT_GT(refused, 2 * bytes.size());
}

std::string in_two_streams(const std::string& tool) {
  return fmt::format("(head -2 f.cnf | {0}; tail -2 f.cnf | {0}) >packed", tool);
}

// `stream` is a file that cannot seek, for which the checksum follows the content.
std::string zipped(const std::string& method, const std::string& stream) {
  return fmt::format(
      R"(python3 -c 'import sys, zipfile
with zipfile.ZipFile(sys.stdout.buffer, "w", zipfile.{}) as z: z.write("f.cnf")' {} >packed)",
      method, stream);
}

INSTANTIATE_TEST_SUITE_P(Damage, EachPacking,
                         testing::Values(Packing{"gzip", "gzip <f.cnf >packed"},
                                         Packing{"bzip2", "bzip2 <f.cnf >packed"},
                                         Packing{"xz", "xz -0 <f.cnf >packed"},
                                         Packing{"gzip_twice", in_two_streams("gzip")},
                                         Packing{"bzip2_twice", in_two_streams("bzip2")},
                                         Packing{"xz_twice", in_two_streams("xz -0")},
                                         Packing{"gzip_in_xz", "gzip <f.cnf | xz -0 >packed"},
                                         Packing{"tar_gzip", "tar czf packed f.cnf"},
                                         Packing{"tar_bzip2", "tar cjf packed f.cnf"},
                                         Packing{"tar_xz", "tar c f.cnf | xz -0 >packed"},
                                         Packing{"zip_stored", zipped("ZIP_STORED", "")},
                                         Packing{"zip_deflated", zipped("ZIP_DEFLATED", "")},
                                         Packing{"zip_streamed", zipped("ZIP_DEFLATED", "| cat")}),
                         testing::PrintToStringParamName());

TEST(Damage, AWrongChecksumIsNamedAlsoInsideAnArchive) {
  const Workspace here;
  here.write("crc.cnf.gz", read_file(test_data("cases/files/crc.cnf.gz")));
  ASSERT_EQ(here.shell("tar cf set.tar crc.cnf.gz").status, 0);
  for (const char* name : {"crc.cnf.gz", "set.tar"}) {
    EXPECT_THAT(refusal([&] { read_input(here.path(name)); }),
                HasSubstr("crc.cnf.gz: cannot unpack: its checksum is wrong"));
  }
}

}  // namespace
}  // namespace sataudit::tests
