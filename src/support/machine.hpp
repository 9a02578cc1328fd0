// The cores and the memory that this process may use, under the limits that a container, a batch
// system or systemd has set.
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

// The cores that this process may use: by its affinity, its control group and Slurm.
int available_cores();

// The bytes that one algorithm may ask for: three quarters of the least of the machine's memory,
// the control group's limit and the process's address-space limit.
double usable_memory();

}  // namespace sataudit
