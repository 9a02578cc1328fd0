#pragma once

#include <cstddef>
#include <functional>

namespace sataudit {

// Calls body(0) .. body(count-1) on up to `jobs` threads, the caller's among them, handing out the
// indices in order. After an exception no further index starts, and the first one is rethrown.
void parallel_for(std::size_t count, int jobs, const std::function<void(std::size_t)>& body);

}  // namespace sataudit
