find_package(benchmark REQUIRED)

file(GLOB bench_sources CONFIGURE_DEPENDS *.cpp)
add_executable(sataudit_bench ${bench_sources})
sataudit_own_includes(sataudit_bench)
sataudit_unity(sataudit_bench)
set_target_properties(sataudit_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_compile_definitions(sataudit_bench PRIVATE SATAUDIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  SATAUDIT_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(sataudit_bench PRIVATE sataudit sataudit::cadical benchmark::benchmark)
add_dependencies(sataudit_bench sataudit_program faulty_solver)
