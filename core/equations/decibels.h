#pragma once

// Follows powers, voltages and currents through a typed equation's products and logarithms, to find a 10 that should be
// 20, and the like. A factor without a unit changes nothing here, so this sees through more than units.h does.

#include "equations/units.h"

namespace gb::equations {

struct TypedFigure {
    Unit unit = Unit::None;
    double value = 0; ///< In the base unit.
    bool isComplex = false;
};

/// A sentence for the first fault.
std::optional<SyntaxError> slipOfDecibels(const System& system, const std::vector<LabelledResult>& results,
                                          const std::function<TypedFigure(const QString&)>& figureOf);

/// Whether the input scales a voltage or current, so that 0.1 dB of it is half the share that it is of a power.
bool scalesAnAmplitude(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                       const std::function<TypedFigure(const QString&)>& figureOf);

/// Whether the input is a ratio of amplitudes by its use: it is squared to make a power, as in P·K², or it is a plain
/// factor of an amplitude that has no unit to show it, as in K·√P.
bool actsAsAnAmplitude(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                       const std::function<TypedFigure(const QString&)>& figureOf);

/// Whether a result, or what is under its logarithm, goes with another power of the input than 1 or −1.
bool isRaisedToAPower(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                      const std::function<TypedFigure(const QString&)>& figureOf);

/// Which decibels a ratio of such quantities has: 10·log10 or 20·log10.
enum class Nature : std::uint8_t { Unknown, Power, Amplitude };

/// By its label, or else by its equation.
Nature natureOf(const System& system, const LabelledResult& result,
                const std::function<TypedFigure(const QString&)>& figureOf);

/// Whether the input stands where decibels do: in an exponent, in a sum with decibels or of plain inputs, or in a
/// result in dB with no logarithm on the way.
bool standsForDecibels(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                       const std::function<TypedFigure(const QString&)>& figureOf);

} // namespace gb::equations
