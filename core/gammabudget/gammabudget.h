#pragma once

// GammaBudget's public interface, and its only installed header.

#include <cstdint>
#include <stdexcept>
#include <string>

#if defined(_WIN32) && defined(gammabudget_api_EXPORTS)
#define GAMMABUDGET_API __declspec(dllexport)
#elif defined(_WIN32)
#define GAMMABUDGET_API __declspec(dllimport)
#else
#define GAMMABUDGET_API __attribute__((visibility("default")))
#endif

namespace gammabudget {

/// The job can't be evaluated as it stands. what() names each field, or file and line, and the cause.
class GAMMABUDGET_API Refused : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Takes the text of a job file, and gives the JSON that `gammabudget-cli run --json` prints. All text is UTF-8.
/// The files that the job names are looked for in `folder`. No library is opened, so the job can't name a profile.
GAMMABUDGET_API std::string evaluate(const std::string& job, const std::string& folder = ".",
                                     std::int64_t monteCarloTrials = 0, std::uint64_t seed = 1);

GAMMABUDGET_API std::string version();

} // namespace gammabudget
