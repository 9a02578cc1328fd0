// Preconditions. They are checked if SATAUDIT_ASSERTIONS is defined, as it is under the sanitizers
// and in CI, and cost nothing otherwise. A broken precondition is a bug in sataudit, never bad
// input: see Error.
#pragma once

namespace sataudit {

[[noreturn]] void requirement_failed(const char* condition, const char* file, int line);

}  // namespace sataudit

#ifdef SATAUDIT_ASSERTIONS
#define SATAUDIT_REQUIRE(condition) \
  ((condition) ? void() : ::sataudit::requirement_failed(#condition, __FILE__, __LINE__))
#else
#define SATAUDIT_REQUIRE(condition) static_cast<void>(false && (condition))
#endif
