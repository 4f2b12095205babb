# Script: writes OUTPUT, the C++ source that holds every file below FOLDER. See core/base/embedded_data.h.
file(GLOB_RECURSE names RELATIVE ${FOLDER} ${FOLDER}/*)
list(SORT names)
set(arrays "")
set(rows "")
set(index 0)
foreach(name IN LISTS names)
    file(READ ${FOLDER}/${name} bytes HEX)
    file(SIZE ${FOLDER}/${name} size)
    # Character by character, since MSVC limits the length of a string literal.
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    string(APPEND arrays "constexpr char kEmbedded${index}[] = {${bytes} 0};\n")
    string(APPEND rows "        {\"${name}\", {kEmbedded${index}, ${size}}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE ${OUTPUT} "#include \"core/base/embedded_data.h\"

${arrays}
std::span<const thermocline::EmbeddedFile> thermocline::embeddedFiles() {
    static constexpr EmbeddedFile kFiles[] = {
${rows}    };
    return kFiles;
}
")
