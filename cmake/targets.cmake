find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options(/utf-8 /bigobj /fp:precise /permissive- /Zc:__cplusplus)
else()
    # No fused multiply-add, so that a run gives the same bytes on every processor.
    add_compile_options(-ffp-contract=off -fno-math-errno -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
endif()
if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
    # Position-independent code would otherwise inline no function that a header declares.
    add_compile_options($<$<CONFIG:Release,RelWithDebInfo>:-fno-semantic-interposition>)
endif()
if(MINGW)
    add_compile_options(-Wa,-mbig-obj) # a unity unit has more sections than a plain object file holds
endif()
if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
endif()

# Adds every source below `folder` to `target`. With CMAKE_UNITY_BUILD each subfolder is one translation unit,
# which parses Qt and the other heavy headers once; file-local names must therefore be unique within a subfolder.
function(thermocline_add_sources target folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH group)
        cmake_path(RELATIVE_PATH group BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${group} group)
        # Clang's analyser reads the files that a unit includes only if the unit has this word in its name.
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group}_UnifiedSource)
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    # CMake 3.25 does not run moc again for a file that is merely new.
    file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    if(THERMOCLINE_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${PROJECT_SOURCE_DIR}/cmake/library_headers.h)
    endif()
endfunction()

function(thermocline_add_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4)
    else()
        # Designated initialisers leave out members on purpose, to take their defaults.
        # Clang counts changes of sign among the conversions, and GCC does not.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-missing-field-initializers
                                                 $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-sign-conversion>
                                                 $<$<BOOL:${THERMOCLINE_WERROR}>:-Werror>)
    endif()
endfunction()
