#pragma once

#include <memory>
#include <mutex>
#include <vector>

namespace sataudit {

// Keeps objects that are costly to make and serve one thread at a time, such as a solver's process.
// There are never more objects than threads that used them at once. An object that is not given
// back is destroyed.
template <typename Item>
class Pool {
 public:
  // Null if none is idle.
  std::unique_ptr<Item> take() {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) return nullptr;
    std::unique_ptr<Item> item = std::move(idle_.back());
    idle_.pop_back();
    return item;
  }

  void give_back(std::unique_ptr<Item> item) {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(item));
  }

 private:
  std::mutex mutex_;
  std::vector<std::unique_ptr<Item>> idle_;
};

}  // namespace sataudit
