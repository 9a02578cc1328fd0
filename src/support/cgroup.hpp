// The limits that a container, a batch system or systemd has set on this process.
#pragma once

#include <filesystem>

#include "support/deadline.hpp"

namespace sataudit {

struct CgroupLimits {
  double cores = forever;
  double bytes = forever;
};

// The tightest limits of this process's control groups (version 1 or 2) and of their ancestors.
// `root` is the folder that holds proc/ and sys/.
CgroupLimits cgroup_limits(const std::filesystem::path& root = "/");

}  // namespace sataudit
