# Read by find_package(sataudit); defines the target sataudit::sataudit.
include("${CMAKE_CURRENT_LIST_DIR}/SatauditDependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/sataudit-targets.cmake")
