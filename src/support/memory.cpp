#include "support/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>

#include "support/cgroup.hpp"

namespace sataudit {

double usable_memory() {
  static const double bytes = [] {
    double least =
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) == 0) {
      least = std::min(least, static_cast<double>(limit.rlim_cur));
    }
    return 0.75 * std::min(least, cgroup_limits().bytes);
  }();
  return bytes;
}

}  // namespace sataudit
