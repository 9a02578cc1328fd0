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

// 32 bytes at any address, which may be read as any other type.
using Lanes = std::uint64_t __attribute__((vector_size(32), aligned(1), may_alias));

}  // namespace sataudit
