#include "equipment/reflection_series.h"

#include "equipment/certificate_data.h"
#include "equipment/file_series.h"
#include "formats/data_file.h"
#include "rf/reflection.h"
#include "uncertainty/coverage.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

using enum Dimension;

constexpr double largestMeasuredMagnitude = 1.1;

Covariance polarCovariance(ReflectionItem::Polar polar, Phasor value) {
    return Covariance::turned(polar.uMagnitude, polar.uPhase * std::abs(value), std::arg(value));
}

/// From "u", or from "expanded" and "k".
double circularUncertainty(const Typed& input) {
    if (input.has("u") && input.has("expanded"))
        input.refuse(tr("give either u, or expanded and k, but not both"));
    if (input.has("expanded") && !input.has("k"))
        refuseMissing(input["k"].path,
                      tr("an expanded uncertainty needs its coverage factor k; the certificate states it"));
    if (input.has("k"))
        return input["expanded"].number(Amount) / input["k"].number(CoverageFactor);
    return input.has("u") ? input["u"].number(Amount) : 0;
}

double vectorDof(const Typed& input) {
    if (!input.has("dof"))
        return infinity;
    if (input["dof"].value == "from-k") {
        const auto dof = dofFromComplexFactor(input["k"].number(CoverageFactor));
        if (!dof)
            input["k"].refuse(tr("degrees of freedom follow only from the k of a 95 % region, which is 2.45 or more"));
        return *dof;
    }
    const double dof = input["dof"].number(Dof);
    if (dof < 2)
        input["dof"].refuse(tr("a complex quantity needs 2 degrees of freedom or more"));
    return dof;
}

ReflectionItem readVector(const Typed& input, const QStringList& otherKeys) {
    const bool isPolar = !input.has("re") && !input.has("im");
    const bool byParts = input.has("u_re") || input.has("u_im") || input.has("r");
    const bool byPolar = input.has("u_magnitude") || input.has("u_phase");
    if (int{byParts} + int{byPolar} + int{input.has("u") || input.has("expanded") || input.has("k")} > 1)
        input.refuse(
            tr("give the uncertainty in one way: u; expanded and k; u_re and u_im; or u_magnitude and u_phase"));
    static const QStringList uncertaintyKeys{"u", "expanded",    "k",       "u_re", "u_im",
                                             "r", "u_magnitude", "u_phase", "dof"};
    input.allowKeys(otherKeys + (isPolar ? QStringList{"magnitude", "phase"} : QStringList{"re", "im"}) +
                    uncertaintyKeys);

    Phasor value;
    if (isPolar) {
        const Typed magnitude = input["magnitude"];
        const Quantity bare = magnitude.quantity(Magnitude);
        // A measured short may pass 1 a little; beyond that, it is a VSWR that lost its name.
        const bool passesOne = bare.unit == Unit::None && bare.number > 1 && bare.number <= 1.05;
        value = std::polar(passesOne ? bare.number : magnitude.number(Magnitude),
                           input["phase"].number(Phase) * radiansPerDegree);
    } else {
        value = {input["re"].number(Component), input["im"].number(Component)};
        if (std::abs(value) > largestMeasuredMagnitude)
            input.refuse(tr("its magnitude is %1, and a reflection's is at most 1").arg(std::abs(value)));
    }
    ReflectionItem item{
        ComplexInput::vector(value, Covariance::circular(circularUncertainty(input)), vectorDof(input))};
    if (byParts) {
        const double uRe = input["u_re"].number(Amount);
        const double uIm = input["u_im"].number(Amount);
        item.input.covariance = {uRe * uRe, input.has("r") ? input["r"].number(Correlation) * uRe * uIm : 0, uIm * uIm};
    } else if (byPolar) {
        const ReflectionItem::Polar polar{input["u_magnitude"].number(Amount),
                                          input["u_phase"].number(Phase) * radiansPerDegree};
        if (polar.uPhase < 0 || polar.uPhase > 2 * std::numbers::pi)
            input["u_phase"].refuse(tr("the uncertainty of a phase lies between 0° and 360°"));
        item.polar = polar;
        item.input.covariance = polarCovariance(polar, value);
    }
    return item;
}

