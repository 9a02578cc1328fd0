#include "solver/capabilities.hpp"

#include <gtest/gtest.h>

#include "solver/external/external.hpp"

namespace sataudit {
namespace {

TEST(Capabilities, OfACommandFollowItsPlaceholdersAndItsProtocol) {
  const Capabilities prover =
      capabilities_of(command_target({.command = "s {} {proof} --seed={seed}"}));
  EXPECT_TRUE(prover.writes_proofs && prover.takes_seed && prover.reads_files && !prover.batches);
  const Capabilities batch = capabilities_of(command_target({.command = "s", .batch = true}));
  EXPECT_TRUE(batch.batches && batch.prints_answers && !batch.reads_files && !batch.takes_seed);
  const Capabilities function = capabilities_of(command_target({.python = "{proof}.py:f"}));
  EXPECT_TRUE(function.batches && !function.prints_answers && !function.writes_proofs);
}

}  // namespace
}  // namespace sataudit
