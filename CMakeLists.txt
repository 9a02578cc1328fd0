cmake_minimum_required(VERSION 3.22)
project(sataudit VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Tests claims about SAT algorithms, with evidence that anyone can check")

option(SATAUDIT_TESTS "Build the tests" OFF)
option(SATAUDIT_BENCH "Build the benchmarks" OFF)
option(SATAUDIT_FUZZ "Build the fuzzer of the parsers; needs clang" OFF)
option(SATAUDIT_STRICT "Treat strict compiler warnings in the source as errors" OFF)
option(SATAUDIT_ASSERTIONS "Check preconditions, at some cost in speed" OFF)
option(SATAUDIT_UNITY "Compile each layer as one unit: quicker once, slower after an edit" ON)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(SatauditCache)
include(SatauditDependencies)
include(SatauditHeaders)
include(SatauditTargets)
find_package(Boost CONFIG REQUIRED COMPONENTS program_options)
find_package(nlohmann_json REQUIRED)

include(CheckCXXSourceCompiles)
include(CMakePushCheckState)
cmake_push_check_state(RESET)
set(CMAKE_REQUIRED_LIBRARIES PkgConfig::SatauditNauty)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)  # a failure to link says nothing about threads
check_cxx_source_compiles([[
  #define _Thread_local thread_local
  #include <nausparse.h>
  static_assert(HAVE_TLS, "");
  int main() {}
]] SATAUDIT_NAUTY_IS_THREAD_SAFE)
unset(CMAKE_TRY_COMPILE_TARGET_TYPE)
cmake_pop_check_state()
if(NOT SATAUDIT_NAUTY_IS_THREAD_SAFE)
  unset(SATAUDIT_NAUTY_IS_THREAD_SAFE CACHE)
  message(FATAL_ERROR "This nauty is not thread-safe, and sataudit calls it from several threads. "
                      "Configure it with --enable-tls, or take a package that is, such as Debian's.")
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp checkers/*.cpp)
file(GLOB program_sources CONFIGURE_DEPENDS src/cli/*.cpp)
set(host_source "${PROJECT_SOURCE_DIR}/src/solver/external/calls/host/main.cpp")
list(REMOVE_ITEM library_sources ${program_sources} "${host_source}")

add_library(sataudit STATIC ${library_sources})
add_library(sataudit::sataudit ALIAS sataudit)
sataudit_source_target(sataudit)
sataudit_precompile(sataudit)
set(public_headers "${PROJECT_BINARY_DIR}/public")
sataudit_public_headers("${public_headers}")
target_include_directories(sataudit INTERFACE "$<BUILD_INTERFACE:${public_headers}>")
target_compile_definitions(sataudit PRIVATE SATAUDIT_VERSION="${PROJECT_VERSION}")
if(SATAUDIT_ASSERTIONS)
  target_compile_definitions(sataudit PUBLIC SATAUDIT_ASSERTIONS)
endif()
target_link_libraries(sataudit
  PUBLIC fmt::fmt Threads::Threads
  PRIVATE PkgConfig::SatauditZ3 PkgConfig::SatauditNauty PkgConfig::SatauditArchive
          PkgConfig::SatauditGmp PkgConfig::SatauditRe2 PkgConfig::SatauditZlib PkgConfig::SatauditDw
          sataudit::cadical
          $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
sataudit_embed_files(sataudit)

# The program that loads a library for --ipasir. That library may need a newer C++ runtime than
# this system's, so the host loads none, and no sanitizer's either.
add_executable(sataudit_host "${host_source}")
sataudit_source_target(sataudit_host)
target_compile_options(sataudit_host PRIVATE -fno-sanitize=all)
target_link_options(sataudit_host PRIVATE
  -fno-sanitize=all -static-libstdc++ -static-libgcc -Wl,--gc-sections,--exclude-libs,ALL -s)
target_link_libraries(sataudit_host PRIVATE ${CMAKE_DL_LIBS})
sataudit_embed_program(sataudit sataudit_host host_image)

add_executable(sataudit_program ${program_sources})
sataudit_source_target(sataudit_program)
# It only reads options and prints, and compiles much faster so.
target_compile_options(sataudit_program PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(sataudit_program PROPERTIES OUTPUT_NAME sataudit)
target_link_libraries(sataudit_program PRIVATE sataudit Boost::program_options)

if(PROJECT_IS_TOP_LEVEL)
  include(SatauditInstall)
else()
  set_target_properties(sataudit_program PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
if(SATAUDIT_BENCH)
  add_subdirectory(bench)
endif()
if(SATAUDIT_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(SATAUDIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
