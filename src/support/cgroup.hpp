// The limits that a container, a batch system or systemd has set on this process.
#pragma once

#include <filesystem>

#include "support/deadline.hpp"

namespace sataudit {

struct CgroupLimits {
  double cores = forever;
  double bytes = forever;
};

// The least of those of its control groups, of version 1 or 2, and of the groups above them.
// `root` holds proc and sys.
CgroupLimits cgroup_limits(const std::filesystem::path& root = "/");

}  // namespace sataudit
