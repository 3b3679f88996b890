// Sound work, as labs really have it, seldom looks like a slip. A stop that it raises teaches people to override all.

#include "support/support.h"

#include <QJsonDocument>

#include <random>

using namespace gb;
using namespace gb::test;

namespace {

/// Over frequency in GHz.
using Curve = std::function<double(double)>;
using Reflection = std::function<Phasor(double)>;

constexpr double degree = std::numbers::pi / 180;

/// One lab's habits, and the jobs that come of them. Levels and losses are in dB.
class Lab {
public:
    explicit Lab(unsigned seed) : random_(seed) {
        const int count = oneOf({3, 3, 4, 5, 6, 9, 12, 18, 25, 40});
        const double top = oneOf({3.0, 8.0, 18.0, 18.0});
        for (int index = 1; index <= count; ++index)
            grid_.push_back(std::round(100 * top * index / count) / 100);
    }

    QJsonObject power() {
        const Curve level = response(oneOf({0.0, -10.0, -20.0}));
        QJsonObject sensor = json("{'linearity': {'limit': '1 %'}}");
        sensor["reflection"] = stated(reflection());
        sensor["cal_factor"] = certificate(sensorLoss());
        return job("power", {{"generator", instrument(reflection())}, {"sensor", sensor}},
                   {{"cal_factor_applied", true}, {"power", powers(level, scatter_)}});
    }

    QJsonObject mismatch() {
        const Reflection source = reflection();
        return job("mismatch", {{"generator", instrument(source)}, {"load", instrument(peer(source))}},
                   {{"power", powers(response(0), scatter_)}});
    }

    QJsonObject transfer() {
        const Reflection source = reflection();
        const Reflection ofStandard = reflection();
        const Reflection ofItem = peer(ofStandard);
        const Curve standardLoss = sensorLoss();
        const Curve itemLoss = isSameModel_ ? alike(standardLoss, between(0.004, 0.04)) : sensorLoss();
        const Curve level = response(oneOf({0.0, -10.0}));
        const auto shown = [&](const Curve& loss, const Reflection& sensor) -> Curve {
            return
                [=](double f) { return level(f) - loss(f) - 20 * std::log10(std::abs(1.0 - source(f) * sensor(f))); };
        };
        QJsonObject readings{{"standard", powers(shown(standardLoss, ofStandard), scatter_)},
                             {"dut", powers(shown(itemLoss, ofItem), scatter_)}};
        if (oneOf({true, true, false})) {
            // A levelled monitor does not see the test port, and so has nothing to scatter by but its own noise.
            const double setPoint = normal(0.3);
            const Curve monitor = oneOf({true, false}) ? Curve([=](double) { return setPoint; }) : alike(level, 0.05);
            const double noise = between(0.0003, 0.003);
            readings["standard_monitor"] = powers(monitor, noise);
            readings["dut_monitor"] = powers(oneOf({true, false}) ? monitor : alike(monitor, noise), noise);
        }
        QJsonObject standard = instrument(ofStandard);
        standard["cal_factor"] = certificate(standardLoss);
        return job("transfer", {{"generator", instrument(source)}, {"standard", standard}, {"dut", instrument(ofItem)}},
                   readings);
    }

    QJsonObject attenuation() {
        const double nominal = oneOf({3.0, 6.0, 10.0, 20.0, 30.0});
        const Curve level = response(0);
        return attenuationJob(ports(reflection(), reflection()),
                              lossReadings(response(nominal), level, powers(level, scatter_ / 3)));
    }

