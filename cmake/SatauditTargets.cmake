# With SATAUDIT_UNITY, compiles each layer, such as src/audit with its folders, as one unit. Most of
# the time of the compiler and of clang-tidy goes on headers, which are then read once a layer.
function(sataudit_unity target)
  if(NOT SATAUDIT_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
    string(REGEX REPLACE "^([^/]+/[^/]+)/.*" "\\1" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()

# With SATAUDIT_UNITY, reads the commonest headers, and those named, only once.
function(sataudit_precompile target)
  if(SATAUDIT_UNITY)
    set(headers algorithm atomic chrono filesystem functional map memory mutex optional set span
                string unordered_map variant vector fmt/format.h ${ARGN})
    list(TRANSFORM headers REPLACE ".+" "$<$<COMPILE_LANGUAGE:CXX>:<\\0$<ANGLE-R>>")
    target_precompile_headers(${target} PRIVATE ${headers})
  endif()
endfunction()

# For code of this repository, which includes headers as "cnf/formula.hpp".
function(sataudit_own_includes target)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src" "${PROJECT_SOURCE_DIR}")
endfunction()

function(sataudit_source_target target)
  sataudit_own_includes(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # Fused multiply-add would make the same seed give other digits on another machine.
  target_compile_options(${target} PRIVATE -ffp-contract=off)
  if(SATAUDIT_STRICT)
    # Designated initialisers leave fields at their defaults on purpose. GCC 12's -Wrestrict
    # misfires inside std::string (its bug 105329).
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
      -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2 -Werror
      -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  endif()
  sataudit_unity(${target})
endfunction()

# Makes the Coq sources, the stored bounds, the style sheets and the code that runs inside solvers available as
# string literals, so that the installed program needs no file beside it: #include "embedded/Cnf.v.inc" and so on.
function(sataudit_embed_files target)
  file(GLOB files CONFIGURE_DEPENDS checkers/coq/*.v bounds/*.json src/report/*.css 
       src/solver/external/*/*.py src/solver/external/count/*.c src/evidence/*.c)
  foreach(file IN LISTS files)
    cmake_path(GET file FILENAME name)
    file(READ "${file}" content)
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/embedded/${name}.inc"
         CONTENT "R\"embedded(@content@)embedded\"\n" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  endforeach()
  target_include_directories(${target} PRIVATE "${PROJECT_BINARY_DIR}/generated")
endfunction()

# Gives the target a function sataudit::NAME(), which returns the executable file of the program.
function(sataudit_embed_program target program name)
  set(source "${PROJECT_BINARY_DIR}/generated/${name}.cpp")
  set(script "${PROJECT_SOURCE_DIR}/cmake/SatauditEmbed.cmake")
  add_custom_command(OUTPUT "${source}" DEPENDS ${program} "${script}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-Dinput=$<TARGET_FILE:${program}>" "-Doutput=${source}" -Dname=${name}
            -P "${script}")
  # An object library keeps the generated file out of the compilation database that the linter reads.
  add_library(${target}_${name} OBJECT "${source}")
  target_compile_features(${target}_${name} PRIVATE cxx_std_20)
  set_target_properties(${target}_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:${target}_${name}>)
endfunction()
