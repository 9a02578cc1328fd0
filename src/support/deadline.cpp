#include "support/deadline.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>

#include "support/grace.hpp"

namespace sataudit {
namespace {

std::atomic<bool> interrupt_flag{false};
thread_local double grace_end = 0;

}  // namespace

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void interrupt() { interrupt_flag.store(true, std::memory_order_relaxed); }

bool interrupted() { return interrupt_flag.load(std::memory_order_relaxed) && now() >= grace_end; }

Grace::Grace(double seconds) : earlier_(grace_end) { grace_end = now() + seconds; }

Grace::~Grace() { grace_end = earlier_; }

Deadline Deadline::within(double seconds) const {
  Deadline result = *this;
  if (seconds != forever) result.end_ = std::min(end_, now() + seconds);
  return result;
}

double Deadline::remaining() const { return interrupted() ? 0 : std::max(0.0, end_ - now()); }

}  // namespace sataudit
