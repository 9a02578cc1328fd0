#include "support/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace sataudit {

double usable_memory() {
  static const double bytes = [] {
    double least =
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) == 0) {
      least = std::min(least, static_cast<double>(limit.rlim_cur));
    }
    for (const char* path :
         {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
      if (double value = 0; std::ifstream(path) >> value) least = std::min(least, value);
    }
    return 0.75 * least;
  }();
  return bytes;
}

}  // namespace sataudit
