#pragma once

#include <cstdint>
#include <string_view>

namespace sataudit {

// Slice `index` (from 1) of `count` disjoint slices of a numbered sequence of work items.
struct Shard {
  std::uint64_t index = 1;
  std::uint64_t count = 1;

  bool owns(std::uint64_t item) const { return item % count == index - 1; }
  bool operator==(const Shard&) const = default;
};

// Reads "K/N", or "auto" for the environment of MPI or Slurm. Throws Error, also if the environment
// leaves the slice in doubt.
Shard parse_shard(std::string_view text);

}  // namespace sataudit
