# Makes the headers that users include, in FOLDER/sataudit: those that installed-headers.txt lists.
# Each "dir/file.hpp" in them becomes <sataudit/dir/file.hpp>, so that no header of a user's project
# can be taken for one of ours. It is an error if one of them includes a header that is not listed.
function(sataudit_public_headers folder)
  set(list "${PROJECT_SOURCE_DIR}/cmake/installed-headers.txt")
  file(STRINGS "${list}" names REGEX "^[^#]")
  foreach(name IN LISTS names)
    set(source "${PROJECT_SOURCE_DIR}/include/sataudit/${name}")
    if(NOT EXISTS "${source}")
      set(source "${PROJECT_SOURCE_DIR}/src/${name}")
    endif()
    list(APPEND sources "${source}")
    file(STRINGS "${source}" unlisted REGEX "^#include \"")
    list(TRANSFORM unlisted REPLACE "^#include \"(include/sataudit/)?([^\"]+)\".*" "\\2")
    list(REMOVE_ITEM unlisted ${names})
    if(unlisted)
      message(FATAL_ERROR "The installed header ${name} includes ${unlisted}, which is not in "
                          "cmake/installed-headers.txt. A header that is installed can never change, "
                          "so prefer a forward declaration.")
    endif()
    file(READ "${source}" text)
    string(REGEX REPLACE "#include \"(include/sataudit/)?([^\"]+)\"" "#include <sataudit/\\2>"
           text "${text}")
    file(CONFIGURE OUTPUT "${folder}/sataudit/${name}" CONTENT "@text@" @ONLY)
    list(APPEND written "${folder}/sataudit/${name}")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list}" ${sources})
  # A header that is not listed must not be installed from an earlier build.
  file(GLOB_RECURSE stale "${folder}/sataudit/*")
  list(REMOVE_ITEM stale ${written})
  if(stale)
    file(REMOVE ${stale})
  endif()
endfunction()
