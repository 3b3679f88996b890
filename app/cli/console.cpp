#include "cli/console.h"

#include <cmath>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gb::cli {
namespace {

bool errorIsTerminal() {
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(fileno(stderr)) != 0;
#endif
}

void toError(const QString& text) {
    static_cast<void>(std::fputs(text.toUtf8().constData(), stderr)); // There is nowhere left to report a failure.
}

} // namespace

void print(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Failure(tr("The output could not be written."));
}

void print(const QString& text) {
    print(text.toUtf8());
}

void printError(const QString& text) {
    toError(text + '\n');
}

std::function<void(double)> progressOnTerminal() {
    if (!errorIsTerminal())
        return {};
    return [shown = -1](double done) mutable {
        if (const int percent = static_cast<int>(100 * done); percent > shown) {
            shown = percent;
            toError('\r' + tr("Working: %1 %").arg(percent));
        }
    };
}

void clearProgress() {
    if (errorIsTerminal())
        toError('\r' + QString(30, ' ') + '\r');
}

Arguments::Arguments(const QStringList& arguments, const QStringList& flags, const QStringList& operands) {
    for (const QString& flag : flags)
        parser_.addOption(flag.endsWith('=') ? QCommandLineOption(flag.chopped(1), {}, "value")
                                             : QCommandLineOption(flag));
    if (!parser_.parse(QStringList{"gammabudget-cli"} + arguments))
        refuse({}, tr("%1 See gammabudget-cli --help.").arg(parser_.errorText()));
    const QStringList given = parser_.positionalArguments();
    if (given.size() < operands.size())
        refuse({}, tr("%1 is missing. See gammabudget-cli --help.").arg(operands[given.size()]));
    if (given.size() > operands.size())
        refuse(given[operands.size()], tr("this argument is one too many. See gammabudget-cli --help."));
}

std::uint64_t Arguments::count(const QString& flag, std::uint64_t least, std::uint64_t most) const {
    bool isWhole = false;
    std::uint64_t value = text(flag).toULongLong(&isWhole);
    if (!isWhole) {
        const double number = text(flag).toDouble(&isWhole);
        isWhole = isWhole && number >= 0 && number < 1e18 && number == std::floor(number);
        value = isWhole ? static_cast<std::uint64_t>(number) : 0;
    }
    if (!isWhole || value < least || value > most)
        refuse("--" + flag,
               tr("\"%1\" is not a whole number between %2 and the limit of %3").arg(text(flag)).arg(least).arg(most));
    return value;
}

} // namespace gb::cli
