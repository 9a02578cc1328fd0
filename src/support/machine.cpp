#include <fcntl.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>
#include <algorithm>
#include <cerrno>
#include <cmath>
#include <ctime>
#include <fstream>
#include <string>
#include <system_error>
#include <thread>

#include "support/machine.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {

namespace {

// "max" and -1 mean that there is no limit.
double limit_from(std::istream&& file) {
  double value = 0;
  return file >> value && value > 0 ? value : forever;
}

void lower_to_group(CgroupLimits& limits, const std::filesystem::path& group) {
  for (const char* name : {"memory.max", "memory.limit_in_bytes"})
    limits.bytes = std::min(limits.bytes, limit_from(std::ifstream(group / name)));
  double quota = 0;
  double period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    quota = limit_from(std::ifstream(group / "cpu.cfs_quota_us"));
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (period > 0) limits.cores = std::min(limits.cores, quota / period);
}

}  // namespace

// Each line is ID:CONTROLLERS:PATH, without controllers in version 2. In a container the mount may
// be the group itself, so that only the top of the path exists.
CgroupLimits cgroup_limits(const std::filesystem::path& root) {
  CgroupLimits limits;
  std::ifstream groups(root / "proc/self/cgroup");
  std::string id;
  std::string controllers;
  std::string path;
  while (std::getline(groups, id, ':') && std::getline(groups, controllers, ':') &&
         std::getline(groups, path)) {
    std::filesystem::path group = root / "sys/fs/cgroup" / controllers;
    lower_to_group(limits, group);
    for (const std::filesystem::path& part : std::filesystem::path(path).relative_path())
      lower_to_group(limits, group /= part);
  }
  return limits;
}

int available_cores() {
  cpu_set_t allowed;
  double cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                     ? CPU_COUNT(&allowed)
                     : static_cast<double>(std::thread::hardware_concurrency());
  cores = std::min(cores, std::ceil(cgroup_limits().cores));
  // Not every cluster binds a task to its cores.
  if (const char* granted = std::getenv("SLURM_CPUS_PER_TASK"))
    cores = std::min(cores, parse_number(granted).value_or(forever));
  return static_cast<int>(std::max(1.0, cores));
}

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

double thread_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

void require_room_to_grow(const std::filesystem::path& file) {
  constexpr off_t growth = 8192;  // bytes, which are more than one block
  const int descriptor =
      open(file.c_str(), O_WRONLY | O_CREAT | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0600);
  int error = errno;
  if (descriptor >= 0) {
    const off_t size = std::max<off_t>(lseek(descriptor, 0, SEEK_END), 0);
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_FSIZE, &limit);
    // Passing that limit would raise a signal.
    const off_t allowed = static_cast<off_t>(std::min<rlim_t>(limit.rlim_cur - size, growth));
    error = static_cast<rlim_t>(size) >= limit.rlim_cur
                ? EFBIG
                : posix_fallocate(descriptor, size, allowed);
    close(descriptor);
  }
  if (error == EFBIG) fail("{}: the solver's file has met the limit of 'ulimit -f'", file.string());
  if (error == ENOSPC || error == EDQUOT)
    fail("{}: the disk is full ({}), so the solver's run cannot be judged; TMPDIR chooses another",
         file.parent_path().string(), std::generic_category().message(error));
}

}  // namespace sataudit
