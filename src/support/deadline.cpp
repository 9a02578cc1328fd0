#include "support/deadline.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <ctime>
#include <thread>

#include "support/signals.hpp"

namespace sataudit {
namespace {

std::atomic<double> interrupted_at{forever};
static_assert(std::atomic<double>::is_always_lock_free, "a signal handler sets it");
thread_local double grace_seconds = 0;

}  // namespace

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void interrupt() {
  double never = forever;
  interrupted_at.compare_exchange_strong(never, now());
}

double interrupt_time() { return interrupted_at.load(std::memory_order_relaxed); }

bool interrupted() {
  const double time = interrupt_time();
  return time != forever && now() >= time + grace_seconds;
}

Grace::Grace(double seconds) : earlier_(grace_seconds) { grace_seconds = seconds; }

Grace::~Grace() { grace_seconds = earlier_; }

void wait_for_next_second() {
  for (const std::time_t start = std::time(nullptr); std::time(nullptr) == start;) {
    Deadline().check();
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
}

Deadline Deadline::within(double seconds) const {
  Deadline result = *this;
  if (seconds != forever) result.end_ = std::min(end_, now() + seconds);
  return result;
}

double Deadline::remaining() const { return interrupted() ? 0 : std::max(0.0, end_ - now()); }

}  // namespace sataudit
