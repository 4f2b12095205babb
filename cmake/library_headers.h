#pragma once

// What nearly every file includes, directly or not. Lint and the build without unity precompile it, which halves their
// time. No other build reads it.

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#ifdef QT_WIDGETS_LIB
#include <QWidget>
#endif
#ifdef QT_TESTLIB_LIB
#include <QTest>
#endif
