find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(EXPAT REQUIRED)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(ZLIB REQUIRED)
thermocline_find(nlopt HEADER nlopt.hpp NAMES nlopt_cxx nlopt)
thermocline_find(uchardet HEADER uchardet/uchardet.h NAMES uchardet)
thermocline_find(utfcpp HEADER utf8cpp/utf8/unchecked.h)
thermocline_find(zip HEADER zip.h NAMES zip)
if(NOT TARGET yaml-cpp::yaml-cpp) # its name from version 0.8
    add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

file(GLOB_RECURSE data_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/*)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
add_custom_command(OUTPUT ${embedded} DEPENDS ${data_files} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/data -DOUTPUT=${embedded}
            -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)

add_library(thermocline_core STATIC ${embedded})
thermocline_add_sources(thermocline_core ${CMAKE_CURRENT_SOURCE_DIR})
thermocline_add_warnings(thermocline_core)
target_include_directories(thermocline_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(thermocline_core
    PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE Found::nlopt Boost::headers Eigen3::Eigen yaml-cpp::yaml-cpp ZLIB::ZLIB
            Found::uchardet Found::utfcpp Found::zip EXPAT::EXPAT Iconv::Iconv)
if(NOT THERMOCLINE_HAS_FROM_CHARS)
    thermocline_find(fast_float HEADER fast_float/fast_float.h)
    target_link_libraries(thermocline_core PRIVATE Found::fast_float)
    target_compile_definitions(thermocline_core PRIVATE THERMOCLINE_FAST_FLOAT)
endif()
