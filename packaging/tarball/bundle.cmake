# Script: CPack runs it on the staged files, to give the tarball its libraries.
if(NOT CPACK_GENERATOR STREQUAL "TGZ")
    return()
endif()
find_program(dpkg_query dpkg-query)
if(NOT dpkg_query)
    message(WARNING "The tarball gets no libraries: only on Debian can their licences be collected")
    return()
endif()
execute_process(COMMAND ${CMAKE_CURRENT_LIST_DIR}/bundle.sh ${CPACK_TEMPORARY_DIRECTORY} ${CPACK_THERMOCLINE_LIBDIR}
                COMMAND_ERROR_IS_FATAL ANY)