ReflectionItem readItem(const Typed& input, Axis axis) {
    const QStringList otherKeys = axisKeys(axis);
    if (!input.value.isObject())
        input.refuse(tr("say what is known: {\"max\": …} for a data-sheet limit, {\"magnitude\": …} for a measured "
                        "value, with \"phase\" if you have it"));
    ReflectionItem item;
    if (input.has("max")) {
        input.allowKeys(otherKeys + QStringList{"max"});
        item.input = ComplexInput::disk(input["max"].number(Magnitude));
    } else if (input.has("rayleigh") || input.has("percentile")) {
        input.allowKeys(otherKeys + QStringList{"rayleigh", "percentile"});
        item.input =
            ComplexInput::rayleigh(input["rayleigh"].number(Magnitude), input["percentile"].number(Percentile));
    } else if (input.has("phase") || input.has("re") || input.has("im") || input.has("u_phase")) {
        item = readVector(input, otherKeys);
    } else {
        if (!input.has("magnitude"))
            input.allowKeys(otherKeys + QStringList{"max", "magnitude", "phase", "re", "im", "rayleigh", "file", "u",
                                                    "expanded", "k"});
        input.allowKeys(otherKeys + QStringList{"magnitude", "phase", "u", "expanded", "k"});
        item.input = ComplexInput::ring(input["magnitude"].number(Magnitude), circularUncertainty(input));
    }
    item.typed = input.value;
    return item;
}

ReflectionSeries readFromFile(const Typed& input, const DataFiles& files) {
    input.allowKeys({"file", "port", "u", "expanded", "k", "dof", "table", "columns"});
    const auto data = files.read(input["file"], ImportChoices::read(input).ofTable);
    const std::optional<TouchstoneFile>& measured = data->measured;
    if (!measured || data->table)
        return {ReflectionSeries::read({reflectionsOfTable(*data, input, files), input.path, DecimalMark::Point},
                                       readItem)};
    const std::shared_ptr<const TouchstoneFile> asRead(data, &*measured);
    const auto file = data->statesImpedance ? files.atImpedance(asRead, input["file"]) : asRead;
    const Network& network = file->network;
    if (network.ports > 1 && !portNamedBy(input))
        refuseMissing(input["port"].path,
                      tr("the file %1 has %n port(s); say which one's reflection this is", nullptr, network.ports)
                          .arg(file->name));
    const int port = (network.ports > 1 || input.has("port") ? portNamedBy(input).value_or(1) : 1) - 1;
    if (port >= network.ports)
        input["port"].refuse(tr("the file %1 has only %n port(s)", nullptr, network.ports).arg(file->name));
    if (network.isFiller(port, port))
        input["file"].refuse(tr("the file %1 has only zeros or −200 dB for S%2%2, so it was not measured")
                                 .arg(file->name, QString::number(port + 1)));
    const bool isTyped = input.has("u") || input.has("expanded");
    const bool isInFile = network.hasUncertainty(port, port);
    if (files.warnings != nullptr && isTyped == isInFile)
        files.warnings->add(
            {isTyped ? warning::certificateOverridden : warning::noUncertainty,
             isTyped ? tr("%1 has an uncertainty given, so that in %2 is not used.").arg(input.path, file->name)
                     : tr("%1 is given without an uncertainty, so its values count as exact.").arg(file->name),
             input.path});
    if (files.warnings != nullptr && !isTyped && isInFile)
        files.warnings->add(file->ofUncertainty);

    // Read first: GCC 12 destroys a nested aggregate twice when a later initialiser throws.
    const auto ofFile = ComplexInput::vector(0, Covariance::circular(circularUncertainty(input)), vectorDof(input));
    return {{{Axis::Points, network.frequencies, {}, input.path}, {}}, file, port, ofFile, isInFile && !isTyped};
}

} // namespace

QString ReflectionItem::enteredText() const {
    const QJsonObject object = typed.toObject();
    // In each form, %1 is the text so far and %2 is the key's value.
    const QString both = tr("%1 and %2", "two figures");
    const std::vector<std::pair<const char*, QString>> forms{
        {"max", "%1≤ %2"},     {"rayleigh", "%1%2"},          {"percentile", tr("%1 at percentile %2")},
        {"magnitude", "%1%2"}, {"phase", "%1 ∠ %2"},          {"re", "%1Re %2"},
        {"im", "%1, Im %2"},   {"u", "%1, u = %2"},           {"expanded", "%1 ±%2"},
        {"k", "%1 (k = %2)"},  {"u_re", "%1, u = %2"},        {"u_im", both},
        {"r", "%1, r = %2"},   {"u_magnitude", "%1, u = %2"}, {"u_phase", both}};
    QString text;
    for (const auto& [key, form] : forms) {
        if (!object.contains(QLatin1String(key)))
            continue;
        const QJsonValue value = object[QLatin1String(key)];
        QString shown = value.isDouble() ? shortText(value.toDouble()) : value.toString();
        if (QLatin1String(key).endsWith(QLatin1String("phase")) && shown.back().isDigit())
            shown += u'°';
        text = form.arg(text, shown);
    }
    return text;
}

