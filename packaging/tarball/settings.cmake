# CPack's settings for the tarball. bundle.cmake runs on the staged files.
set(CPACK_THERMOCLINE_LIBDIR ${CMAKE_INSTALL_LIBDIR})
list(APPEND CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/bundle.cmake)