    QJsonObject steps() {
        const Curve level = response(0);
        const QJsonArray reference = powers(level, scatter_ / 3);
        const bool readsTheReferenceOnce = oneOf({true, false});
        const bool hasOwnReflections = oneOf({true, false});
        const Reflection input = reflection();
        const Reflection output = reflection();
        const Curve error = response(0);
        const int step = oneOf({1, 10});
        const int count = oneOf({2, 3, 4, 7});
        const bool hasTwinSections = oneOf({true, false, false, false});
        QJsonArray settings;
        for (int index = 1; index <= count + (hasTwinSections ? 1 : 0); ++index) {
            const int nominal = step * std::min(index, count);
            const Curve loss =
                alike(Curve([=](double f) { return nominal + error(f) * nominal / 40; }), between(0.004, 0.04));
            QJsonObject setting{
                {"name", QString(index > count ? "%1 dB, other section" : "%1 dB").arg(nominal)},
                {"readings",
                 lossReadings(loss, level, readsTheReferenceOnce ? reference : powers(level, scatter_ / 3))}};
            // Behind the first pad, the other sections hardly show.
            const double shows = 0.0003 + 0.02 * std::pow(10, -nominal / 10.0);
            if (hasOwnReflections)
                setting["attenuator"] = ports(alike(input, shows), alike(output, shows));
            settings << setting;
        }
        QJsonObject device = hasOwnReflections ? QJsonObject() : ports(input, output);
        device["zero"] = withValue(ports(reflection(), reflection()), {"attenuation"}, "1 dB");
        QJsonObject document = attenuationJob(device, {});
        document.remove("readings");
        document["settings"] = settings;
        return document;
    }

    /// A new connection turns the phase and adds a reflection, both in step with frequency, and so alike at all points.
    QJsonObject directMethod() {
        const Reflection match = reflection();
        const double turn = between(0.05, 0.8) * degree; // At 18 GHz, as is the next.
        const double gap = between(0.0002, 0.002);
        const double noise = between(0.00003, 0.0004);
        const bool isModel = oneOf({true, false});
        QJsonObject equipment;
        QJsonObject readings{{"evaluation", isModel ? "model" : "type-a"}};
        QJsonObject attachments;
        if (isModel)
            equipment["vna"] = QJsonObject{{"transmission", turn / 2}, {"reflection", gap / 2}, {"noise_floor", noise}};
        for (const auto& [role, size] :
             {std::pair{"open", 0.998}, {"short", -0.997}, {"load", 0.01}, {"verification", 0.2}}) {
            const double delay = between(11, 13) * degree;
            const Reflection truth = [delay, size = size](double f) { return size * std::polar(1.0, -delay * f); };
            const Reflection certified = alike(truth, between(0.0005, 0.0028));
            equipment[role] = QJsonObject{{"reflection", table([&](double f) {
                                               return QJsonObject{{"re", text(certified(f).real(), 4)},
                                                                  {"im", text(certified(f).imag(), 4)},
                                                                  {"u", 0.002}};
                                           })}};
            QJsonArray names;
            for (int repeat = 0; repeat < (isModel ? repeats_ : std::max(3, repeats_)); ++repeat) {
                const double turned = normal(turn);
                const Phasor added{normal(gap), normal(gap)};
                QString sweep = "# GHz S RI R 50\n";
                for (const double f : grid_) {
                    const Phasor seen = truth(f) * std::polar(1.0, turned * f / 18) + added * f / 18.0;
                    const Phasor raw = 0.02 + std::polar(0.25, -0.1 * f) * seen / (1.0 - match(f) * seen) +
                                       Phasor{normal(noise), normal(noise)};
                    sweep += QString("%1 %2 %3 0.5 0 0.5 0 0.2 0\n").arg(f).arg(raw.real()).arg(raw.imag());
                }
                names << QString("%1-%2.s2p").arg(role).arg(repeat);
                attachments[names.last().toString()] = sweep;
            }
            readings[role] = QJsonObject{{"files", names}};
        }
        readings["attachments"] = attachments;
        return job("direct-method", equipment, readings);
    }

private:
    enum class Display { Hundredths, Thousandths, FourDigits };
    enum class Known { Limit, Magnitude, Vector };

    double uniform() { return (static_cast<double>(random_()) + 0.5) / 0x1p32; }
    double between(double low, double high) { return low * std::pow(high / low, uniform()); }
    double normal(double sigma) {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return sigma * radius * std::cos(360 * degree * uniform());
    }
    template <class T>
    T oneOf(std::initializer_list<T> choices) {
        return choices.begin()[random_() % choices.size()];
    }

