# Compiles through ccache where it is installed, unless the user has chosen a launcher. Paths count
# relative to the build folder, so a second checkout shares the cache of the first.
find_program(SATAUDIT_CCACHE ccache)
if(SATAUDIT_CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  cmake_path(GET CMAKE_BINARY_DIR PARENT_PATH base)
  # Precompiled headers need the first two allowances, and a fresh checkout the others.
  set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${base}"
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
      "${SATAUDIT_CCACHE}")
  add_compile_options("$<$<COMPILE_LANG_AND_ID:CXX,GNU>:-fpch-preprocess>"
                      "$<$<COMPILE_LANG_AND_ID:CXX,Clang>:SHELL:-Xclang -fno-pch-timestamp>")
endif()
