# What the library links against. Read by this build and by find_package(sataudit).
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SatauditZ3 REQUIRED IMPORTED_TARGET GLOBAL z3)
pkg_search_module(SatauditNauty REQUIRED IMPORTED_TARGET GLOBAL nauty libnauty)
pkg_check_modules(SatauditArchive REQUIRED IMPORTED_TARGET GLOBAL libarchive)
pkg_check_modules(SatauditZlib REQUIRED IMPORTED_TARGET GLOBAL zlib)
pkg_check_modules(SatauditRe2 REQUIRED IMPORTED_TARGET GLOBAL re2)
pkg_check_modules(SatauditDw REQUIRED IMPORTED_TARGET GLOBAL libdw libelf)
pkg_check_modules(SatauditGmp REQUIRED IMPORTED_TARGET GLOBAL gmpxx)

if(NOT TARGET sataudit::cadical)
  find_library(SATAUDIT_CADICAL_LIBRARY cadical REQUIRED)
  find_path(SATAUDIT_CADICAL_INCLUDE cadical.hpp REQUIRED)
  add_library(sataudit::cadical UNKNOWN IMPORTED GLOBAL)
  set_target_properties(sataudit::cadical PROPERTIES
    IMPORTED_LOCATION "${SATAUDIT_CADICAL_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${SATAUDIT_CADICAL_INCLUDE}")
endif()
