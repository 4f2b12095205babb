find_package(Qt6 6.4 REQUIRED COMPONENTS Network Test)
find_package(rapidcheck REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(ZLIB REQUIRED)
# The oracle of two of the solver's tests, which skip without it.
thermocline_find(alglib HEADER libalglib/optimization.h alglib/optimization.h NAMES alglib OPTIONAL)

set(CMAKE_AUTOMOC ON)
if(NOT MSVC)
    add_compile_options(-O0) # Tests spend their time in the libraries; optimising them only slows the build.
endif()

add_library(test_support STATIC)
thermocline_add_sources(test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_link_libraries(test_support PUBLIC thermocline_core Qt6::Network Qt6::Test rapidcheck)
target_compile_definitions(test_support PRIVATE THERMOCLINE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                THERMOCLINE_BINARY_DIR="${PROJECT_BINARY_DIR}"
                                                THERMOCLINE_PROGRAM="$<TARGET_FILE:thermocline>")

# The linker keeps the first copy of an inline function that it meets. Were that a test's, the core would run unoptimised.
function(thermocline_link_core_first target)
    if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
        target_link_options(${target} PRIVATE LINKER:--whole-archive,$<TARGET_FILE:thermocline_core>,--no-whole-archive)
    endif()
endfunction()

# One executable for a folder, and one CTest entry for each of its *_test.cpp files.
function(thermocline_add_tests suite)
    add_executable(${suite}_tests)
    thermocline_add_sources(${suite}_tests ${CMAKE_CURRENT_SOURCE_DIR}/${suite})
    target_link_libraries(${suite}_tests PRIVATE test_support ${ARGN})
    thermocline_link_core_first(${suite}_tests)
    file(GLOB_RECURSE files ${suite}/*_test.cpp)
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        string(REGEX REPLACE "_test$" "" name ${name})
        add_test(NAME ${suite}.${name} COMMAND ${suite}_tests ${name})
        set_tests_properties(${suite}.${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen SKIP_RETURN_CODE 77)
    endforeach()
endfunction()

thermocline_add_tests(core Thermocline::core $<TARGET_NAME_IF_EXISTS:Found::alglib>)
thermocline_add_tests(cli)
add_dependencies(cli_tests thermocline)
thermocline_add_tests(ui thermocline_ui SQLite::SQLite3 ZLIB::ZLIB)
add_dependencies(ui_tests thermocline)

# The validation tests assert what this library measures, and validation_report writes it into docs/validation.md.
add_library(validation_measurements STATIC)
thermocline_add_sources(validation_measurements ${CMAKE_CURRENT_SOURCE_DIR}/measurements)
target_link_libraries(validation_measurements PUBLIC test_support)
thermocline_add_tests(validation validation_measurements)

find_package(Qt6 6.4 REQUIRED COMPONENTS PrintSupport Widgets)
thermocline_find_qcustomplot()
add_executable(validation_report)
thermocline_add_sources(validation_report ${CMAKE_CURRENT_SOURCE_DIR}/report)
target_compile_definitions(validation_report PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(validation_report
    PRIVATE validation_measurements Found::qcustomplot Qt6::PrintSupport Qt6::Widgets)
thermocline_link_core_first(validation_report)
set_target_properties(validation_measurements validation_report PROPERTIES AUTOMOC OFF)

if(THERMOCLINE_PYTHON)
    file(GLOB files CONFIGURE_DEPENDS python/*_test.py)
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        string(REGEX REPLACE "_test$" "" name ${name})
        add_test(NAME python.${name} COMMAND ${Python_EXECUTABLE} -B -m pytest ${file})
        set_tests_properties(python.${name} PROPERTIES
            ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;THERMOCLINE=$<TARGET_FILE:thermocline>")
    endforeach()
endif()

if(THERMOCLINE_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_executable(thermocline_bench)
    thermocline_add_sources(thermocline_bench ${CMAKE_CURRENT_SOURCE_DIR}/bench)
    if(NOT MSVC)
        # The linker takes inline functions from here first, and would time unoptimised copies of them.
        target_compile_options(thermocline_bench PRIVATE -O3)
    endif()
    target_link_libraries(thermocline_bench PRIVATE test_support thermocline_ui benchmark::benchmark_main)
endif()
