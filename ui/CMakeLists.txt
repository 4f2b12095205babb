find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Network PrintSupport Svg Widgets)
thermocline_find_qcustomplot()
find_package(SQLite3 REQUIRED)

add_library(thermocline_ui STATIC)
set_target_properties(thermocline_ui PROPERTIES AUTOMOC ON)
thermocline_add_sources(thermocline_ui ${CMAKE_CURRENT_SOURCE_DIR})
thermocline_add_warnings(thermocline_ui)
target_compile_definitions(thermocline_ui PRIVATE QCUSTOMPLOT_USE_LIBRARY THERMOCLINE_VERSION="${PROJECT_VERSION}")
target_link_libraries(thermocline_ui
    PUBLIC thermocline_core Qt6::Widgets
    PRIVATE Found::qcustomplot Qt6::Charts Qt6::Network Qt6::PrintSupport Qt6::Svg SQLite::SQLite3)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(thermocline_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

# The Help window's pages, apart so that an edit of one recompiles nothing else.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(thermocline_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
