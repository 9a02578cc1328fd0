// The cores, the memory and the disk that this process may use, under the limits that a container,
// a batch system or systemd has set.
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

// The CPU time that this thread has used.
double thread_seconds();

// Throws Error, which names the cause, if a full disk, a quota or a limit on the size of files
// keeps this file from growing. A program that has written it may then have been cut short. The
// file is created or lengthened, so it is of no more use.
void require_room_to_grow(const std::filesystem::path& file);

}  // namespace sataudit
