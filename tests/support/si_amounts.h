#pragma once

#include <string>

namespace thermocline::testing {

/// Each mention of an SI unit that US units replace, with the text before it; empty if there is none. Watts are not
/// among them, since electricity keeps them.
std::string siAmountsIn(const std::string& text);

} // namespace thermocline::testing

#define VERIFY_NO_SI_AMOUNT(text) QCOMPARE(QString::fromStdString(thermocline::testing::siAmountsIn(text)), "")
