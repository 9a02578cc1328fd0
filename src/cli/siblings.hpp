#pragma once

#include "cli/command.hpp"

namespace sataudit::cli {

// mpirun ends every rank as soon as one exits with a status other than 0, and a shard that has
// found a fault exits with 1. So under mpirun such a shard first waits for the others, for as long
// as their checkpoints under --out show that they are at work.
void wait_for_sibling_shards(const Command& command, const Arguments& arguments);

}  // namespace sataudit::cli
