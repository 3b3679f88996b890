#include "report/certificate_facts.h"

#include "base/printed_mark.h"
#include "equipment/kept_figures.h"
#include "formats/serial_numbers.h"
#include "job/bench.h"
#include "report/certificate_results.h"
#include "uncertainty/rounding.h"

#include <QLocale>

namespace gb {
namespace {

/// A source, or a part that is known only by its data sheet's maxima, passes no calibrated value on to the result.
bool needsACertificate(const Section& section) {
    const Kind kind = section.role->kind;
    if (kind == Kind::Generator || kind == Kind::Sensor || kind == Kind::Meter || kind == Kind::Analyser)
        return kind != Kind::Generator;
    return std::ranges::any_of(section.entries, [](const Entry& entry) {
        const auto* const series = std::get_if<ReflectionSeries>(&entry.value);
        if (series == nullptr)
            return entry.field->isFigure();
        return series->file || std::ranges::any_of(series->items, [](const ReflectionItem& item) {
                   return item.input.shape >= Shape::Ring;
               });
    });
}

QStringList rolesOf(const std::vector<Standard>& standards, bool (*holds)(const Standard&)) {
    QStringList roles;
    for (const Standard& standard : standards)
        if (holds(standard))
            roles << standard.role;
    return roles;
}

bool lacksItsCertificate(const Standard& standard) {
    return standard.needsACertificate && !standard.isCertified();
}

bool isACertificateNumber(const QString& text) {
    return std::ranges::any_of(text, [](QChar letter) { return letter.isDigit() && letter != '0'; });
}

/// On its own form, or written out in the item's name.
bool hasASerialNumber(const Job& job) {
    return !serialOf(*job.procedure, job.document).isEmpty() || !otherSerialIn(detailOf(job, "item"), "?").isEmpty();
}

bool isBareNumber(const QString& text) {
    const auto quantity = tryQuantity(text);
    return quantity && quantity->unit == Unit::None;
}

QStringList lacksOfTheLaboratory(const Job& job, const Laboratory& laboratory) {
    QStringList lacks;
    if (laboratory.name.isEmpty())
        lacks << tr("The laboratory has no name.");
    if (laboratory.address.isEmpty())
        lacks << tr("The laboratory has no address.");
    if (countryCodeOf(laboratory.country).isEmpty())
        lacks << tr("The laboratory's country is not known.");
    if (!laboratory.accreditation.isEmpty() && !job.capability)
        lacks << tr("The laboratory states an accreditation, but no accredited capability for this measurement.");
    return lacks;
}

/// An item has no certificate of its own to stand behind such a reflection.
bool isCorrectedByTheItemsReflection(const Job& job) {
    const auto isAVector = [](const Entry& entry) {
        const auto* const series = std::get_if<ReflectionSeries>(&entry.value);
        return series != nullptr ? series->size() > 0 && series->item(0).input.value != 0.0
                                 : entry.field->type == FieldType::NetworkFile;
    };
    return !job.procedure->mismatchOutput.empty() && std::ranges::any_of(job.setups, [&](const Setup& setup) {
        const Section* const item = setup.find(job.procedure->itemRole);
        return item != nullptr && item->text("use").isEmpty() && std::ranges::any_of(item->entries, isAVector);
    });
}

/// A meter whose own figure is the result stands in the chain of traceability. One that only gives a ratio does not,
/// and a sensor with an absolute accuracy is its own meter.
bool needsAMeterNamed(const Job& job) {
    const Setup& setup = job.setups.front();
    return job.procedure->keepAppliedFactors != nullptr && setup.find("meter") == nullptr &&
           setup.find(Key{"sensor", "absolute"}) == nullptr;
}

QStringList lacksOfTraceability(const Job& job, const Issuance& issuance) {
    QStringList lacks;
    if (std::ranges::count(job.procedure->equipment, Kind::Analyser, &Role::kind) > 0 &&
        isCorrectedByTheItemsReflection(job) && !citesAnAnalyser(job))
        lacks << tr("The item's measured reflection corrects the result, but no analyser is cited for it.");
    const std::vector<Standard> standards = standardsOf(job, {});
    if (const QStringList roles = rolesOf(standards, lacksItsCertificate); !roles.isEmpty())
        lacks << tr("Traceability can't be stated, since these have no certificate number: %1. Enter it with their "
                    "serial numbers and due dates.")
                     .arg(roles.join(", "));
    else if (std::ranges::none_of(standards, &Standard::isCertified))
        lacks << tr("Traceability can't be stated, since the job has no standard with a certificate number. Add the "
                    "analyser or standard that was used, with the job's other instruments.");
    const auto addFor = [&](bool (*holds)(const Standard&), const QString& sentence) {
        if (const QStringList roles = rolesOf(standards, holds); !roles.isEmpty())
            lacks << sentence.arg(roles.join(", "));
    };
    addFor([](const Standard& one) { return one.needsACertificate && one.isCertified() && one.serial.isEmpty(); },
           tr("These standards have no serial number: %1."));
    addFor([](const Standard& one) { return one.needsACertificate && one.isCertified() && one.due.isEmpty(); },
           tr("These standards have no due date, so nothing shows that they were in calibration: %1."));
    if (issuance.replaces.isEmpty())
        addFor([](const Standard& one) { return one.isCalibratedLater; },
               tr("These standards were calibrated after the measurement, which is right only in a correction: %1."));
    addFor([](const Standard& one) { return one.isOverdue; },
           tr("Traceability can't be stated, since these were overdue: %1."));
    return lacks;
}

} // namespace

bool Standard::isCertified() const {
    return isACertificateNumber(certificate) || !tracesTo.isEmpty();
}

QString Standard::certificateText() const {
    return certificate.isEmpty() && !tracesTo.isEmpty() ? tr("In-house, traced to %1").arg(tracesTo.join(", "))
                                                        : certificate;
}

bool isOfAnotherLaboratory(const Job& job, const Laboratory& ofTheSettings) {
    const QString name = job.details.text("laboratory.name").simplified();
    return !name.isEmpty() && name.compare(ofTheSettings.name.simplified(), Qt::CaseInsensitive) != 0;
}

Laboratory laboratoryOf(const Job& job, const Laboratory& ofTheSettings) {
    Laboratory laboratory = isOfAnotherLaboratory(job, ofTheSettings) ? Laboratory() : ofTheSettings;
    for (const auto& [key, member] : {std::pair{"laboratory.name", &Laboratory::name},
                                      {"laboratory.address", &Laboratory::address},
                                      {"laboratory.country", &Laboratory::country}})
        if (const QString text = job.details.text(key).trimmed(); !text.isEmpty())
            laboratory.*member = text;
    return laboratory;
}

QString countryNameOf(const QString& code) {
    const QLocale::Territory territory = QLocale::codeToTerritory(code);
    const QLocale own(QLocale::codeToLanguage(languageCode(currentLanguage())), territory);
    return currentLanguage() != Language::English && own.territory() == territory
               ? own.nativeTerritoryName()
               : QLocale::territoryToString(territory);
}

QString countryCodeOf(const QString& country) {
    for (int index = QLocale::AnyTerritory + 1; index <= QLocale::LastTerritory; ++index) {
        const auto territory = static_cast<QLocale::Territory>(index);
        const QString code = QLocale::territoryToCode(territory);
        if (code.size() == 2 && (country.compare(code, Qt::CaseInsensitive) == 0 ||
                                 country.compare(QLocale::territoryToString(territory), Qt::CaseInsensitive) == 0))
            return code;
    }
    for (const QLocale& spanish : QLocale::matchingLocales(QLocale::Spanish, QLocale::AnyScript, QLocale::AnyTerritory))
        if (const QString code = QLocale::territoryToCode(spanish.territory());
            code.size() == 2 && country.compare(spanish.nativeTerritoryName(), Qt::CaseInsensitive) == 0)
            return code;
    return {};
}

QStringList addressLinesOf(const Laboratory& laboratory) {
    QStringList lines = laboratory.address.split('\n', Qt::SkipEmptyParts);
    const QString code = countryCodeOf(laboratory.country);
    const QString country = code.isEmpty() ? laboratory.country : countryNameOf(code);
    const bool endsWithIt = std::ranges::any_of(allLanguages, [&](Language language) {
        const LanguageScope scope(language);
        return laboratory.address.endsWith(code.isEmpty() ? country : countryNameOf(code), Qt::CaseInsensitive);
    });
    if (!country.isEmpty() && !endsWithIt)
        lines << country;
    return lines;
}

QString detailOf(const Job& job, const char* key) {
    return job.details.text(std::string("worksheet.") + key).trimmed();
}

QString approverOf(const Job& job, const QString& approver) {
    return approver.trimmed().isEmpty() ? detailOf(job, "approver") : approver.trimmed();
}

QString measurandOf(const Job& job) {
    return job.procedure->measurand != nullptr ? job.procedure->measurand(job) : job.procedure->label;
}

QString stateOf(const Job& job) {
    const QString state = detailOf(job, "state");
    if (state == "as-found")
        return tr("As found");
    return state == "as-left" ? tr("As left") : QString();
}

QString levelOf(const Job& job) {
    const Entry* const reading = job.setups.front().find(job.procedure->level);
    if (!detailOf(job, "level").isEmpty() || reading == nullptr)
        return detailOf(job, "level");
    const auto& series = std::get<RealSeries>(reading->value);
    Interval range{infinity, 0};
    for (const JobPoint& point : job.points) {
        const double watts = series.at({point.frequency}).input.value;
        range = {std::min(range.low, watts), std::max(range.high, watts)};
    }
    const auto text = [](double watts) { return withPrintedMark(powerText(shortText(watts, 2).toDouble())); };
    return text(range.low) == text(range.high) ? tr("About %1").arg(text(range.low))
                                               : tr("About %1 to %2").arg(text(range.low), text(range.high));
}

Particulars particularsOf(const Job& job) {
    const QString customer = (detailOf(job, "customer") + '\n' + detailOf(job, "customer_address")).trimmed();
    const auto impedance = job.details.number("impedance");
    Particulars particulars{{tr("Item"), itemOf(*job.procedure, job.document)},
                            {tr("Customer"), customer},
                            {tr("Order", "purchase order"), detailOf(job, "order")},
                            {tr("Date of receipt"), detailOf(job, "received")},
                            {tr("Item's condition"), detailOf(job, "condition")},
                            {tr("Date measured"), detailOf(job, "date")},
                            {tr("Place"), detailOf(job, "location")},
                            {tr("Method"), detailOf(job, "method")},
                            {tr("Method deviations"), detailOf(job, "deviations")},
                            {tr("Results are"), stateOf(job)},
                            {tr("Test level"), levelOf(job)},
                            {tr("Impedance"), impedance ? withPrintedMark(shortText(*impedance)) + " Ω" : QString()},
                            {tr("Temperature"), detailOf(job, "temperature")},
                            {tr("Humidity"), detailOf(job, "humidity")},
                            {tr("Conditions"), detailOf(job, "conditions")},
                            {tr("Other equipment"), detailOf(job, "other_equipment")},
                            {tr("Remarks"), detailOf(job, "remarks")}};
    std::erase_if(particulars, [](const auto& particular) { return particular.second.isEmpty(); });
    return particulars;
}

std::vector<Standard> standardsOf(const Job& job, const Issuance& issuance) {
    QDate measured = QDate::fromString(detailOf(job, "date"), Qt::ISODate);
    if (!measured.isValid())
        measured = issuance.date.isValid() ? issuance.date : QDate::currentDate();
    std::vector<Standard> standards;
    for (const Role& role : job.procedure->equipment) {
        const Section* const section = job.setups.front().find(role.key);
        if (section == nullptr || role.key == job.procedure->itemRole)
            continue;
        const auto text = [&](const char* key) { return section->text(key).trimmed(); };
        Standard standard{role.label,     (text("maker") + ' ' + text("model")).trimmed(),
                          text("serial"), text("certificate_number"),
                          text("due"),    text("calibrated")};
        for (const auto& link : section->typed["traceability"].toArray())
            standard.tracesTo << link.toObject().value("certificate_number").toString().trimmed();
        standard.tracesTo.removeIf(std::not_fn(isACertificateNumber));
        standard.tracesTo.removeDuplicates();
        standard.remarks = keptFiguresInWords(role, section->typed);
        standard.needsACertificate = needsACertificate(*section);
        standard.isOverdue = section->due().isValid() && section->due() < measured;
        standard.isCalibratedLater = QDate::fromString(standard.calibrated, Qt::ISODate) > measured;
        if (standard.isCalibratedLater)
            standard.remarks.prepend(tr("It was calibrated after the measurement, and the results are worked out with "
                                        "that later calibration."));
        if (standard.needsACertificate || standard.isOverdue || standard.isCertified() ||
            !(standard.model + standard.serial).isEmpty())
            standards.push_back(standard);
    }
    return standards;
}

bool citesAnAnalyser(const Job& job) {
    return std::ranges::any_of(job.setups.front().sections, [](const auto& section) {
        return section->role->kind == Kind::Analyser && isACertificateNumber(section->text("certificate_number"));
    });
}

bool isTraceable(const std::vector<Standard>& standards) {
    return std::ranges::any_of(standards, &Standard::isCertified) &&
           std::ranges::none_of(standards, lacksItsCertificate) &&
           std::ranges::none_of(standards, &Standard::isOverdue);
}

QString traceabilityStatement(const std::vector<Standard>& standards, const Laboratory& laboratory) {
    if (!isTraceable(standards))
        return tr("No statement of metrological traceability is made.");
    return laboratory.traceability.isEmpty()
               ? tr("The results are traceable to the SI through the certificates of the standards that are listed.")
               : laboratory.traceability;
}

QString scopeStatement() {
    return tr("The results relate only to the item calibrated, at the time and under the conditions stated. This "
              "certificate may be reproduced only in full, unless the laboratory approves otherwise.");
}

QString replacementStatement(const Issuance& issuance) {
    return issuance.replaces.isEmpty()
               ? QString()
               : tr("This certificate replaces certificate %1. Reason: %2").arg(issuance.replaces, issuance.reason);
}

QStringList certificateLacks(const Job& job, const Laboratory& ofTheSettings, const Issuance& issuance) {
    QStringList lacks = lacksOfTheLaboratory(job, laboratoryOf(job, ofTheSettings));
    const auto require = [&](bool holds, const QString& sentence) {
        if (!holds)
            lacks << sentence;
    };
    const auto has = [&](const char* key) { return !detailOf(job, key).isEmpty(); };
    const QString customer = detailOf(job, "customer");
    require(has("customer"), tr("No customer is named."));
    require(!has("customer") || has("customer_address") || customer.contains(',') || customer.contains('\n'),
            tr("The customer has no address."));
    require(!itemOf(*job.procedure, job.document).isEmpty(), tr("The item is not identified."));
    require(itemOf(*job.procedure, job.document).isEmpty() || hasASerialNumber(job),
            tr("The item has no serial number."));
    require(has("specification") ||
                std::ranges::none_of(job.setups, [](const Setup& setup) { return setup.find("tolerance") != nullptr; }),
            tr("The source of the limits is not named."));
    require(has("date"), tr("There is no date of measurement."));
    require(!has("date") || detailOf(job, "received") <= detailOf(job, "date"),
            tr("The date of receipt is later than the date of measurement."));
    require(has("method"), tr("No method is named."));
    require(has("temperature") || has("conditions"), tr("No ambient conditions are given."));
    require(!isBareNumber(detailOf(job, "temperature")), tr("The temperature has no unit."));
    require(!isBareNumber(detailOf(job, "humidity")), tr("The humidity has no unit."));
    constexpr double hottestLab = 40;
    const auto degrees = tryQuantity(detailOf(job, "temperature").section(u'°', 0, 0).trimmed());
    require(!degrees || (degrees->unit != Unit::Percent &&
                         (degrees->number < hottestLab || !detailOf(job, "temperature").contains("°C"))),
            tr("The temperature is not that of a laboratory. Check that it has not changed places with the humidity."));
    require(!stateOf(job).isEmpty(), tr("It is not stated whether the results are as found or as left."));
    require(detailOf(job, "state") != "as-left" || has("remarks"),
            tr("The results are as left, but no remark says what was adjusted, or where the results as found are."));
    require(has("other_equipment") ||
                std::ranges::all_of(job.setups.front().find("readings")->entries,
                                    [](const Entry& entry) { return entry.field->companion.empty(); }),
            tr("The monitor's sensor and meter are not named. Enter them under Worksheet, as Other equipment."));
    require(job.points.front().frequency.has_value() || job.procedure->own, tr("The results have no frequency."));
    require(job.procedure->level.role.empty() || !levelOf(job).isEmpty(), tr("The test level is not given."));
    require(std::ranges::none_of(itemReflectionsOf(job),
                                 [](const auto& reflection) { return reflection && reflection->expanded == 0; }),
            tr("The item's reflection has no uncertainty."));
    require(has("other_equipment") || !needsAMeterNamed(job),
            tr("The power meter is not named. Add it under Equipment, or under Worksheet, as Other equipment."));
    lacks << lacksOfTraceability(job, issuance);
    require(!approverOf(job, issuance.approver).isEmpty(), tr("No approver is named."));
    return lacks;
}

QStringList openStopsOf(const Evaluation& evaluation) {
    QStringList stops;
    for (const Warning& warning : evaluation.warnings.all())
        if (warning.kind.level == Level::Stop && warning.reason.isEmpty())
            stops << levelledText(warning);
    return stops;
}

} // namespace gb
