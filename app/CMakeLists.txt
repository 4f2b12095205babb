find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Network Widgets)

function(thermocline_add_program target)
    add_executable(${target} ${ARGN})
    thermocline_add_sources(${target} ${CMAKE_CURRENT_SOURCE_DIR})
    thermocline_add_warnings(${target})
    target_compile_definitions(${target} PRIVATE THERMOCLINE_VERSION="${PROJECT_VERSION}"
                                                 THERMOCLINE_DESCRIPTION="${PROJECT_DESCRIPTION}")
    target_link_libraries(${target} PRIVATE thermocline_core thermocline_ui CLI11::CLI11)
endfunction()

if(WIN32)
    enable_language(RC)
    set(windows ${PROJECT_SOURCE_DIR}/packaging/windows)
    configure_file(${windows}/thermocline.rc.in thermocline.rc @ONLY)
    if(MSVC)
        add_link_options(/MANIFEST:NO) # it is among the resources
    endif()
    # A GUI application opens no console, but a shell does not wait for it or show what it prints.
    # So it has a twin for the console, which shells find first: .com precedes .exe in PATHEXT.
    thermocline_add_program(thermocline WIN32 ${CMAKE_CURRENT_BINARY_DIR}/thermocline.rc)
    thermocline_add_program(thermocline_console ${CMAKE_CURRENT_BINARY_DIR}/thermocline.rc)
    set_target_properties(thermocline_console PROPERTIES OUTPUT_NAME thermocline SUFFIX .com PDB_NAME thermocline-console)
elseif(APPLE)
    set(icon ${PROJECT_SOURCE_DIR}/packaging/macos/thermocline.icns)
    thermocline_add_program(thermocline MACOSX_BUNDLE ${icon})
    set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
    set_target_properties(thermocline PROPERTIES
        MACOSX_BUNDLE_BUNDLE_NAME Thermocline
        MACOSX_BUNDLE_GUI_IDENTIFIER local.thermocline.Thermocline
        MACOSX_BUNDLE_ICON_FILE thermocline.icns
        MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
        MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
else()
    thermocline_add_program(thermocline)
endif()