    Curve wave(double size) {
        const double period = between(2, 30);
        const double start = uniform();
        return [=](double f) { return size * std::sin(360 * degree * (f / period + start)); };
    }
    Curve response(double level) {
        const double size = oneOf({0.0, 0.01, 0.05, 0.3});
        const Curve ripple = wave(size);
        const double offset = normal(0.05);
        return [=](double f) { return level + offset + ripple(f) + size * f / 18; };
    }
    Curve sensorLoss() {
        const double slope = between(0.001, 0.03);
        const Curve ripple = wave(between(0.002, 0.03));
        return [=](double f) { return 0.07 + slope * f + ripple(f); };
    }
    Reflection reflection() {
        const double least = between(0.005, 0.03);
        const double slope = between(0.0003, 0.004);
        const double start = 360 * uniform();
        const double delay = between(2, 12);
        return [=](double f) { return std::polar(least + slope * f, (start - delay * f) * degree); };
    }
    Curve alike(const Curve& other, double by) {
        const Curve ripple = wave(by);
        const double offset = normal(by);
        return [=](double f) { return other(f) + offset + ripple(f); };
    }
    Reflection alike(const Reflection& other, double by) {
        const Curve re = wave(by);
        const Curve im = wave(by);
        return [=](double f) { return other(f) + Phasor(re(f), im(f)); };
    }
    Reflection peer(const Reflection& other) {
        return isSameModel_ ? alike(other, between(0.001, 0.006)) : reflection();
    }

    [[nodiscard]] QString text(double number, int decimals, const char* unit = "") const {
        return (QString::number(number, 'f', decimals).replace('.', mark_) + ' ' + unit).trimmed();
    }
    QJsonArray table(const std::function<QJsonObject(double)>& rowAt) const {
        QJsonArray rows;
        for (const double f : grid_)
            rows << withValue(rowAt(f), {"at"}, text(f, 2, "GHz"));
        return rows;
    }

    QJsonValue stated(const Reflection& truth) {
        return table([&](double f) {
            const double magnitude = std::abs(truth(f));
            if (known_ == Known::Limit)
                return QJsonObject{{"max", f < 8 ? 0.07 : 0.12}};
            if (known_ == Known::Magnitude)
                return QJsonObject{{"magnitude", text(std::max(0.01, magnitude), isCoarse_ ? 2 : 3)}, {"u", 0.005}};
            return QJsonObject{{"magnitude", text(std::max(0.001, magnitude), isCoarse_ ? 3 : 4)},
                               {"phase", text(std::arg(truth(f)) / degree, isCoarse_ ? 0 : 1)},
                               {"u", 0.005}};
        });
    }
    QJsonObject instrument(const Reflection& truth) { return {{"reflection", stated(truth)}}; }
    QJsonObject ports(const Reflection& input, const Reflection& output) {
        return {{"s11", stated(input)}, {"s22", stated(output)}};
    }
    QJsonArray certificate(const Curve& loss) {
        return table([&](double f) {
            return QJsonObject{{"value", text(100 * std::pow(10, -loss(f) / 10), isCoarse_ ? 1 : 2, "%")},
                               {"expanded", text(0.6 + f / 20, 1, "%")},
                               {"k", 2}};
        });
    }

    /// Connections repeat less well as the frequency rises, and a receiver as the level falls.
    QJsonArray column(const Curve& truth, double scatter, const std::function<QString(double)>& shown) {
        return table([&](double f) {
            const double sigma =
                std::hypot(scatter * (0.3 + f / 12), 0.01 * std::pow(10, (std::abs(truth(f)) - 60) / 20));
            QJsonArray repeats;
            for (int repeat = 0; repeat < repeats_; ++repeat)
                repeats << shown(truth(f) + normal(sigma));
            return repeats_ == 1 ? QJsonObject{{"value", repeats.first()}} : QJsonObject{{"repeats", repeats}};
        });
    }
    QJsonArray powers(const Curve& level, double scatter) {
        return column(level, scatter, [&](double dBm) {
            if (display_ != Display::FourDigits)
                return text(dBm, display_ == Display::Hundredths ? 2 : 3, "dBm");
            const int decade = static_cast<int>(std::floor(dBm / 10));
            const int prefix = std::max(0, (2 - decade) / 3);
            return text(std::pow(10, dBm / 10 + 3 * prefix), 3 - decade - 3 * prefix,
                        std::array{"mW", "µW", "nW", "pW"}.at(prefix));
        });
    }
    QJsonObject lossReadings(const Curve& loss, const Curve& level, const QJsonArray& reference) {
        if (readsPowers_)
            return {{"reference", reference},
                    {"inserted", powers([&](double f) { return level(f) - loss(f); }, scatter_)}};
        return {{"loss", column(loss, scatter_,
                                [&](double dB) { return text(dB, display_ == Display::Hundredths ? 2 : 3, "dB"); })}};
    }

