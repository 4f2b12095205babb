#pragma once

#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace thermocline::testing {

using TestFactory = std::unique_ptr<QObject> (*)();
bool registerTest(const char* source_file, TestFactory factory);

/// Runs the test named by the first argument (its file's name less `_test.cpp`), or all of them.
/// Further arguments go to Qt Test. With the name alone, as from CTest, a test that skipped something and failed
/// nothing returns 77, which CTest reports as skipped.
int runRegisteredTests(int argc, char** argv);

/// A file of this repository.
std::filesystem::path sourceFile(std::string_view relative);
/// A file of the build folder.
std::filesystem::path builtFile(std::string_view relative);
/// A file of the reference data, whose folder THERMOCLINE_REFERENCE_DATA names in the environment; ../shared if it is
/// not set. Guard its use with SKIP_WITHOUT_SHARED_DATA.
std::filesystem::path sharedFile(std::string_view relative);

/// The message of the InputError that `action` throws; empty if it throws none.
std::string inputErrorOf(const std::function<void()>& action);

/// A folder that is removed with the object.
class ScratchFolder {
public:
    [[nodiscard]] std::filesystem::path path(std::string_view name = {}) const;
    std::filesystem::path write(std::string_view name, std::string_view bytes);
    [[nodiscard]] std::string read(std::string_view name) const;

private:
    QTemporaryDir m_folder;
};

} // namespace thermocline::testing

#define REGISTER_TEST(Class)                                                                                           \
    [[maybe_unused]] static const bool k##Class##Registered = thermocline::testing::registerTest(                      \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#define SKIP_WITHOUT_SHARED_DATA()                                                                                     \
    if (!std::filesystem::exists(thermocline::testing::sharedFile("samples")))                                         \
    QSKIP("The reference data is absent; THERMOCLINE_REFERENCE_DATA names its folder")

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double got_ = (actual);                                                                                  \
        const double wanted_ = (expected);                                                                             \
        const double within_ = (tolerance);                                                                            \
        QVERIFY2(std::abs(got_ - wanted_) <= within_,                                                                  \
                 qPrintable(QString::asprintf("%s is %.12g, not %.12g +- %g", #actual, got_, wanted_, within_)));      \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const std::string whole_(text);                                                                                \
        const std::string part_(part);                                                                                 \
        QVERIFY2(whole_.find(part_) != std::string::npos, ("'" + part_ + "' is not in: " + whole_).c_str());           \
    } while (false)
