# What libc++ before version 20, as in Xcode, lacks of C++20.
include(CheckCXXSourceCompiles)

check_cxx_source_compiles("#include <thread>
    using Thread = std::jthread;
    int main() {}" THERMOCLINE_HAS_JTHREAD)
if(NOT THERMOCLINE_HAS_JTHREAD AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
    add_compile_options(-fexperimental-library)
    add_link_options(-fexperimental-library)
endif()

check_cxx_source_compiles("#include <charconv>
    int main(int, char** words) { double value = 0; std::from_chars(words[0], words[0] + 1, value); }"
    THERMOCLINE_HAS_FROM_CHARS)
