#pragma once

namespace sataudit {

// The bytes that one algorithm may ask for: three quarters of the least of the machine's memory,
// the control group's limit and the process's address-space limit.
double usable_memory();

}  // namespace sataudit
