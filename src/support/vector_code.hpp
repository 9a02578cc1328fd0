// Vector code that is chosen when the program starts, so that one binary runs on any machine.
#pragma once

#include <cstdint>

// Marks a function to be compiled for AVX2 as well as for the baseline. ARM64 always has NEON. The
// thread sanitizer cannot run the code that makes the choice.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define SATAUDIT_VECTOR_CODE __attribute__((target_clones("avx2", "default")))
#else
#define SATAUDIT_VECTOR_CODE
#endif

namespace sataudit {

// Four 64-bit words that one instruction works on.
using Lanes = std::uint64_t __attribute__((vector_size(32)));

// Lanes at any address, in memory of any type. It is a class because compilers differ on whether an
// alias keeps a lowered alignment, and an aligned load from such an address crashes.
struct [[gnu::packed, gnu::may_alias]] StoredLanes {
  Lanes bits;
};
static_assert(alignof(StoredLanes) == 1 && sizeof(StoredLanes) == sizeof(Lanes));

inline StoredLanes* lanes_at(void* address) { return static_cast<StoredLanes*>(address); }
inline const StoredLanes* lanes_at(const void* address) {
  return static_cast<const StoredLanes*>(address);
}

}  // namespace sataudit
