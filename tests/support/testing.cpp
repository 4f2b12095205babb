#include "tests/support/testing.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <cstdio>
#include <fstream>
#include <iterator>
#include <map>

namespace thermocline::testing {
namespace {

std::map<std::string, TestFactory>& registry() {
    static std::map<std::string, TestFactory> tests;
    return tests;
}

constexpr auto kDataSetting = "THERMOCLINE_REFERENCE_DATA";

/// Qt Test tells of skips only in its log, so this has it write a second one.
int runReportingSkips(QObject& test, const char* name) {
    constexpr int kExitSkipped = 77; // SKIP_RETURN_CODE in tests/CMakeLists.txt
    const ScratchFolder folder;
    const QString log = QString::fromStdString(textFromPath(folder.path("log")));
    if (QTest::qExec(&test, {name, "-o", "-,txt", "-o", log + ",txt"}) != 0)
        return 1;
    return folder.read("log").find("\nSKIP   : ") == std::string::npos ? 0 : kExitSkipped;
}

} // namespace

bool registerTest(const char* source_file, TestFactory factory) {
    const std::string stem = std::filesystem::path(source_file).stem().string();
    return registry().emplace(stem.substr(0, stem.rfind("_test")), factory).second;
}

int runRegisteredTests(int argc, char** argv) {
    // A mistyped folder must not pass for data that is absent.
    if (!qEnvironmentVariableIsEmpty(kDataSetting) &&
        !(std::filesystem::exists(sharedFile("samples")) && std::filesystem::exists(sharedFile("reference")))) {
        std::fprintf(stderr, "%s names %s, which does not hold the folders reference and samples\n", kDataSetting,
                     textFromPath(sharedFile("")).c_str());
        return 2;
    }
    if (argc > 1) {
        const auto test = registry().find(argv[1]);
        if (test == registry().end()) {
            std::fprintf(stderr, "There is no test named %s\n", argv[1]);
            return 2;
        }
        if (argc == 2)
            return runReportingSkips(*test->second(), argv[1]);
        return QTest::qExec(test->second().get(), argc - 1, argv + 1);
    }
    int failures = 0;
    for (const auto& [name, factory] : registry())
        failures += QTest::qExec(factory().get(), argc, argv);
    return failures;
}

std::filesystem::path sourceFile(std::string_view relative) {
    return pathFromText(THERMOCLINE_SOURCE_DIR) / pathFromText(relative);
}

std::filesystem::path builtFile(std::string_view relative) {
    return pathFromText(THERMOCLINE_BINARY_DIR) / pathFromText(relative);
}

std::filesystem::path sharedFile(std::string_view relative) {
    const std::string folder = qEnvironmentVariable(kDataSetting).toStdString();
    return (sourceFile(folder.empty() ? "../shared" : folder) / relative).lexically_normal();
}

std::string inputErrorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

std::filesystem::path ScratchFolder::path(std::string_view name) const {
    return pathFromText(m_folder.path().toStdString()) / pathFromText(name);
}

// NOLINTNEXTLINE(readability-make-member-function-const): it changes the folder
std::filesystem::path ScratchFolder::write(std::string_view name, std::string_view bytes) {
    std::filesystem::create_directories(path(name).parent_path());
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

std::string ScratchFolder::read(std::string_view name) const {
    std::ifstream file(path(name), std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

} // namespace thermocline::testing
