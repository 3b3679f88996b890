// libFuzzer's way in. FUZZ_SUFFIX chooses the reader; tests/fuzz/run has the commands.

#include "targets.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QString suffix = qEnvironmentVariable("FUZZ_SUFFIX", "gbjob");
    gb::fuzz::accepts(suffix, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
