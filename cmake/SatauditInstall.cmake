# cmake --install, find_package(sataudit) and the Debian package.
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/sataudit")

install(TARGETS sataudit_program)
install(TARGETS sataudit EXPORT sataudit INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${public_headers}/sataudit" TYPE INCLUDE)
install(EXPORT sataudit NAMESPACE sataudit:: FILE sataudit-targets.cmake
        DESTINATION "${package_folder}")
write_basic_package_version_file(sataudit-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/sataudit-config.cmake cmake/SatauditDependencies.cmake
              "${PROJECT_BINARY_DIR}/sataudit-config-version.cmake"
        DESTINATION "${package_folder}")
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)

# The program writes its own manual page, so that the page cannot differ from --help.
set(manual "${PROJECT_BINARY_DIR}/sataudit.1")
install(CODE "execute_process(COMMAND \"$<TARGET_FILE:sataudit_program>\" --manual
                              OUTPUT_FILE \"${manual}\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES "${manual}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The sataudit project")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "pkg-config, libz3-dev, libcadical-dev, libnauty2-dev | libnauty-dev, libarchive-dev, libgmp-dev, libfmt-dev, libre2-dev, zlib1g-dev, libdw-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "coq, valgrind, libgtest-dev, librapidcheck-dev")
set(CPACK_STRIP_FILES ON)
include(CPack)