    static QJsonObject job(const char* procedure, const QJsonObject& equipment, const QJsonObject& readings) {
        return {{"gammabudget", 1}, {"procedure", procedure}, {"equipment", equipment}, {"readings", readings}};
    }
    QJsonObject attenuationJob(const QJsonObject& device, const QJsonObject& readings) {
        const Reflection source = reflection(); // Each side may have a pad of the same model.
        QJsonObject document =
            job("attenuation",
                {{"generator", instrument(source)}, {"sensor", instrument(peer(source))}, {"attenuator", device}},
                readings);
        document["extra"] = json("{'rows': [{'name': 'Linearity', 'limit': '0.02 dB', 'per': '10 dB'}]}").value("rows");
        return document;
    }

    std::mt19937 random_;
    std::vector<double> grid_;
    Display display_ = oneOf({Display::Hundredths, Display::Thousandths, Display::FourDigits});
    Known known_ = oneOf({Known::Limit, Known::Magnitude, Known::Vector});
    int repeats_ = oneOf({1, 2, 3, 3, 4, 5});
    double scatter_ = between(0.0005, 0.02);
    bool isCoarse_ = oneOf({true, false}); ///< Of certificates.
    bool isSameModel_ = oneOf({true, false});
    bool readsPowers_ = oneOf({true, false});
    QChar mark_ = oneOf({u'.', u'.', u','});
};

bool suspectsASlip(const Warning& found) {
    return found.kind.level == Level::Stop ||
           (found.kind.level == Level::Warning &&
            (found.kind == warning::implausibleValue || found.kind == warning::verificationOutside));
}

} // namespace

class SoundJobsTest : public QObject {
    Q_OBJECT

private slots:
    void soundWorkIsQuiet_data() {
        QTest::addColumn<int>("kind");
        int kind = 0;
        for (const char* name : {"power", "mismatch", "transfer", "attenuation", "steps", "direct-method"})
            QTest::newRow(name) << kind++;
    }
    /// SOUND_ROUNDS asks for more jobs, and SOUND_FOLDER keeps them.
    void soundWorkIsQuiet() {
        QFETCH(int, kind);
        const auto make =
            std::array{&Lab::power, &Lab::mismatch, &Lab::transfer, &Lab::attenuation, &Lab::steps, &Lab::directMethod}
                .at(kind);
        const int rounds = std::max(200, qEnvironmentVariableIntValue("SOUND_ROUNDS"));
        QStringList raised;
        int stopped = 0;
        for (int seed = 0; seed < rounds; ++seed) {
            Lab lab(static_cast<unsigned>(10 * seed + kind));
            const QJsonObject document = (lab.*make)();
            if (const QString folder = qEnvironmentVariable("SOUND_FOLDER"); !folder.isEmpty()) {
                QFile file(QString("%1/%2-%3.gbjob").arg(folder, QTest::currentDataTag()).arg(seed));
                QVERIFY(file.open(QIODevice::WriteOnly));
                file.write(QJsonDocument(document).toJson(QJsonDocument::Compact));
            }
            Warnings warnings;
            QCOMPARE(failureOf([&] { warnings = evaluate(loadJob(document)).warnings; }), QString());
            if (const auto found = std::ranges::find_if(warnings.all(), suspectsASlip); found != warnings.all().end())
                raised << QString("%1: %2").arg(seed).arg(found->message);
            stopped += warnings.count(Level::Stop) > 0 ? 1 : 0;
        }
        // All kinds together. A coincidence that is rare enough to be worth a look does happen now and then.
        QVERIFY2(raised.size() <= rounds / 40 && stopped <= rounds / 100, qPrintable(raised.join('\n')));
    }
};

QTEST_GUILESS_MAIN(SoundJobsTest)
#include "sound_jobs_test.moc"
