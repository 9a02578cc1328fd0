#include "support/vector_code.hpp"

#include <gtest/gtest.h>

#include <array>
#include <cstring>

namespace sataudit {
namespace {

TEST(Lanes, AreReadAndWrittenAtEveryAddress) {
  for (std::size_t offset = 0; offset < sizeof(Lanes); ++offset) {
    alignas(sizeof(Lanes)) std::array<std::uint8_t, 3 * sizeof(Lanes)> bytes{};
    std::memset(bytes.data() + offset, 7, sizeof(Lanes));
    auto* const stored = lanes_at(bytes.data() + offset);
    stored[1].bits |= stored[0].bits;
    for (std::size_t i = 0; i < bytes.size(); ++i)
      EXPECT_EQ(bytes[i], i >= offset && i < offset + 2 * sizeof(Lanes) ? 7 : 0);
  }
}

}  // namespace
}  // namespace sataudit
