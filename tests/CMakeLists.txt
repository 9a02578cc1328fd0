find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS
     "${PROJECT_SOURCE_DIR}/tests/*_test.cpp" "${PROJECT_SOURCE_DIR}/tests/harness/*.cpp"
     "${PROJECT_SOURCE_DIR}/properties/*.cpp")
list(FILTER test_sources EXCLUDE REGEX "/tests/data/")

add_executable(sataudit_tests ${test_sources})
sataudit_own_includes(sataudit_tests)
sataudit_unity(sataudit_tests)
sataudit_precompile(sataudit_tests gmock/gmock.h)
set_target_properties(sataudit_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# The tests spend their time in the library, and compile much faster unoptimised. The linker keeps
# its first copy of an inline function, so the library's optimised copies go before theirs.
target_compile_options(sataudit_tests PRIVATE -O0)
target_link_options(sataudit_tests PRIVATE
  -Wl,--whole-archive "$<TARGET_FILE:sataudit>" -Wl,--no-whole-archive)
set_source_files_properties(harness/program.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_property(SOURCE "${PROJECT_SOURCE_DIR}/tests/harness/program.cpp" PROPERTY COMPILE_DEFINITIONS
  SATAUDIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SATAUDIT_PROGRAM="$<TARGET_FILE:sataudit_program>")
target_link_libraries(sataudit_tests PRIVATE
  sataudit rapidcheck GTest::gmock GTest::gtest_main nlohmann_json::nlohmann_json
  PkgConfig::SatauditArchive PkgConfig::SatauditGmp)

add_executable(faulty_solver fixtures/faulty_solver.cpp)
set_target_properties(faulty_solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_compile_features(faulty_solver PRIVATE cxx_std_20)
enable_language(C)
add_executable(mock_solver data/cases/solvers/mock.c)
set_target_properties(mock_solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
                                             EXPORT_COMPILE_COMMANDS OFF)
# Some of its faults are undefined behaviour on purpose.
target_compile_options(mock_solver PRIVATE -fno-sanitize=all)
add_library(picosat_library SHARED fixtures/picosat_library.c)
set_target_properties(picosat_library PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
                                                 EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(picosat_library PRIVATE -fno-sanitize=all)
target_link_options(picosat_library PRIVATE -fno-sanitize=all)
target_link_libraries(picosat_library PRIVATE picosat)
add_dependencies(sataudit_tests sataudit_program faulty_solver mock_solver picosat_library)

# The build folder is on the tests' PATH. A version manager's python3 is a script that takes ten times
# as long to start as the interpreter, so the tests get a link to that.
execute_process(COMMAND python3 -c "import sys; print(sys.executable, end='')" OUTPUT_VARIABLE python)
if(EXISTS "${python}" AND NOT python STREQUAL "${PROJECT_BINARY_DIR}/python3")
  file(CREATE_LINK "${python}" "${PROJECT_BINARY_DIR}/python3" SYMBOLIC)
endif()

# The tests build the examples from an installed copy. They are named here for clang-tidy.
file(GLOB example_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/examples/*/*.cpp")
add_library(sataudit_examples OBJECT EXCLUDE_FROM_ALL ${example_sources})
target_link_libraries(sataudit_examples PRIVATE sataudit GTest::gtest rapidcheck)

include(GoogleTest)
# These groups need minutes together, so scripts/test leaves them out unless it is given --all.
set(of_the_audit "WholeAudit.*")
string(JOIN ":" slow
  # Proofs and certificates:
  PotentialInCoq.* MinimumCommand.ProvesSix* Verify.AcceptsTheCommittedArchive Soundness.*
  # Users' projects, built against the installed library:
  InstalledPackage.* */ReleasedProgram.*
  # Other compilers, and whole searches for a worst case:
  OtherCountedBuild.* OtherObservedBuild.* DiagnosisByGdb.* FalseBound.* OwnFormulas.OfAGenerator*
  # Long hunts:
  */ReleasedMinimum.* */Released.KilledHunt* */EachSizeFault.* Hunt.FindsNothingInACorrectSolver
  Conventions.AreNamedAndDoNotHideTheLogic */PlantedFault.* Shards.AKilledOne*
  # Solvers that are slow or hang on purpose:
  SlowSolver.* Meeting.BlamesNoSearchForItsLuckWithTheClock Layouts.TheUsersOwnBytesAreRunToo
  Meeting.Excuses* Meeting.AnEndlessSearch*
  SlowOptions.* Stall.OfTheWhole* Stall.IsTold*)
# An audit of a solver ends by the clock, so those tests have the machine to themselves.
set(by_the_clock "AuditOfASolver.*:Tutorial.*")

function(sataudit_discover filter)
  gtest_discover_tests(sataudit_tests DISCOVERY_MODE PRE_TEST TEST_FILTER "${filter}"
                       PROPERTIES TIMEOUT 600 ${ARGN})
endfunction()
sataudit_discover("-${of_the_audit}:${slow}:${by_the_clock}")
sataudit_discover("${slow}" LABELS slow)
sataudit_discover("${by_the_clock}" LABELS slow RUN_SERIAL ON)
sataudit_discover("${of_the_audit}" LABELS slow FIXTURES_REQUIRED audit)

# The papers are audited once, in the folder audit of the build, for all tests that read the result.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/audit")
add_test(NAME AuditOfAllPapers WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/audit"
         COMMAND sh -c "rm -rf sataudit-out && \"$0\" audit" "$<TARGET_FILE:sataudit_program>")
set_tests_properties(AuditOfAllPapers PROPERTIES FIXTURES_SETUP audit LABELS slow PROCESSORS 2 TIMEOUT 1200)