ComplexInput ReflectionItem::known() const {
    return polar ? ComplexInput::polar(std::abs(input.value), std::arg(input.value), *polar, input.dof) : input;
}

ReflectionItem ReflectionSeries::item(std::size_t index) const {
    if (!file)
        return items[index];
    const Covariance covariance =
        takesFileUncertainty ? file->network.covariance(index, port, port) : ofFile.covariance;
    return {ComplexInput::vector(file->network.s(index, port, port), covariance, ofFile.dof)};
}

ReflectionAt ReflectionSeries::at(const Conditions& conditions) const {
    const Bracket bracket = spacing.locate(conditions);
    const ReflectionAt result =
        bracket.isInterpolated()
            ? interpolate(spacing.starts, bracket, [this](std::size_t index) { return item(index); })
            : (file ? ReflectionAt{item(bracket.below).known()}
                    : ReflectionAt{items[bracket.below].known(), &items[bracket.below]});
    if (std::norm(result.input.value) > largestMeasuredMagnitude * largestMeasuredMagnitude || result.input.radius > 2)
        refuse(spacing.path,
               tr("its magnitude is %1 at %2, and a reflection's is at most 1; is the file's format right?")
                   .arg(shortText(result.input.magnitude(), 4), frequencyText(conditions.frequency.value_or(0))));
    return result;
}

ReflectionSeries readReflectionSeries(const Typed& input, const DataFiles& files) {
    return input.has("file") ? readFromFile(input, files) : ReflectionSeries{ReflectionSeries::read(input, readItem)};
}

QString reflectionText(const ComplexInput& reflection) {
    const QString magnitude = shortText(reflection.magnitude(), 4);
    const QString u =
        reflection.covariance.trace() > 0 ? ", u = " + shortText(reflection.covariance.rms(), 3) : QString();
    switch (reflection.shape) {
    case Shape::Disk:
        return "≤ " + magnitude;
    case Shape::Rayleigh:
        return "σ = " + magnitude;
    case Shape::Ring:
        return magnitude + u;
    case Shape::Arc:
        return tr("%1 ∠ %2°, u = %3 and %4°")
            .arg(magnitude, fixedText(reflection.phase / radiansPerDegree, 1), shortText(reflection.arc.uMagnitude, 3),
                 shortText(reflection.arc.uPhase / radiansPerDegree, 3));
    case Shape::Vector:
        break;
    }
    return magnitude + " ∠ " + fixedText(std::arg(reflection.value) / radiansPerDegree, 1) + "°" + u;
}

QJsonObject reflectionJson(const ComplexInput& reflection) {
    const auto rounded = [](double value, int digits) { return shortText(value, digits).toDouble(); };
    const Covariance& v = reflection.covariance;
    switch (reflection.shape) {
    case Shape::Disk:
        return {{"max", rounded(reflection.radius, 7)}};
    case Shape::Rayleigh:
        return {{"rayleigh", rounded(reflection.bound(), 7)}, {"percentile", 99.73}};
    case Shape::Ring:
        return {{"magnitude", rounded(reflection.radius, 7)}, {"u", rounded(v.rms(), 6)}};
    case Shape::Arc:
        return {{"magnitude", rounded(reflection.radius, 7)},
                {"phase", rounded(reflection.phase / radiansPerDegree, 7)},
                {"u_magnitude", rounded(reflection.arc.uMagnitude, 6)},
                {"u_phase", rounded(reflection.arc.uPhase / radiansPerDegree, 6)}};
    case Shape::Vector:
        break;
    }
    const double product = std::sqrt(v.reRe * v.imIm);
    QJsonObject json{{"re", rounded(reflection.value.real(), 8)},
                     {"im", rounded(reflection.value.imag(), 8)},
                     {"u_re", rounded(std::sqrt(v.reRe), 6)},
                     {"u_im", rounded(std::sqrt(v.imIm), 6)},
                     {"r", product > 0 ? std::round(1e6 * std::clamp(v.reIm / product, -1.0, 1.0)) / 1e6 : 0}};
    if (std::isfinite(reflection.dof))
        json["dof"] = rounded(std::max(2.0, reflection.dof), 5);
    return json;
}

} // namespace gb
